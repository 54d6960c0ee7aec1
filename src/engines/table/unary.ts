/** Numbers as blocks of marks. */
import { Mistake } from '../../model/diagnostic';
import type { Reading } from '../../model/program';
import {
  BLANK,
  MAX_CELLS,
  type Run,
  type Tape,
  countBlocks,
  pushRun,
  trim,
} from '../../model/tape';
import type { Datum } from '../../model/value';
import { formatCell, tapeTooLarge } from '../../text/tape-syntax';
import { quoted, spelled } from '../../text/words';

export interface UnaryConvention {
  readonly mark: string;
  /** The number n is n + `extra` marks. */
  readonly extra: 0 | 1;
  /** The one cell between two arguments. */
  readonly separator: string;
}

/** Throws a `Mistake` unless all arguments are natural numbers. */
export function requireNumbers(args: Iterable<Datum>): void {
  for (const arg of args) {
    if (typeof arg === 'string' || arg < 0n) {
      const message = `This machine takes numbers from 0 up, and ${quoted(String(arg))} is not one.`;
      throw new Mistake('bad-input', message);
    }
  }
}

/** The arguments in a row. A word is written as it is. */
export function layOutUnary(
  args: readonly Datum[],
  { mark, extra, separator }: UnaryConvention,
): Run[] {
  const runs: Run[] = [];
  let cells = 0;
  args.forEach((arg, index) => {
    cells += typeof arg === 'string' ? arg.length : Number(arg);
    if (cells > MAX_CELLS) throw tapeTooLarge();
    if (index > 0) pushRun(runs, separator, 1);
    if (typeof arg === 'bigint') pushRun(runs, mark, Number(arg) + extra);
    else for (const symbol of arg) pushRun(runs, symbol, 1);
  });
  return runs;
}

/** The number that the only block on the tape stands for. */
export function readUnary(tape: Tape, { mark, extra }: UnaryConvention): Reading {
  const { runs } = trim(tape);
  if (runs.length === 1 && runs[0].symbol === mark)
    return { value: BigInt(runs[0].length - extra) };
  if (runs.length === 0) {
    return extra === 0 ? { value: 0n } : { problem: 'a blank tape, though even 0 is one mark' };
  }
  const stray = runs.find(({ symbol }) => symbol !== mark && symbol !== BLANK);
  if (stray) return { problem: `the symbol ${formatCell(stray.symbol)} left on the tape` };
  return { problem: `${spelled(countBlocks(runs))} blocks, not one` };
}

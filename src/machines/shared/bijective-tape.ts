/** The convention of Post-Turing and P'': words one blank apart, and numbers in bijective base n. */
import type { BlockConvention } from '../../engines/table/block-convention';
import { Mistake } from '../../model/diagnostic';
import { fromBijective, toBijective } from '../../model/bijective';
import type { Reading } from '../../model/program';
import {
  BLANK,
  MAX_CELLS,
  MAX_RUNS,
  type Run,
  type Tape,
  cellCount,
  countBlocks,
  pushRun,
  trim,
} from '../../model/tape';
import type { Datum } from '../../model/value';
import { formatCell, tapeTooLarge } from '../../text/tape-syntax';
import { grouped, plural, spelled } from '../../text/words';

/** Reading a number takes time that grows as the square of its digits. */
const MAX_DIGITS = 131_072;

export function requireNaturals(args: readonly Datum[]): void {
  const negative = args.find((arg) => typeof arg === 'bigint' && arg < 0n);
  if (negative === undefined) return;
  throw new Mistake(
    'bad-input',
    `This machine takes numbers from 0 up, and ${negative} is not one.`,
  );
}

/** A blank, and then each argument with a blank after it. */
export function layOutWords(args: readonly Datum[], alphabet: readonly string[]): Run[] {
  const runs: Run[] = [{ symbol: BLANK, length: 1 }];
  for (const arg of args) {
    if (typeof arg === 'bigint' && alphabet.length === 1) {
      pushRun(runs, alphabet[0], Number(arg));
    } else {
      const word = typeof arg === 'string' ? arg : toBijective(arg, alphabet);
      for (const symbol of word) pushRun(runs, symbol, 1);
    }
    pushRun(runs, BLANK, 1);
  }
  if (cellCount(runs) > MAX_CELLS || runs.length > MAX_RUNS) throw tapeTooLarge();
  return runs;
}

/** The first cell if it is blank, and otherwise the blank before it. */
export function blankBefore(runs: readonly Run[]): number {
  return runs.length === 0 || runs[0].symbol === BLANK ? 0 : -1;
}

/** This convention as data for proofs. With no `result`, no tape is read as a number. */
export function blockConvention(
  alphabet: readonly string[],
  result?: 'block-after-head' | 'marks',
): BlockConvention {
  const unary = { mark: alphabet[0], extra: 0, separator: BLANK, margin: 'both' } as const;
  const numbers = result && alphabet.length === 1 ? { ...unary, result } : undefined;
  return { head: 'blank-before', output: 'as-it-is', numbers };
}

/** What these cells spell. For a number they must all be in the alphabet. */
export function spell(
  runs: readonly Run[],
  alphabet: readonly string[],
  as: 'number' | 'word',
): Reading {
  const cells = cellCount(runs);
  if (as === 'number' && alphabet.length === 1) return { value: BigInt(cells) };
  const limit = as === 'number' ? MAX_DIGITS : MAX_CELLS;
  if (cells > limit) return { problem: `more than the limit of ${grouped(limit)} symbols` };
  const word = runs.map(({ symbol, length }) => symbol.repeat(length)).join('');
  return { value: as === 'word' ? word : fromBijective(word, alphabet)! };
}

/** The only word on the tape, which must start just right of the head. A blank tape holds 0. */
export function readOnlyWord(
  tape: Tape,
  alphabet: readonly string[],
  as: 'number' | 'word',
): Reading {
  const { runs, head } = trim(tape);
  const stray = runs.find(({ symbol }) => symbol !== BLANK && !alphabet.includes(symbol));
  if (stray) return { problem: `the symbol ${formatCell(stray.symbol)} left on the tape` };
  const blocks = countBlocks(runs);
  if (blocks > 1) return { problem: `${spelled(blocks)} blocks, not one` };
  if (blocks === 0 || head === -1) return spell(runs, alphabet, as);
  const distance = `${plural(Math.abs(head + 1), 'cell')} too far ${head < 0 ? 'left' : 'right'}`;
  return { problem: `the head is ${distance}, not on the blank before the value` };
}

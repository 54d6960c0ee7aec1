/** The symbolic form of `TableProgram.start`. Each function here can throw a `Fork`. */
import type { BlockConvention } from '../../engines/table/block-convention';
import type { HeadPosition } from '../../exercise/head';
import { BLANK } from '../../model/tape';
import { OutOfReach } from '../checker/out-of-reach';
import { ONE, type Polynomial, ZERO, add, constant, subtract } from '../checker/polynomial';
import { isBelow } from './regions';
import { type SymbolicRun, type SymbolicTape, append, cutAt, totalLength } from './runs';

/** All that a start tape depends on, besides the exercise. */
export interface TapeLayout extends BlockConvention {
  /** Input symbols that the program takes for the blank. */
  readonly blanks: readonly string[];
}

const ONE_BLANK: SymbolicRun = { symbol: BLANK, length: ONE };

export const notUnary = (): OutOfReach =>
  new OutOfReach('a number is not a block of equal symbols on this machine');

/** The runs as the program sees them. */
function asRead(runs: readonly SymbolicRun[], { blanks }: TapeLayout): SymbolicRun[] {
  const read: SymbolicRun[] = [];
  for (const { symbol, length } of runs) {
    if (isBelow(ZERO, length))
      append(read, { symbol: blanks.includes(symbol) ? BLANK : symbol, length });
  }
  return read;
}

/** The offset of the head, for an input that ends before `end`. */
function offsetOf(position: HeadPosition, end: Polynomial): Polynomial {
  if (position === 'last') return isBelow(ZERO, end) ? subtract(end, ONE) : ZERO;
  return position === 'after' ? end : position === 'before' ? constant(-1n) : ZERO;
}

function defaultHead(runs: readonly SymbolicRun[], { head }: TapeLayout): Polynomial {
  if (head === 'blank-before')
    return runs.length === 0 || runs[0].symbol === BLANK ? ZERO : constant(-1n);
  if (head === 'before' && runs[0]?.symbol === BLANK) return subtract(runs[0].length, ONE);
  return offsetOf(head, totalLength(runs.at(-1)?.symbol === BLANK ? runs.slice(0, -1) : runs));
}

/** `head` counts from the first run. */
export function tapeOf(
  runs: readonly SymbolicRun[],
  layout: TapeLayout,
  head?: Polynomial,
): SymbolicTape {
  const read = asRead(runs, layout);
  return cutAt(read, head ?? defaultHead(read, layout));
}

export function tapeOfArguments(args: readonly Polynomial[], layout: TapeLayout): SymbolicTape {
  if (!layout.numbers) throw notUnary();
  const { mark, extra, separator, margin } = layout.numbers;
  const runs = args
    .flatMap((arg) => [
      { symbol: separator, length: ONE },
      { symbol: mark, length: add(arg, constant(BigInt(extra))) },
    ])
    .slice(1);
  const head = offsetOf(layout.head === 'blank-before' ? 'before' : layout.head, totalLength(runs));
  if (margin === 'none') return tapeOf(runs, layout, head);
  const closing = margin === 'both' && args.length > 0 ? [ONE_BLANK] : [];
  return tapeOf([ONE_BLANK, ...runs, ...closing], layout, add(head, ONE));
}

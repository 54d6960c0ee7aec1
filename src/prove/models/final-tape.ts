/** The symbolic form of `compareState`, for a tape. */
import type { BlockConvention } from '../../engines/table/block-convention';
import type { HeadPosition } from '../../exercise/head';
import { BLANK, type Tape } from '../../model/tape';
import type { Facts } from '../checker/facts';
import { type Polynomial, ZERO, add, constant, subtract } from '../checker/polynomial';
import type { Goal } from '../claim/claim';
import type { Quotient } from '../claim/evaluate';
import { notUnary } from '../claim/input';
import {
  type SymbolicRun,
  type SymbolicTape,
  append,
  symbolicSpan,
  totalLength,
  trimmed,
} from '../claim/runs';
import { isValue } from './subject';

/** The part of a final tape that is tested. */
interface Output {
  /** Without blank ends. */
  readonly runs: readonly SymbolicRun[];
  /** From the first of them. */
  readonly head: Polynomial;
  /** The blanks between them and a wall that counts. */
  readonly margin: Polynomial;
}

function marginOf(runs: readonly SymbolicRun[], wall: Tape['wall']): Polynomial {
  const outer = wall && runs.at(wall === 'left' ? 0 : -1);
  return runs.length > 1 && outer?.symbol === BLANK ? outer.length : ZERO;
}

function outputOf(
  { left, right }: SymbolicTape,
  part: BlockConvention['output'],
  wall: Tape['wall'],
): Output {
  if (part === 'from-head') {
    const end = right.findIndex(({ symbol }) => symbol === BLANK);
    return { runs: end < 0 ? right : right.slice(0, end), head: ZERO, margin: ZERO };
  }
  const cells: SymbolicRun[] = [];
  for (const run of [...left, ...right]) append(cells, run);
  const { runs, offset } = trimmed(cells);
  const from = part === 'last-block' ? runs.findLastIndex(({ symbol }) => symbol === BLANK) + 1 : 0;
  const head = subtract(totalLength(left), add(offset, totalLength(runs.slice(0, from))));
  return { runs: runs.slice(from), head, margin: marginOf(cells, wall) };
}

function areSame(a: readonly SymbolicRun[], b: readonly SymbolicRun[], facts: Facts): boolean {
  return (
    a.length === b.length &&
    a.every((run, i) => run.symbol === b[i].symbol && facts.areEqual(run.length, b[i].length))
  );
}

function headFits(
  { runs, head }: Output,
  positions: readonly HeadPosition[] | undefined,
  facts: Facts,
): boolean {
  if (!positions || runs.length === 0) return true;
  return positions.some((position) => {
    const { from, to } = symbolicSpan(position, totalLength(runs));
    return (!from || facts.isAtMost(from, head)) && (!to || facts.isAtMost(head, to));
  });
}

function holdsValue(
  output: Output,
  value: Quotient,
  convention: BlockConvention,
  facts: Facts,
): boolean {
  if (!convention.numbers) throw notUnary();
  const { mark, extra, result } = convention.numbers;
  const marks = output.runs.filter(({ symbol }) => symbol === mark);
  return (
    isValue(subtract(totalLength(marks), constant(BigInt(extra))), value, facts) &&
    (result === 'marks' || marks.length === output.runs.length) &&
    (result !== 'block-after-head' || headFits(output, ['before'], facts)) &&
    (convention.output !== 'left-end' || facts.isZero(output.margin))
  );
}

/** In `final` no run is empty, and neighbours on one side of the head differ. */
export function tapeMeets(
  { tapes, head, value }: Goal,
  final: SymbolicTape,
  convention: BlockConvention,
  side: Tape['wall'],
  facts: Facts,
): boolean {
  const wall =
    convention.output === 'left-end' || convention.output === 'as-it-is' ? side : undefined;
  const output = outputOf(final, convention.output, wall);
  const isOneOfTapes = tapes?.some(
    (wanted) =>
      areSame(output.runs, trimmed(wanted.runs).runs, facts) &&
      facts.areEqual(output.margin, marginOf(wanted.runs, wall)) &&
      headFits(output, wanted.head, facts),
  );
  return (
    isOneOfTapes !== false &&
    headFits(output, head, facts) &&
    (!value || holdsValue(output, value, convention, facts))
  );
}

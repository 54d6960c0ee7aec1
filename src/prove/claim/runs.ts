/** Tapes whose runs have polynomials for lengths. */
import type { HeadPosition } from '../../exercise/head';
import type { Pattern } from '../../expression/pattern';
import { BLANK } from '../../model/tape';
import { OutOfReach } from '../checker/out-of-reach';
import {
  ONE,
  type Polynomial,
  ZERO,
  add,
  constant,
  constantTerm,
  isConstant,
  multiply,
  subtract,
} from '../checker/polynomial';
import { type Symbolic, asCount } from './evaluate';
import { isAtMost, isBelow } from './regions';
import type { Expression } from '../../expression/syntax';

export interface SymbolicRun {
  readonly symbol: string;
  readonly length: Polynomial;
}

/** The head is on the first cell of `right`. */
export interface SymbolicTape {
  readonly left: readonly SymbolicRun[];
  readonly right: readonly SymbolicRun[];
}

const MAX_RUNS = 24;

const notBlocks = (): OutOfReach =>
  new OutOfReach('the tapes of the exercise are not a few blocks of equal symbols');

export function append(runs: SymbolicRun[], { symbol, length }: SymbolicRun): void {
  const joined = runs.at(-1)?.symbol === symbol ? add(runs.pop()!.length, length) : length;
  runs.push({ symbol, length: joined });
}

export function totalLength(runs: readonly SymbolicRun[]): Polynomial {
  return runs.reduce((sum, { length }) => add(sum, length), ZERO);
}

/** Of runs that are never empty and whose neighbours differ: those between the blank ends. */
export function trimmed(runs: readonly SymbolicRun[]): { runs: SymbolicRun[]; offset: Polynomial } {
  const from = runs[0]?.symbol === BLANK ? 1 : 0;
  const to = runs.at(-1)?.symbol === BLANK ? -1 : runs.length;
  return { runs: runs.slice(from, to), offset: from === 1 ? runs[0].length : ZERO };
}

/** The runs of a pattern. None is empty, and neighbours differ. */
export function expand(
  pattern: Pattern,
  valueOf: (expression: Expression) => Symbolic,
  blanks: readonly string[],
): SymbolicRun[] {
  const runs: SymbolicRun[] = [];
  for (const item of pattern) {
    if (item.kind === 'symbol') {
      append(runs, { symbol: item.symbol, length: ONE });
    } else if (item.kind === 'insert') {
      const word = valueOf(item.value);
      if (typeof word !== 'string') throw notBlocks();
      for (const symbol of word)
        append(runs, {
          symbol: symbol === '_' || blanks.includes(symbol) ? BLANK : symbol,
          length: ONE,
        });
    } else {
      const count = asCount(valueOf(item.count));
      const body = isBelow(ZERO, count) ? expand(item.body, valueOf, blanks) : [];
      if (body.length === 1) {
        append(runs, { symbol: body[0].symbol, length: multiply(body[0].length, count) });
      } else if (body.length > 1) {
        if (!isConstant(count) || constantTerm(count) > MAX_RUNS) throw notBlocks();
        for (let i = 0n; i < constantTerm(count); i++) for (const run of body) append(runs, run);
      }
    }
    if (runs.length > MAX_RUNS) throw notBlocks();
  }
  return runs;
}

/** The same as `headSpan`, with an open end left out. */
export function symbolicSpan(
  position: HeadPosition,
  cells: Polynomial,
): { from?: Polynomial; to?: Polynomial } {
  const before = constant(-1n);
  const last = subtract(cells, ONE);
  const spans = {
    first: { from: ZERO, to: ZERO },
    last: { from: last, to: last },
    inside: { from: ZERO, to: last },
    before: { from: before, to: before },
    after: { from: cells, to: cells },
    left: { to: before },
    right: { from: cells },
    anywhere: {},
  };
  return spans[position];
}

/** The tape with its head at an offset from the first run. Blanks are added to reach the head. */
export function cutAt(runs: readonly SymbolicRun[], head: Polynomial): SymbolicTape {
  if (isBelow(head, ZERO))
    return { left: [], right: [{ symbol: BLANK, length: subtract(ZERO, head) }, ...runs] };
  let rest = head;
  for (const [index, { symbol, length }] of runs.entries()) {
    if (!isAtMost(length, rest)) {
      return {
        left: [...runs.slice(0, index), { symbol, length: rest }],
        right: [{ symbol, length: subtract(length, rest) }, ...runs.slice(index + 1)],
      };
    }
    rest = subtract(rest, length);
  }
  return {
    left: [...runs, { symbol: BLANK, length: rest }],
    right: [{ symbol: BLANK, length: ONE }],
  };
}

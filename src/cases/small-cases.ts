import { ExerciseError, type Part } from '../exercise/exercise';
import { headSpan, isUnbounded } from '../exercise/head';
import { type Diagnostic, Mistake, TOO_LARGE } from '../model/diagnostic';
import type { Bindings } from '../model/value';
import type { Case } from './case';
import { type Effort, bindingsOfSize, largestSize } from './enumerate';
import { type HeadChooser, casesAt, satisfiesWhere } from './instantiate';

export interface SmallCases {
  /** By size, without the sizes that have no case. */
  readonly levels: readonly { readonly size: number; readonly cases: readonly Case[] }[];
  /** The largest size that was begun. */
  readonly size: number;
  /** Whether these are all the cases that the part has. */
  readonly exhaustive: boolean;
}

/** Candidates to look at while searching for values that satisfy `where`. */
const SEARCH_EFFORT = 300_000;
/** A sparse `where` is searched past `cases.size` until it has given this many cases. */
const ENOUGH_CASES = 6;
/** One size can hold this many times `cases.small` before it is cut short. */
const OVERSHOOT = 4;

/** Every head position at `distance`. A head on the tape or next to it is at distance 0. */
function headsAt(distance: number, most: number, cut: () => void): HeadChooser {
  return function* (positions, cells) {
    if (cells === 0) {
      if (distance === 0) yield 0;
    } else if (distance > 0) {
      yield* [-1 - distance, cells + distance];
    } else {
      for (const position of positions) {
        const [from, to] = headSpan(position, cells);
        const [first, last] = [Math.max(from, 0), Math.min(to, cells - 1)];
        if (last - first >= most) cut();
        for (let head = first; head <= Math.min(last, first + most - 1); head++) yield head;
        if (first <= last) yield last;
      }
      yield* [-1, cells];
    }
  };
}

class SmallCaseSearch {
  readonly mistakes = new Map<string, Diagnostic>();
  readonly effort: Effort;
  /** Whether a head can be at any distance, which then counts towards the size. */
  readonly roams: boolean;
  complete = true;
  private readonly admitted: Bindings[][] = [];
  private readonly most: number;

  constructor(private readonly part: Part) {
    this.effort = { spent: 0, limit: SEARCH_EFFORT + 20 * part.cases.small };
    this.roams =
      part.given.kind === 'shapes' && part.given.shapes.some(({ head }) => isUnbounded(head));
    this.most = Math.max(1000, OVERSHOOT * part.cases.small);
  }

  get exhausted(): boolean {
    return this.effort.spent > this.effort.limit;
  }

  /** Sizes must be asked for in order, from 0. */
  casesOfSize(size: number): Case[] {
    const level: Bindings[] = [];
    this.admitted.push(level);
    this.collecting(() => {
      for (const bindings of bindingsOfSize(this.part, size, this.effort)) {
        if (
          this.collecting(() => satisfiesWhere(this.part, bindings)) &&
          level.push(bindings) > this.most
        )
          break;
      }
    });
    const cases: Case[] = [];
    const cut = (): void => void (this.complete = false);
    for (let distance = 0; distance <= (this.roams ? size : 0) && !this.exhausted; distance++) {
      this.effort.spent++;
      for (const bindings of this.admitted[size - distance]) {
        if (cases.length >= this.most || this.exhausted) return (cut(), cases);
        const made =
          this.collecting(() => casesAt(this.part, bindings, headsAt(distance, this.most, cut))) ??
          [];
        for (const each of made)
          if (distance === 0 || each.placement?.head !== undefined) cases.push(each);
      }
    }
    if (this.exhausted || level.length > this.most) cut();
    return cases;
  }

  /** Keeps the first mistake at each place and goes on, so that one pass reports them all. */
  collecting<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof ExerciseError)) throw error;
      const [mistake] = error.diagnostics;
      const key = `${mistake.line}:${mistake.column}`;
      if (!this.mistakes.has(key)) this.mistakes.set(key, mistake);
      // Reaching a limit is slow, so the search does not do it many times.
      this.effort.spent += this.effort.limit / (mistake.code === TOO_LARGE ? 2 : 200);
      return undefined;
    }
  }
}

/** Every case up to the part's size, in order. Throws an `ExerciseError` with all that is wrong. */
export function smallCases(part: Part): SmallCases {
  const search = new SmallCaseSearch(part);
  const largestValues =
    search.collecting(() => largestSize(part, { spent: 0, limit: 20_000 })) ?? 0;
  const largest = search.roams ? Number.POSITIVE_INFINITY : largestValues;
  const levels: SmallCases['levels'][number][] = [];
  let count = 0;
  let size = 0;
  for (; ; size++) {
    const cases = search.casesOfSize(size);
    if (cases.length > 0) levels.push({ size, cases });
    count += cases.length;
    if (size >= largest || count >= part.cases.small || search.exhausted) break;
    if (levels.length === 0) continue;
    // Past its size, a sparse domain gets a modest further search, and a finite one is finished.
    const wanted =
      largest <= part.cases.small ? part.cases.small : Math.min(ENOUGH_CASES, part.cases.size + 1);
    if (
      size >= levels[0].size + part.cases.size &&
      (count >= wanted || search.effort.spent > SEARCH_EFFORT / 10)
    )
      break;
  }
  if (search.mistakes.size > 0) throw new ExerciseError([...search.mistakes.values()]);
  if (count === 0) {
    const message =
      size >= largest
        ? 'The exercise has no cases.'
        : `The exercise has no cases up to size ${size}, where the search ends.`;
    const hint =
      'Loosen "where" or the ranges. To start at large values, put the bound in the range, as in "n: 1000000..".';
    throw new ExerciseError([
      part.sites.variables.diagnose(new Mistake('no-cases', message, hint)),
    ]);
  }
  return { levels, size, exhaustive: size >= largest && search.complete };
}

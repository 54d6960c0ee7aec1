/**
 * A number written in an exercise or a program marks a place where the answer may turn, as in
 * `when: n = 777`. Samples would hardly ever hit it, so the values around it are cases.
 */
import type { Part } from '../exercise/exercise';
import { ofPart } from '../exercise/expressions-in';
import { evaluate } from '../expression/evaluate';
import { type Expression, walk } from '../expression/syntax';
import { unlessMistake } from '../model/diagnostic';
import type { Value } from '../model/value';
import type { Case } from './case';
import type { Random } from './random';
import { type Magnitudes, axisCount, ladderRung, sample } from './sample';

/** Every program is tried on each size below this one anyway. */
const LEAST = 16n;
const MOST = 10n ** 15n;
const MAX_LANDMARKS = 16;

/** The numbers that are worth cases, least first. */
export function landmarksAmong(numbers: readonly bigint[]): number[] {
  const worthy = numbers.filter((number) => number >= LEAST && number <= MOST).map(Number);
  return [...new Set(worthy)].sort((a, b) => a - b).slice(0, MAX_LANDMARKS);
}

const isLiteral = ({ kind }: Expression): boolean => kind === 'literal';

/** A literal, or one operation on two, such as `10^6`. */
function constantOf(node: Expression): Value | undefined {
  if (node.kind === 'literal') return node.value;
  if (node.kind !== 'binary' || !isLiteral(node.left) || !isLiteral(node.right)) return undefined;
  return unlessMistake(() => evaluate(node, new Map(), new Map()));
}

/** The numbers in a part and in the functions that it calls. */
export function numbersIn(part: Part): bigint[] {
  const numbers: bigint[] = [];
  const expressions = new Set(ofPart(part));
  for (const expression of expressions) {
    walk(expression, (node) => {
      const value = constantOf(node);
      if (typeof value === 'bigint') numbers.push(value);
      const called = node.kind === 'call' && part.context.functions.get(node.name);
      if (called) expressions.add(called.body);
    });
  }
  return numbers;
}

/** One axis has the value `value`. The others are at their least if `least`, or else small. */
function at(main: number, value: number, least: boolean, random: Random): Magnitudes {
  const small = ladderRung(main, value, random);
  return (axis, attempt, bottom) => {
    if (axis === main) return Math.max(0, value - bottom);
    return least && attempt === 0 ? 0 : small(axis, attempt, bottom);
  };
}

/** Each axis in turn just below the landmark, on it, and just above it. */
export function casesAround(part: Part, landmark: number, random: Random): Case[] {
  const axes = axisCount(part);
  const cases: Case[] = [];
  for (let axis = 0; axis < axes; axis++) {
    for (const value of [landmark - 1, landmark, landmark + 1]) {
      const made = sample(part, at(axis, value, true, random), random);
      // Without a `where`, only size leaves out a case, and the next would be as slow to refuse.
      if (made.length === 0 && !part.where) break;
      cases.push(...made);
      if (axes > 1) cases.push(...sample(part, at(axis, value, false, random), random));
    }
  }
  return cases;
}

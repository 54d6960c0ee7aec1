/** Cuts a domain into regions, in each of which a computation takes one course. */
import { gcd } from '../../expression/number-theory';
import { OutOfReach } from '../checker/out-of-reach';
import {
  ONE,
  type Polynomial,
  type Substitution,
  add,
  constant,
  constantTerm,
  factorsOf,
  scale,
  subtract,
  variable,
} from '../checker/polynomial';
import { type Split, exceedsZero, refine, splitsFor } from '../checker/split';

const MAX_REGIONS = 128;
const MAX_TRIES = 1024;

const tooMany = (): OutOfReach => new OutOfReach('the exercise falls into too many separate cases');

/** Thrown where the course depends on the values: the computation starts again in each case. */
export class Fork {
  constructor(readonly splits: readonly Split[]) {}
}

export function isBelow(p: Polynomial, q: Polynomial): boolean {
  const gap = subtract(q, p);
  const answer = exceedsZero(gap);
  if (answer === undefined) throw new Fork(splitsFor(gap));
  return answer;
}

export function isSame(p: Polynomial, q: Polynomial): boolean {
  return !isBelow(p, q) && !isBelow(q, p);
}

export function isAtMost(p: Polynomial, q: Polynomial): boolean {
  return isBelow(p, add(q, ONE));
}

/** Rounds down. The divisor is positive. */
export function divide(p: Polynomial, divisor: bigint): Polynomial {
  const uneven = p.findLast((term) => term.monomial > 0 && term.coefficient % divisor !== 0n);
  if (uneven) {
    const period = divisor / gcd(divisor, uneven.coefficient);
    if (period > MAX_REGIONS) throw tooMany();
    const [id] = factorsOf(uneven.monomial);
    const multiple = scale(variable(id), period);
    const rests = Array.from({ length: Number(period) }, (_, rest) => constant(BigInt(rest)));
    throw new Fork(rests.map((rest) => ({ id, value: add(multiple, rest) })));
  }
  const rest = ((constantTerm(p) % divisor) + divisor) % divisor;
  return subtract(p, constant(rest)).map(({ monomial, coefficient }) => ({
    monomial,
    coefficient: coefficient / divisor,
  }));
}

/** The results of `compute` in regions that cover all values. It gives nothing for one to leave out. */
export function inEachRegion<T>(compute: (values: Substitution) => T | undefined): T[] {
  const results: T[] = [];
  const open: Substitution[] = [[]];
  for (const values of open) {
    try {
      const result = compute(values);
      if (result !== undefined) results.push(result);
    } catch (error) {
      if (!(error instanceof Fork)) throw error;
      open.push(...error.splits.map((split) => refine(values, split)));
    }
    if (results.length > MAX_REGIONS || open.length > MAX_TRIES) throw tooMany();
  }
  return results;
}

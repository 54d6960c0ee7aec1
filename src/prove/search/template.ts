/** The values that a node allows each counter: an arithmetic progression, with a variable of its own. */
import { gcd } from '../../expression/number-theory';
import {
  type Polynomial,
  ZERO,
  add,
  constant,
  constantTerm,
  isNatural,
  scale,
  strideOf,
  subtract,
  variable,
} from '../checker/polynomial';
import type { Hints } from '../models/subject';

/** A stride of 0 allows one value. */
interface Progression {
  readonly least: bigint;
  readonly stride: bigint;
}

/** For a counter that is known to be at least another, the index of that other. */
export type Order = readonly (number | undefined)[];

/** A bound that falls from higher than this falls all the way, and not one step at a time. */
const MAX_FALLING_BOUND = 6n;

/** Orders the counters that the program compares, as far as their values show. There is no cycle. */
export function orderOf(counters: readonly Polynomial[], { compared }: Hints): Order {
  const above: number[] = [];
  const restsOn = (upper: number | undefined, lower: number): boolean =>
    upper !== undefined && (upper === lower || restsOn(above[upper], lower));
  const isAtLeast = (a: number, b: number): boolean =>
    isNatural(subtract(counters[a], counters[b]));
  const place = (upper: number, lower: number): boolean => {
    if (restsOn(lower, upper) || !isAtLeast(upper, lower)) return false;
    // Of two counters below it, the nearer says more.
    if (upper in above && (isAtLeast(above[upper], lower) || !isAtLeast(lower, above[upper])))
      return false;
    above[upper] = lower;
    return true;
  };
  for (const [a, b] of compared) if (!place(a, b)) place(b, a);
  return above;
}

/** By how much each counter exceeds the one that it is above, or else 0. */
export function excesses(counters: readonly Polynomial[], order: Order): readonly Polynomial[] {
  if (order.length === 0) return counters;
  return counters.map((counter, i) =>
    subtract(counter, order[i] === undefined ? ZERO : counters[order[i]]),
  );
}

export class Template {
  readonly counters: readonly Polynomial[];
  /** Those that `counters` use. */
  readonly variables: readonly number[];

  private constructor(
    private readonly progressions: readonly Progression[],
    private readonly order: Order,
    private readonly parameters: number,
  ) {
    const counter = (i: number): Polynomial => {
      const { least, stride } = progressions[i];
      const excess = add(scale(variable(parameters + 1 + i), stride), constant(least));
      return order[i] === undefined ? excess : add(excess, counter(order[i]));
    };
    this.counters = progressions.map((_, i) => counter(i));
    this.variables = progressions
      .map(({ stride }, i) => (stride === 0n ? 0 : parameters + 1 + i))
      .filter((id) => id > 0);
  }

  /** The tightest template that holds these counters. */
  static around(counters: readonly Polynomial[], order: Order, parameters: number): Template {
    const progressions = excesses(counters, order).map((excess) => ({
      least: constantTerm(excess),
      stride: strideOf(excess),
    }));
    return new Template(progressions, order, parameters);
  }

  /** A template that holds these counters too: this one, if it does. */
  widened(counters: readonly Polynomial[], floor: bigint): Template {
    const progressions = excesses(counters, this.order).map((excess, i) => {
      const old = this.progressions[i];
      const first = constantTerm(excess);
      const stride = gcd(gcd(old.stride, strideOf(excess)), first - old.least);
      if (first >= old.least) return stride === old.stride ? old : { least: old.least, stride };
      const fallsFar = first > MAX_FALLING_BOUND && old.stride > 0n;
      return { least: fallsFar ? floor + ((first - floor) % stride) : first, stride };
    });
    return progressions.every((each, i) => each === this.progressions[i])
      ? this
      : new Template(progressions, this.order, this.parameters);
  }

  /** The values of the variables, from the first after the parameters, that give these counters. */
  valuesFor(counters: readonly Polynomial[]): Polynomial[] {
    return excesses(counters, this.order).map((excess, i) => {
      const { least, stride } = this.progressions[i];
      if (stride === 0n) return ZERO;
      const rest = add(excess, constant(-least));
      return stride === 1n
        ? rest
        : rest.map(({ monomial, coefficient }) => ({
            monomial,
            coefficient: coefficient / stride,
          }));
    });
  }
}

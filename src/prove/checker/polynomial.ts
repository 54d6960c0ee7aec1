/** Exact polynomials. Their variables are numbered from 1 and range over the natural numbers. */
import { gcd } from '../../expression/number-theory';
import { OutOfReach } from './out-of-reach';

/**
 * A product of variables: their numbers are its digits in base 64, the greatest first. So 0 is the
 * empty product, a variable is its own monomial, and multiplying keeps the order of monomials.
 */
export type Monomial = number;

export interface Term {
  readonly monomial: Monomial;
  readonly coefficient: bigint;
}

/** Monomials descend and no coefficient is 0, so equal polynomials have equal terms. */
export type Polynomial = readonly Term[];

/** Values by the number of the variable. One that is left out stays as it is. */
export type Substitution = readonly (Polynomial | undefined)[];

export const MAX_VARIABLE = 63;
const MAX_DEGREE = 5;

export const ZERO: Polynomial = [];
export const ONE: Polynomial = [{ monomial: 0, coefficient: 1n }];

export function constant(value: bigint): Polynomial {
  return value === 0n ? ZERO : [{ monomial: 0, coefficient: value }];
}

export function variable(id: number): Polynomial {
  if (id > MAX_VARIABLE) throw new OutOfReach('there are too many quantities to keep track of');
  return [{ monomial: id, coefficient: 1n }];
}

export function factorsOf(monomial: Monomial): number[] {
  const factors: number[] = [];
  for (let rest = monomial; rest > 0; rest >>= 6) factors.push(rest & MAX_VARIABLE);
  return factors;
}

export function monomialOf(factors: number[]): Monomial {
  if (factors.length > MAX_DEGREE) throw new OutOfReach('a product has too many factors');
  return factors.sort((a, b) => b - a).reduce((monomial, id) => (monomial << 6) | id, 0);
}

/** Nothing if the division leaves a rest. */
export function quotient(monomial: Monomial, divisor: Monomial): Monomial | undefined {
  if (monomial === divisor) return 0;
  if (monomial <= MAX_VARIABLE && divisor > 0) return undefined;
  const factors = factorsOf(monomial);
  for (const factor of factorsOf(divisor)) {
    const at = factors.indexOf(factor);
    if (at < 0) return undefined;
    factors.splice(at, 1);
  }
  return monomialOf(factors);
}

/** `p` times one term. */
export function scale(p: Polynomial, factor: bigint, by: Monomial = 0): Polynomial {
  if (factor === 0n) return ZERO;
  if (factor === 1n && by === 0) return p;
  return p.map(({ monomial, coefficient }) => ({
    monomial: by === 0 ? monomial : monomialOf([...factorsOf(monomial), ...factorsOf(by)]),
    coefficient: coefficient * factor,
  }));
}

export function add(p: Polynomial, q: Polynomial): Polynomial {
  if (p.length === 0) return q;
  const sum: Term[] = [];
  let i = 0;
  for (const term of q) {
    const { monomial } = term;
    while (i < p.length && p[i].monomial > monomial) sum.push(p[i++]);
    if (i < p.length && p[i].monomial === monomial) {
      const coefficient = p[i++].coefficient + term.coefficient;
      if (coefficient !== 0n) sum.push({ monomial, coefficient });
    } else sum.push(term);
  }
  while (i < p.length) sum.push(p[i++]);
  return sum;
}

export function subtract(p: Polynomial, q: Polynomial): Polynomial {
  return add(p, scale(q, -1n));
}

export function multiply(p: Polynomial, q: Polynomial): Polynomial {
  return q.reduce((sum, term) => add(sum, scale(p, term.coefficient, term.monomial)), ZERO);
}

export function substitute(p: Polynomial, values: Substitution): Polynomial {
  if (p.every(({ monomial }) => monomial <= MAX_VARIABLE && !values[monomial])) return p;
  let sum = ZERO;
  for (const term of p) {
    const { monomial, coefficient } = term;
    if (monomial <= MAX_VARIABLE) {
      const value = values[monomial];
      sum = add(sum, value ? scale(value, coefficient) : [term]);
    } else {
      const factors = factorsOf(monomial).map((id) => values[id] ?? variable(id));
      sum = add(sum, factors.reduce(multiply, constant(coefficient)));
    }
  }
  return sum;
}

export function constantTerm(p: Polynomial): bigint {
  return p.length > 0 && p[p.length - 1].monomial === 0 ? p[p.length - 1].coefficient : 0n;
}

export function isConstant(p: Polynomial): boolean {
  return p.length === 0 || p[0].monomial === 0;
}

export function degreeOf(p: Polynomial): number {
  return p.length === 0 ? 0 : factorsOf(p[0].monomial).length;
}

/** No coefficient is negative, so neither is any value. */
export function isNatural(p: Polynomial): boolean {
  return p.every(({ coefficient }) => coefficient > 0n);
}

/** Every value is at least 1. */
export function isPositive(p: Polynomial): boolean {
  return constantTerm(p) > 0n && isNatural(p);
}

/** Whether the terms are as the type `Polynomial` says. Every function here relies on that. */
export function isWellFormed(p: Polynomial): boolean {
  return p.every(({ monomial, coefficient }, i) => {
    const factors = factorsOf(monomial);
    const isInOrder = i === 0 || p[i - 1].monomial > monomial;
    return (
      isInOrder && coefficient !== 0n && !factors.includes(0) && monomialOf(factors) === monomial
    );
  });
}

export function equal(p: Polynomial, q: Polynomial): boolean {
  return (
    p.length === q.length &&
    p.every((term, i) => term.monomial === q[i].monomial && term.coefficient === q[i].coefficient)
  );
}

/** The greatest number that divides every difference between two values, going by coefficients. */
export function strideOf(p: Polynomial): bigint {
  return p.reduce((all, term) => (term.monomial > 0 ? gcd(term.coefficient, all) : all), 0n);
}

/** Vectors of whole numbers. The search uses machine numbers for speed; the checker does not. */
import { OutOfReach } from '../checker/out-of-reach';

export type Vector = number[];

/** Far enough below 2^53 that the arithmetic which led here was nearly always exact. */
const MAX_ENTRY = 2 ** 48;

export function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return a < 0 ? -a : a;
}

export function lcm(a: number, b: number): number {
  return inRange((a / gcd(a, b)) * b);
}

export function inRange(number: number): number {
  if (number < MAX_ENTRY && number > -MAX_ENTRY) return number;
  throw new OutOfReach('the numbers in the search for a proof grew too large');
}

export function zeros(length: number): Vector {
  return new Array<number>(length).fill(0);
}

/** `a * u + b * v`, divided by the greatest common divisor of its entries. */
export function combine(a: number, u: Vector, b: number, v: Vector): Vector {
  const sum = u.slice();
  let divisor = 0;
  for (let i = 0; i < sum.length; i++) {
    const entry = a * u[i] + b * v[i];
    // Adding 0 turns -0 into 0, which keeps the array one of small integers.
    sum[i] = entry + 0;
    if (entry !== 0) divisor = divisor === 1 ? 1 : gcd(inRange(entry), divisor);
  }
  if (divisor > 1) for (let i = 0; i < sum.length; i++) sum[i] /= divisor;
  return sum;
}

/** A positive multiple of `vector`, less enough of `row` to clear a column in which `row` is positive. */
export function eliminate(vector: Vector, row: Vector, column: number): Vector {
  return vector[column] === 0 ? vector : combine(row[column], vector, -vector[column], row);
}

export function negate(vector: Vector): Vector {
  return vector.map((entry) => 0 - entry);
}

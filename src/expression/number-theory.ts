import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { grouped } from '../text/words';
import { MAX_BITS, bitLength, bounded, numberTooLarge } from './operands';

const MAX_PRIME_TEST = 10n ** 12n;
const MAX_PRIME_INDEX = 1000n;

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function integerRoot(number: bigint): bigint {
  let root = 1n << BigInt(bitLength(number) / 2);
  while (root * root > number) root = (root + number / root) / 2n;
  return root;
}

export function factorial(number: bigint): bigint {
  let product = 1n;
  for (let factor = 2n; factor <= number; factor++) product = bounded(product * factor);
  return product;
}

export function fibonacci(index: bigint): bigint {
  if (index > MAX_BITS) throw numberTooLarge();
  let [a, b] = [0n, 1n];
  for (let i = 0n; i < index; i++) [a, b] = [b, a + b];
  return a;
}

function refuseAbove(number: bigint, limit: bigint, name: string): void {
  if (number > limit)
    throw new Mistake(TOO_LARGE, `${name} takes numbers up to ${grouped(limit)}.`);
}

export function isPrime(number: bigint): boolean {
  refuseAbove(number, MAX_PRIME_TEST, 'isprime');
  const n = Number(number);
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n >= 2;
}

const primes = [2n];

/** Counts from 0: 2, 3, 5... */
export function nthPrime(index: bigint): bigint {
  refuseAbove(index, MAX_PRIME_INDEX, 'prime');
  for (let candidate = primes[primes.length - 1] + 1n; primes.length <= index; candidate++) {
    if (isPrime(candidate)) primes.push(candidate);
  }
  return primes[Number(index)];
}

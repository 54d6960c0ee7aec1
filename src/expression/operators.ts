import { Mistake } from '../model/diagnostic';
import { type Value, isList, sameValue } from '../model/value';
import {
  MAX_BITS,
  asItems,
  asNatural,
  asNumber,
  asWord,
  bitLength,
  bounded,
  numberTooLarge,
  requireLength,
  wrongType,
} from './operands';
import type { Operator } from './syntax';

export function power(base: bigint, exponent: bigint): bigint {
  if (base >= -1n && base <= 1n) return base ** (exponent === 0n ? 0n : 2n - (exponent % 2n));
  const bits = Math.max(1, bitLength(base < 0n ? -base : base) - 4);
  if (BigInt(bits) * exponent > MAX_BITS) throw numberTooLarge();
  return bounded(base ** exponent);
}

/** The remainder has the sign of the divisor, so that the quotient rounds down. */
function remainder(a: bigint, b: bigint): bigint {
  if (b === 0n)
    throw new Mistake(
      'division-by-zero',
      'This divides by zero.',
      'Exclude the case with "where" or "when".',
    );
  const rest = a % b;
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

function add(a: Value, b: Value): Value {
  if (typeof a === 'string') {
    requireLength(a.length + asWord(b).length);
    return a + asWord(b);
  }
  if (!isList(a)) return bounded(asNumber(a) + asNumber(b));
  if (!isList(b)) throw wrongType('a list', b);
  requireLength(a.length + b.length);
  return [...a, ...asItems(b)];
}

function raise(a: Value, b: Value): Value {
  if (typeof a !== 'string') return power(asNumber(a), asNatural(b, 'exponent'));
  const count = asNatural(b, 'repeat');
  requireLength(BigInt(a.length) * count);
  return a === '' ? a : a.repeat(Number(count));
}

/** Comparing a word with a number is a slip that would otherwise be silently false. */
function equal(a: Value, b: Value): boolean {
  if (typeof a === typeof b) return sameValue(a, b);
  throw wrongType('two values of one type', b, "Write a word in quotes, as in w = '01'.");
}

export const OPERATORS: Record<Exclude<Operator, 'and' | 'or'>, (a: Value, b: Value) => Value> = {
  '+': add,
  '-': (a, b) => bounded(asNumber(a) - asNumber(b)),
  '*': (a, b) => bounded(asNumber(a) * asNumber(b)),
  '/': (a, b) => (asNumber(a) - remainder(asNumber(a), asNumber(b))) / asNumber(b),
  '%': (a, b) => remainder(asNumber(a), asNumber(b)),
  '^': raise,
  '=': equal,
  '!=': (a, b) => !equal(a, b),
  '<': (a, b) => asNumber(a) < asNumber(b),
  '<=': (a, b) => asNumber(a) <= asNumber(b),
  '>': (a, b) => asNumber(a) > asNumber(b),
  '>=': (a, b) => asNumber(a) >= asNumber(b),
};

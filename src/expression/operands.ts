/** Checks on the type and the size of values. */
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { type Value, formatValue, isList } from '../model/value';
import { clipped, grouped } from '../text/words';

export const MAX_BITS = 131_072;
/** The most symbols in a word or items in a list. */
export const MAX_ITEMS = 1_000_000;

const LARGEST = 1n << BigInt(MAX_BITS);
const SMALLEST = -LARGEST;

function describe(value: Value): string {
  const text = clipped(formatValue(value), 30);
  if (typeof value === 'string') return `the word '${text}'`;
  return typeof value === 'bigint'
    ? `the number ${text}`
    : isList(value)
      ? `the list ${text}`
      : `the truth value ${text}`;
}

export function wrongType(wanted: string, value: Value, hint?: string): Mistake {
  return new Mistake('wrong-type', `Expected ${wanted}, but this is ${describe(value)}.`, hint);
}

export function asNumber(value: Value): bigint {
  if (typeof value !== 'bigint') throw wrongType('a number', value);
  return value;
}

export function asWord(value: Value): string {
  if (typeof value !== 'string') throw wrongType('a word', value);
  return value;
}

export function asTruth(value: Value): boolean {
  if (typeof value !== 'boolean') throw wrongType('a condition', value, 'Compare it, as in n > 0.');
  return value;
}

/** A list's items, or a word's symbols. */
export function asItems(value: Value): readonly Value[] {
  if (typeof value === 'string') return [...value];
  if (!isList(value)) throw wrongType('a word or a list', value);
  return value;
}

/** A word or a list, with its items changed. */
export function rearranged(sequence: Value, change: (items: Value[]) => Value[]): Value {
  const items = change([...asItems(sequence)]);
  return typeof sequence === 'string' ? items.join('') : items;
}

export function asNatural(value: Value, role: string): bigint {
  const number = asNumber(value);
  if (number >= 0n) return number;
  const hint = 'Restrict the variables with "where" or "when", or use monus(a, b).';
  throw new Mistake('negative', `The ${role} is negative (${clipped(String(number))}).`, hint);
}

export function numberTooLarge(): Mistake {
  const message = `A number grows past the limit of ${grouped(MAX_BITS)} bits.`;
  return new Mistake(TOO_LARGE, message, 'Use smaller values, or lower cases.size.');
}

export function bounded(number: bigint): bigint {
  if (number >= LARGEST || number <= SMALLEST) throw numberTooLarge();
  return number;
}

export function requireLength(length: number | bigint): void {
  if (length <= MAX_ITEMS) return;
  const message = `A word or list grows past the limit of ${grouped(MAX_ITEMS)} items.`;
  throw new Mistake(TOO_LARGE, message, 'Use smaller values, or lower cases.size.');
}

/** An upper bound that is at most 3 too high. */
export function bitLength(number: bigint): number {
  return number.toString(16).length * 4;
}

import { fromBijective, toBijective } from '../model/bijective';
import { Mistake } from '../model/diagnostic';
import { type Value, isList, sameValue } from '../model/value';
import { factorial, fibonacci, gcd, integerRoot, isPrime, nthPrime } from './number-theory';
import {
  MAX_BITS,
  asItems,
  asNatural,
  asNumber,
  asTruth,
  asWord,
  bounded,
  numberTooLarge,
  rearranged,
  requireLength,
  wrongType,
} from './operands';
import { power } from './operators';

export interface Builtin {
  readonly arity: readonly [min: number, max: number];
  apply(...args: Value[]): Value;
}

const ANY = Number.POSITIVE_INFINITY;

const fixed = (apply: Builtin['apply']): Builtin => ({
  arity: [apply.length, apply.length],
  apply,
});

const natural = (value: Value): bigint => asNatural(value, 'argument');

/** Takes several numbers, or one list of them. */
function fold(combine: (a: bigint, b: bigint) => bigint, neutral?: bigint): Builtin {
  const apply = (...args: Value[]): Value => {
    const numbers = args.flatMap((arg) => (isList(arg) ? arg : [arg])).map(asNumber);
    if (neutral !== undefined) numbers.push(neutral);
    if (numbers.length === 0)
      throw new Mistake('empty-list', 'An empty list has no least or greatest item.');
    return numbers.reduce((a, b) => bounded(combine(a, b)));
  };
  return { arity: [1, ANY], apply };
}

/** Applies a function on lists to a list or a word. */
function at(sequence: Value, index: Value): Value {
  const items = asItems(sequence);
  const item: Value | undefined = items[Number(asNumber(index))];
  if (item !== undefined) return item;
  const message = `There is no item ${index} among ${items.length}.`;
  throw new Mistake('bad-index', message, 'Items count from 0. Test the length first.');
}

function alphabetOf(value: Value): string[] {
  const isBase = typeof value === 'bigint' && value >= 1n && value <= 9n;
  const alphabet = isBase ? [...'123456789'.slice(0, Number(value))] : [...asWord(value)];
  if (alphabet.length > 0 && new Set(alphabet).size === alphabet.length) return alphabet;
  throw wrongType('an alphabet of distinct symbols', value);
}

function bijective(value: Value, base: Value): Value {
  const alphabet = alphabetOf(base);
  if (typeof value !== 'string') {
    if (alphabet.length === 1) requireLength(natural(value));
    return toBijective(natural(value), alphabet);
  }
  if (value.length > MAX_BITS) throw numberTooLarge();
  const number = fromBijective(value, alphabet);
  if (number === undefined) throw wrongType(`a word over ${alphabet.join('')}`, value);
  return bounded(number);
}

function binary(value: Value): Value {
  if (typeof value !== 'string') return natural(value).toString(2);
  if (!/^[01]*$/.test(value)) throw wrongType('a word of 0s and 1s', value);
  return bounded(BigInt(`0b0${value}`));
}

function count(sequence: Value, item: Value): Value {
  if (typeof sequence !== 'string')
    return BigInt(asItems(sequence).filter((each) => sameValue(each, item)).length);
  return BigInt(asWord(item) === '' ? 0 : sequence.split(asWord(item)).length - 1);
}

function replace(word: Value, old: Value, fresh: Value): Value {
  const pieces = asWord(old) === '' ? [asWord(word)] : asWord(word).split(asWord(old));
  requireLength((pieces.length - 1) * asWord(fresh).length);
  return pieces.join(asWord(fresh));
}

/** Each number as n + 1 marks. The gaps are one blank, or as given by a number or a list. */
function blocks(numbers: Value, gaps: Value = 1n): Value {
  let tape = '';
  asItems(numbers).forEach((number, index) => {
    const gap = index === 0 ? 0n : natural(isList(gaps) ? at(gaps, BigInt(index - 1)) : gaps);
    requireLength(BigInt(tape.length) + gap + natural(number));
    tape += '_'.repeat(Number(gap)) + '1'.repeat(Number(number) + 1);
  });
  return tape;
}

/** The product of the i-th prime to the power of the i-th number plus one. */
function code(...args: Value[]): Value {
  const numbers = args.flatMap((arg) => (isList(arg) ? arg : [arg])).map(natural);
  return numbers.reduce(
    (product, number, i) => bounded(product * power(nthPrime(BigInt(i)), number + 1n)),
    1n,
  );
}

/** The numbers that `code` makes this number of. */
function decode(value: Value): Value {
  const numbers: bigint[] = [];
  for (let rest = natural(value); rest !== 1n;) {
    const prime = nthPrime(BigInt(numbers.length));
    if (rest === 0n || rest % prime !== 0n) throw wrongType('the code of a sequence', value);
    let exponent = 0n;
    // Dividing by repeated squares keeps a huge exponent quick.
    while (rest % prime === 0n) {
      for (let factor = prime, times = 1n; rest % factor === 0n; factor *= factor, times *= 2n) {
        rest /= factor;
        exponent += times;
      }
    }
    numbers.push(exponent - 1n);
  }
  return numbers;
}

function list(...items: Value[]): Value {
  // Shared sublists would let a short expression stand for an enormous value.
  const nested = items.find(
    (item) => isList(item) || (typeof item === 'string' && item.length > 1000),
  );
  if (nested !== undefined)
    throw wrongType('a number or a short word as an item of a list', nested);
  return items;
}

/** `if` is here for its arity alone: the evaluator takes only the branch that applies. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    if: fixed((test, yes, no) => (asTruth(test) ? yes : no)),
    not: fixed((truth) => !asTruth(truth)),
    min: fold((a, b) => (a < b ? a : b)),
    max: fold((a, b) => (a > b ? a : b)),
    sum: fold((a, b) => a + b, 0n),
    product: fold((a, b) => a * b, 1n),
    gcd: fold(gcd, 0n),
    lcm: fold((a, b) => (a * b === 0n ? 0n : gcd(a * b, 0n) / gcd(a, b)), 1n),
    monus: fixed((a, b) => (asNumber(a) > asNumber(b) ? asNumber(a) - asNumber(b) : 0n)),
    abs: fixed((n) => gcd(asNumber(n), 0n)),
    sign: fixed((n) => BigInt(Math.sign(Number(asNumber(n))))),
    sqrt: fixed((n) => integerRoot(natural(n))),
    factorial: fixed((n) => factorial(natural(n))),
    fibonacci: fixed((n) => fibonacci(natural(n))),
    isprime: fixed((n) => isPrime(asNumber(n))),
    prime: fixed((n) => nthPrime(natural(n))),
    list: { arity: [0, ANY], apply: list },
    len: fixed((sequence) => BigInt(asItems(sequence).length)),
    at: fixed(at),
    first: fixed((sequence) => at(sequence, 0n)),
    last: fixed((sequence) => at(sequence, BigInt(Math.max(0, asItems(sequence).length - 1)))),
    rest: fixed((sequence) => rearranged(sequence, (items) => items.slice(1))),
    take: fixed((sequence, n) =>
      rearranged(sequence, (items) => items.slice(0, Number(natural(n)))),
    ),
    drop: fixed((sequence, n) => rearranged(sequence, (items) => items.slice(Number(natural(n))))),
    reverse: fixed((sequence) => rearranged(sequence, (items) => items.reverse())),
    sort: fixed((sequence) =>
      rearranged(sequence, (items) => items.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0))),
    ),
    count: fixed(count),
    replace: fixed(replace),
    word: fixed((value) => (typeof value === 'string' ? value : String(natural(value)))),
    binary: fixed(binary),
    bijective: fixed(bijective),
    blocks: { arity: [1, 2], apply: blocks },
    code: { arity: [0, ANY], apply: code },
    decode: fixed(decode),
    code_inc: fixed((register) => bounded(6n * power(3n, natural(register)))),
    code_dec: fixed((register, line) =>
      bounded(60n * power(3n, natural(register)) * power(5n, natural(line))),
    ),
    code_goto: fixed((line) => bounded(24n * power(3n, natural(line)))),
  } satisfies Record<string, Builtin>),
);

/** Turns a failing case into one that no single simplification keeps failing. */
import type { Domain, Part } from '../exercise/exercise';
import { asItems, rearranged } from '../expression/operands';
import { type Bindings, type Value, isList } from '../model/value';
import type { Case } from './case';
import { solved } from './equations';
import { boundsOf, unlessTooLarge } from './formulas';
import { admits, casesAt } from './instantiate';

const MAX_TRIES = 3000;
/** Words and lists lose pieces at no more than this many places for each length of piece. */
const MAX_PLACES = 16;

/** Numbers from `floor` up to just below `value`, the boldest first. */
function* towards(floor: bigint, value: bigint): Generator<bigint> {
  for (let gap = value - floor; gap !== 0n; gap /= 2n) yield value - gap;
  // Parity is the commonest thing for a fault to depend on.
  if (value - floor > 3n) yield value - 2n;
}

function* shorter<T>(items: readonly T[]): Generator<T[]> {
  for (let cut = items.length; cut > 0; cut >>= 1) {
    const stride = Math.max(cut, Math.ceil(items.length / MAX_PLACES));
    for (let at = 0; at + cut <= items.length; at += stride) yield items.toSpliced(at, cut);
    // The same loss at both ends keeps a palindrome one.
    if (2 * cut < items.length) yield items.slice(cut, -cut);
  }
}

function* simplerWords(word: string, alphabet: readonly string[]): Generator<string> {
  const symbols = [...word];
  const stretches = word.match(/(.)\1*/gsu)?.map((stretch) => [...stretch]) ?? [];
  // Shortening every stretch alike keeps a^n b^n c^n in its language, and a near miss near it.
  for (let cut = symbols.length >> 1; cut > 0; cut >>= 1) {
    const cropped = stretches
      .map((stretch) => stretch.slice(stretch.length > cut ? cut : 0).join(''))
      .join('');
    if (cropped !== word) yield cropped;
  }
  for (const rest of shorter(symbols)) yield rest.join('');
  for (const [at, symbol] of symbols.slice(0, MAX_PLACES).entries()) {
    if (symbol !== alphabet[0]) yield symbols.with(at, alphabet[0]).join('');
  }
}

function* simplerValues(
  value: Value,
  domain: Domain,
  part: Part,
  bindings: Bindings,
): Generator<Value> {
  if (domain.kind === 'word') return yield* simplerWords(value as string, domain.alphabet);
  const { min } = boundsOf(domain.kind === 'number' ? domain.range : domain.items, part, bindings);
  if (!isList(value)) return yield* towards(min, value as bigint);
  yield* shorter(value);
  for (const [at, item] of value.entries())
    for (const less of towards(min, item as bigint)) yield value.with(at, less);
}

const isSequence = (value: Value): boolean => typeof value === 'string' || isList(value);

const sliced = (value: Value, from: number, to?: number): Value =>
  isSequence(value) ? rearranged(value, (items) => items.slice(from, to)) : value;

function* simplerBindings(part: Part, bindings: Bindings): Generator<Bindings> {
  const changed = (change: (value: Value) => Value): Bindings =>
    new Map([...bindings].map(([name, value]) => [name, change(value)]));
  for (const { name, domain } of part.variables) {
    for (const value of simplerValues(bindings.get(name)!, domain, part, bindings)) {
      const simpler = new Map(bindings).set(name, value);
      const tied = solved(part, simpler);
      // A variable that an equation fixes must fall with the one that it depends on.
      yield tied?.get(name) === value ? tied : simpler;
    }
  }
  // Values that are tied to each other, as by a = b or by equal lengths, can only fall together.
  const values = [...bindings.values()];
  const numbers = values.filter((value) => typeof value === 'bigint');
  for (
    let cut = numbers.length > 1 ? numbers.reduce((a, b) => (a < b ? a : b)) : 0n;
    cut > 0n;
    cut /= 2n
  ) {
    yield changed((value) => (typeof value === 'bigint' ? value - cut : value));
  }
  const lengths = values.filter(isSequence).map((value) => asItems(value).length);
  for (let cut = lengths.length > 1 ? Math.min(...lengths) : 0; cut > 0; cut >>= 1) {
    yield changed((value) => sliced(value, cut));
    yield changed((value) => sliced(value, 0, -cut));
  }
}

function* simplerCases(part: Part, { bindings, placement }: Case): Generator<Case> {
  const { shape, head = 0, cells = 0 } = placement ?? {};
  const at = (values: Bindings, heads: (newCells: number) => number[]): Case[] => {
    const made = unlessTooLarge(() =>
      admits(part, values) ? casesAt(part, values, (_, newCells) => heads(newCells)) : [],
    );
    return (made ?? []).filter((each) => each.placement?.shape === shape);
  };
  // The head keeps its distance from one end or from the other.
  for (const values of simplerBindings(part, bindings))
    yield* at(values, (newCells) => [head, head + newCells - cells]);
  const nearest = head < 0 ? -1 : head >= cells ? cells : 0;
  for (const closer of towards(BigInt(nearest), BigInt(head)))
    yield* at(bindings, () => [Number(closer)]);
}

/** `fails` returns a failure or nothing. The result is the failure of the simplest case found. */
export function shrink<F extends { readonly case: Case }>(
  part: Part,
  failure: F,
  fails: (simpler: Case) => F | undefined,
): F {
  let best = failure;
  let tries = 0;
  for (let improved = true; improved;) {
    improved = false;
    for (const simpler of simplerCases(part, best.case)) {
      if (++tries > MAX_TRIES) return best;
      const found = fails(simpler);
      if (!found) continue;
      [best, improved] = [found, true];
      break;
    }
  }
  return best;
}

/**
 * Values in order of size. A number's size is its distance from the bottom of its range, a word's
 * is its length above the least, and a list's is that plus the sizes of its items.
 */
import type { Domain, Part, Range } from '../exercise/exercise';
import { requireLength } from '../expression/operands';
import type { Bindings, Value } from '../model/value';
import { type Bounds, atSite, boundsOf } from './formulas';

/** The most items that the shortest word or list of a domain may have. */
const MAX_LEAST_LENGTH = 1000n;

export function lengthBounds(range: Range, part: Part, bindings: Bindings): Bounds {
  const bounds = boundsOf(range, part, bindings, 0n);
  atSite(range.min.site, bindings, () => requireLength(bounds.min * MAX_LEAST_LENGTH));
  return bounds;
}

function* words(alphabet: readonly string[], length: number): Generator<string> {
  const digits = new Array<number>(length).fill(0);
  for (;;) {
    yield digits.map((digit) => alphabet[digit]).join('');
    const last = digits.findLastIndex((digit) => digit < alphabet.length - 1);
    if (last < 0) return;
    digits.fill(0, last + 1)[last]++;
  }
}

/** Lists of `length` numbers within `bounds` whose sizes add up to `size`. */
function* lists(length: number, size: number, bounds: Bounds): Generator<bigint[]> {
  if (size === 0 && (length === 0 || bounds.room >= 0))
    yield new Array<bigint>(length).fill(bounds.min);
  if (size === 0 || length === 0 || size > length * bounds.room) return;
  for (let first = 0; first <= Math.min(size, bounds.room); first++) {
    for (const rest of lists(length - 1, size - first, bounds))
      yield [bounds.min + BigInt(first), ...rest];
  }
}

function* valuesOfSize(
  domain: Domain,
  size: number,
  part: Part,
  bindings: Bindings,
): Generator<Value> {
  if (domain.kind === 'number') {
    const { min, room } = boundsOf(domain.range, part, bindings);
    if (size <= room) yield min + BigInt(size);
    return;
  }
  const { min, room } = lengthBounds(domain.length, part, bindings);
  if (domain.kind === 'word') {
    if (size <= room) yield* words(domain.alphabet, Number(min) + size);
    return;
  }
  const items = boundsOf(domain.items, part, bindings);
  for (let extra = 0; extra <= Math.min(size, room); extra++)
    yield* lists(Number(min) + extra, size - extra, items);
}

/** Counts dead ends as well as results, so that a search of an empty domain ends. */
export interface Effort {
  spent: number;
  readonly limit: number;
}

/** All values of the variables whose sizes add up to `size`, before `where`. Stops when effort runs out. */
export function* bindingsOfSize(
  part: Part,
  size: number,
  effort: Effort,
  bound: Bindings = new Map(),
): Generator<Bindings> {
  if (bound.size === part.variables.length) {
    if (size === 0) yield bound;
    return;
  }
  const { name, domain } = part.variables[bound.size];
  const isLast = bound.size === part.variables.length - 1;
  for (let own = isLast ? size : 0; own <= size && ++effort.spent <= effort.limit; own++) {
    for (const value of valuesOfSize(domain, own, part, bound)) {
      if (++effort.spent > effort.limit) return;
      yield* bindingsOfSize(part, size - own, effort, new Map(bound).set(name, value));
    }
  }
}

function largestOwnSize(domain: Domain, part: Part, bindings: Bindings): number {
  if (domain.kind === 'number') return boundsOf(domain.range, part, bindings).room;
  const { min, room } = lengthBounds(domain.length, part, bindings);
  if (domain.kind === 'word' || !Number.isFinite(room)) return room;
  return (
    room + (Number(min) + room) * Math.max(0, boundsOf(domain.items, part, bindings).room) || 0
  );
}

/** The largest size that any values have, or infinity if there is none or it is out of reach. */
export function largestSize(part: Part, effort: Effort, bound: Bindings = new Map()): number {
  if (bound.size === part.variables.length) return 0;
  const { name, domain } = part.variables[bound.size];
  const most = largestOwnSize(domain, part, bound);
  if (!Number.isFinite(most) || bound.size === part.variables.length - 1) return most;
  let largest = 0;
  for (let own = 0; own <= most; own++) {
    for (const value of valuesOfSize(domain, own, part, bound)) {
      largest = Math.max(largest, own + largestSize(part, effort, new Map(bound).set(name, value)));
      if (++effort.spent > effort.limit || !Number.isFinite(largest))
        return Number.POSITIVE_INFINITY;
    }
    if (++effort.spent > effort.limit) return Number.POSITIVE_INFINITY;
  }
  return largest;
}

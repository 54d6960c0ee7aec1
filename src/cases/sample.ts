/** Seeded cases. Each way in which a case can be large is an axis, and each axis gets a magnitude. */
import type { Domain, Part } from '../exercise/exercise';
import { headSpan, isUnbounded } from '../exercise/head';
import type { Bindings, Value } from '../model/value';
import type { Case } from './case';
import { lengthBounds } from './enumerate';
import { solved } from './equations';
import { type Bounds, boundsOf, unlessTooLarge } from './formulas';
import { type HeadChooser, admits, casesAt, satisfiesWhere } from './instantiate';
import type { Random } from './random';

/** Tries at values that satisfy `where`, before a sample is given up. */
const ATTEMPTS = 40;
/** The most items of a sampled word or list, beyond the least that its domain allows. */
const MAX_EXTRA_LENGTH = 20_000;
/** A long list gets small items, so that its tape grows no faster than other samples'. */
const MAX_LIST_WEIGHT = 2048;

/**
 * How far above `bottom`, its least value, each axis lies. `attempt` counts the tries that `where`
 * has turned down.
 */
export type Magnitudes = (axis: number, attempt: number, bottom: number) => number;

/** A number and a word have one axis, a list has two, and a head at any distance has the last. */
export function axisCount({ variables, given }: Part): number {
  const roams = given.kind === 'shapes' && given.shapes.some(({ head }) => isUnbounded(head));
  return variables.reduce(
    (count, { domain }) => count + (domain.kind === 'list' ? 2 : 1),
    roams ? 1 : 0,
  );
}

/** The ends of each allowed stretch and a cell within it. An endless side ends at `distance`. */
export function sampleHeads(distance: number, random: Random): HeadChooser {
  return (positions, cells) =>
    positions.flatMap((position) => {
      const [from, to] = headSpan(position, cells);
      const ends = [Math.max(from, -1 - distance), Math.min(to, cells + distance)];
      if (Number.isFinite(from) !== Number.isFinite(to))
        return [ends[Number.isFinite(from) ? 1 : 0]];
      return [
        ...ends,
        Math.max(from, 0) + random.upTo(Math.max(0, Math.min(to, cells - 1) - Math.max(from, 0))),
      ];
    });
}

/** Past the top of a finite range, the top itself is as likely as all the rest. */
function fit(magnitude: number, { room }: Bounds, random: Random): number {
  return magnitude <= room ? magnitude : random.oneIn(2) ? room : random.upTo(room);
}

export function randomWord(alphabet: readonly string[], length: number, random: Random): string {
  // Long stretches of one symbol find the faults that uniform noise hides, such as a long carry.
  const stickiness = random.pick([1, 1, 4, 64]);
  let symbol = random.pick(alphabet);
  return Array.from({ length }, () =>
    random.oneIn(stickiness) ? (symbol = random.pick(alphabet)) : symbol,
  ).join('');
}

function sampleValue(
  domain: Domain,
  next: (bottom: bigint) => number,
  part: Part,
  bindings: Bindings,
  random: Random,
): Value | undefined {
  const bounds =
    domain.kind === 'number'
      ? boundsOf(domain.range, part, bindings)
      : lengthBounds(domain.length, part, bindings);
  if (bounds.room < 0) return undefined;
  const size = fit(next(bounds.min), bounds, random);
  if (domain.kind === 'number') return bounds.min + BigInt(size);
  const length = Number(bounds.min) + Math.min(size, MAX_EXTRA_LENGTH);
  if (domain.kind === 'word') return randomWord(domain.alphabet, length, random);
  const items = boundsOf(domain.items, part, bindings);
  if (items.room < 0 && length > 0) return undefined;
  const magnitude = next(items.min);
  const large = random.upTo(length - 1);
  const others = Math.min(
    magnitude,
    random.oneIn(2) ? 2 : Math.ceil(MAX_LIST_WEIGHT / length / length),
  );
  return Array.from(
    { length },
    (_, index) =>
      items.min + BigInt(fit(index === large ? magnitude : random.upTo(others), items, random)),
  );
}

/** Values that were turned down, if solving the equations of `where` gets them admitted. */
function mended(part: Part, bindings: Bindings): Bindings | undefined {
  const values = solved(part, bindings);
  return values && admits(part, values) ? values : undefined;
}

/** The cases of one sample, or none if `where` turns down every try. `fixed` values are kept as given. */
export function sample(
  part: Part,
  magnitudes: Magnitudes,
  random: Random,
  fixed?: Bindings,
): Case[] {
  const tryOnce = (attempt: number): Case[] | undefined => {
    let axis = 0;
    const next = (bottom: bigint): number => magnitudes(axis++, attempt, Number(bottom));
    const bindings = new Map<string, Value>();
    for (const { name, domain } of part.variables) {
      const value = fixed?.get(name) ?? sampleValue(domain, next, part, bindings, random);
      if (value === undefined) return undefined;
      bindings.set(name, value);
    }
    const admitted = fixed ? admits(part, bindings) : satisfiesWhere(part, bindings);
    const values = admitted ? bindings : mended(part, bindings);
    return values && casesAt(part, values, sampleHeads(next(0n), random));
  };
  const attempts = fixed?.size === part.variables.length ? 1 : ATTEMPTS;
  for (let attempt = 0; attempt < attempts; attempt++) {
    // Too large a case ends the sample: another try would be as large, and as slow to refuse.
    const cases = unlessTooLarge(() => tryOnce(attempt) ?? null);
    if (cases !== null) return cases ?? [];
  }
  return [];
}

/** One axis is at least half of `reach`. The others are anything up to it, or close to that one. */
export function spread(part: Part, reach: number, index: number, random: Random): Magnitudes {
  const main = index % axisCount(part);
  const top =
    index < 2 * axisCount(part)
      ? reach - random.upTo(Math.floor(reach / 2))
      : random.magnitude(reach);
  const close = random.oneIn(4);
  return (axis, attempt) => {
    if (axis === main) return top + Math.floor(attempt / 2);
    // Equal and neighbouring values are where branches such as a >= b turn.
    if (close || attempt % 4 === 3)
      return Math.max(0, top + Math.floor(attempt / 2) + random.pick([-1, 0, 0, 1]));
    return random.magnitude(reach);
  };
}

/** One axis is exactly `rung`. The others are small if `where` allows. */
export function ladderRung(main: number, rung: number, random: Random): Magnitudes {
  return (axis, attempt) =>
    axis === main ? rung : random.upTo(2) + (attempt < 3 ? 0 : random.pick([0, rung, 2 * rung]));
}

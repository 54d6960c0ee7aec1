/** Cases in which variables are equal, or nearly: independent samples almost never have u = v. */
import type { Part, Variable } from '../exercise/exercise';
import type { Bindings } from '../model/value';
import type { Case } from './case';
import type { Random } from './random';
import { sample } from './sample';
import { nearMisses } from './word-families';

const SIZES = [3, 4, 5, 6, 8, 12, 16, 32, 128];
const MISSES = 4;

/** The values with the first of `twins` copied to the rest. A last word is also changed a little. */
function copies(values: Bindings, twins: readonly Variable[], random: Random): Bindings[] {
  const value = values.get(twins[0].name)!;
  const equal = new Map([...values, ...twins.map(({ name }) => [name, value] as const)]);
  const { name, domain } = twins[twins.length - 1];
  if (domain.kind !== 'word') return [equal];
  const symbols = [...(value as string)];
  const misses = nearMisses(symbols, domain.alphabet, random);
  const words = [
    symbols.toReversed().join(''),
    ...Array.from({ length: MISSES }, () => random.pick(misses)),
  ];
  return [equal, ...[...new Set(words)].map((word) => new Map(equal).set(name, word))];
}

/** For each size, all the variables of a kind are made equal, and so are two of them. */
export function twinCases(part: Part, random: Random): Case[] {
  const kinds = (['number', 'word', 'list'] as const)
    .map((kind) => part.variables.filter(({ domain }) => domain.kind === kind))
    .filter(({ length }) => length > 1);
  const sizes = SIZES.filter((size) => size <= part.cases.reach);
  return kinds.flatMap((all) =>
    sizes.flatMap((size) => {
      const [base] = sample(part, (axis) => size + (axis && random.upTo(size)), random);
      if (!base) return [];
      const first = random.upTo(all.length - 2);
      const pair = [all[first], random.pick(all.slice(first + 1))];
      return (all.length > 2 ? [all, pair] : [all])
        .flatMap((twins) => copies(base.bindings, twins, random))
        .flatMap((values) => sample(part, () => random.upTo(2), random, values));
    }),
  );
}

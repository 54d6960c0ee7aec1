/** Members of a family of words, and their near misses: random words are almost never in a^n b^n c^n. */
import type { Part, WordFamily } from '../exercise/exercise';
import { expandPattern } from '../expression/pattern';
import type { Value } from '../model/value';
import type { Case } from './case';
import { atSite, unlessTooLarge } from './formulas';
import type { Random } from './random';
import { randomWord, sample } from './sample';

/** Members up to this length get every near miss. Longer ones get a few. */
const THOROUGH_LENGTH = 12;
const SAMPLED_MISSES = 4;

function member(
  family: WordFamily,
  size: number,
  part: Part,
  random: Random,
): string[] | undefined {
  const names = [...family.numbers, ...family.words];
  const main = random.pick(names);
  const bindings = new Map<string, Value>();
  for (const name of names) {
    const own = name === main ? size : random.upTo(size);
    bindings.set(
      name,
      family.words.includes(name) ? randomWord(family.alphabet, own, random) : BigInt(own),
    );
  }
  const context = { ...part.context, blanks: [] };
  const runs = unlessTooLarge(() =>
    atSite(family.site, bindings, () => expandPattern(family.pattern, bindings, context)),
  );
  return runs?.flatMap(({ symbol, length }) => new Array<string>(length).fill(symbol || '_'));
}

/** The words that one edit at `at` makes: a symbol dropped, swapped with the next, added or replaced. */
function editsAt(word: readonly string[], at: number, alphabet: readonly string[]): string[] {
  const edit = (removed: number, ...added: string[]): string =>
    word.toSpliced(at, removed, ...added).join('');
  return [
    edit(1),
    edit(2, ...word.slice(at, at + 2).reverse()),
    ...alphabet.flatMap((symbol) => [edit(0, symbol), edit(1, symbol)]),
  ];
}

export function nearMisses(
  word: readonly string[],
  alphabet: readonly string[],
  random: Random,
): string[] {
  const places = Array.from({ length: word.length + 1 }, (_, at) => at);
  if (word.length <= THOROUGH_LENGTH) {
    return [
      ...places.flatMap((at) => editsAt(word, at, alphabet)),
      word.join('').repeat(2),
      word.toReversed().join(''),
    ];
  }
  // An edit where two stretches meet changes a count and keeps the order of the symbols.
  const seams = places.filter((at) => word[at] !== word[at - 1]);
  return Array.from({ length: SAMPLED_MISSES }, () =>
    random.pick(editsAt(word, random.pick(random.oneIn(2) ? seams : places), alphabet)),
  );
}

/** For each family: a member whose variables are about `size`, and its near misses. */
export function familyCases(part: Part, size: number, random: Random): Case[] {
  return part.variables.flatMap(({ name, domain }) => {
    if (domain.kind !== 'word') return [];
    const words = domain.like.flatMap((family) => {
      const word = member(family, size, part, random);
      return word ? [word.join(''), ...nearMisses(word, domain.alphabet, random)] : [];
    });
    return [...new Set(words)].flatMap((word) =>
      sample(part, () => random.upTo(2), random, new Map([[name, word]])),
    );
  });
}

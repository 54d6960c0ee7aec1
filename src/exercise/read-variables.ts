import { NAME, RESERVED } from '../expression/parser';
import { allItems, parsePattern } from '../expression/pattern';
import { walk } from '../expression/syntax';
import type * as Written from '../generated/exercise-file';
import { Mistake } from '../model/diagnostic';
import { nearest } from '../text/suggest';
import { quoted } from '../text/words';
import { asArray } from './definitions';
import type { Domain, Range, Variable, WordFamily } from './exercise';
import { type Reader, allOf } from './reader';
import type { Path } from './yaml-file';

const DOMAINS = 'Use nat, 1.., 2..5, { word: ab } or { list: nat }.';

/** `nat`, `1..`, `2..5`, or one value. */
function readRange(
  { file, definitions }: Reader,
  path: Path,
  written: string,
  earlier: readonly string[],
): Range | undefined {
  const text = written === 'nat' ? '0..' : written.replace(/…|\.\.\./, '..');
  const [from, to = from, extra] = text.split('..');
  if (
    extra !== undefined ||
    from.trim() === '' ||
    /^[<>≤≥]/.test(text) ||
    (/^\p{L}+$/u.test(text) && !earlier.includes(text))
  ) {
    const hint = nearest(text, ['nat']) ? 'Did you mean "nat"?' : DOMAINS;
    file.report(
      path,
      new Mistake('bad-domain', `${quoted(written)} is not a range of numbers.`, hint),
    );
    return undefined;
  }
  if (/^\d+ ?[-–] ?\d+$/.test(text)) {
    file.report(
      path,
      new Mistake(
        'bad-domain',
        `${quoted(written)} is a subtraction, not a range.`,
        'Write a range with two dots, as in 2..5.',
      ),
    );
    return undefined;
  }
  const min = definitions.formula(file, path, from, earlier);
  if (to.trim() === '') return min && { min };
  const max =
    to === from ? min : definitions.formula(file, path, ' '.repeat(from.length + 2) + to, earlier);
  return min && max && { min, max };
}

/** In `like`, a name in an exponent is any number, and a name after $ is any word. */
function readFamily(
  { file, definitions }: Reader,
  path: Path,
  text: string,
  alphabet: readonly string[],
): WordFamily | undefined {
  const letters = text.match(/\p{L}/gu) ?? [];
  const parsed = file.attempt(path, () => parsePattern(text, [], letters));
  if (!parsed) return undefined;
  const numbers = new Set<string>();
  const words = new Set<string>();
  const written = new Set<string>();
  for (const item of allItems(parsed)) {
    if (item.kind === 'symbol') written.add(item.symbol || '_');
    else
      walk(
        item.kind === 'repeat' ? item.count : item.value,
        (node) =>
          node.kind === 'variable' && (item.kind === 'repeat' ? numbers : words).add(node.name),
      );
  }
  const stray = [...written].find((symbol) => !alphabet.includes(symbol));
  if (stray !== undefined) {
    file.report(
      path,
      new Mistake(
        'bad-domain',
        `${quoted(stray)} is not in the alphabet ${alphabet.join('')}.`,
        'Add it to "word". Name the variables of "like" with one letter.',
      ),
    );
    return undefined;
  }
  if (!definitions.pattern(file, path, text, [...numbers, ...words])) return undefined;
  // In `$u # $u` the # is a separator, so u does without it.
  const free = alphabet.filter((symbol) => !written.has(symbol));
  return {
    pattern: parsed,
    numbers: [...numbers].filter((name) => !words.has(name)),
    words: [...words],
    alphabet: free.length > 1 ? free : alphabet,
    site: file.site(path),
  };
}

function readDomain(
  reader: Reader,
  path: Path,
  written: Written.Domain,
  earlier: readonly string[],
): Domain | undefined {
  const refuse = (message: string, hint: string, at = path): undefined => {
    if (!reader.damaged(path)) reader.file.report(at, new Mistake('bad-domain', message, hint));
    return undefined;
  };
  if (typeof written === 'string') {
    const range = readRange(reader, path, written, earlier);
    return range && { kind: 'number', range };
  }
  const { word, list, like } = written;
  const length = readRange(reader, [...path, 'length'], written.length ?? 'nat', earlier);
  if ((word === undefined) === (list === undefined))
    return refuse('A domain needs one of "word" and "list".', DOMAINS);
  if (list !== undefined) {
    if (like !== undefined) return refuse('"like" is for words.', 'Remove it.', [...path, 'like']);
    const items = readRange(reader, [...path, 'list'], list, earlier);
    return items && length && { kind: 'list', items, length };
  }
  const alphabet = [...word!.replace(/\s/g, '')];
  if (/^[^,](,[^,])+$/u.test(alphabet.join(''))) {
    return refuse(
      'A comma would be a symbol of this alphabet.',
      'Write the symbols in a row, as in { word: ab }. If the comma is one of them, put it last.',
      [...path, 'word'],
    );
  }
  if (alphabet.length === 0 || new Set(alphabet).size < alphabet.length) {
    return refuse(
      'An alphabet is one or more distinct symbols in a row.',
      'Write it as in { word: ab }.',
      [...path, 'word'],
    );
  }
  const families = allOf(
    asArray(like ?? []).map((text, index) =>
      readFamily(
        reader,
        [...path, 'like', ...(Array.isArray(like) ? [index] : [])],
        text,
        alphabet,
      ),
    ),
  );
  return length && families && { kind: 'word', alphabet, length, like: families };
}

export function readVariables(
  reader: Reader,
  path: Path,
  written: Written.Variables,
): Variable[] | undefined {
  const names = Object.keys(written);
  const variables = names.map((name, index) => {
    NAME.lastIndex = 0;
    if (NAME.exec(name)?.[0] !== name || RESERVED.includes(name)) {
      const hint = 'Give each variable a line of its own, and a name that starts with a letter.';
      reader.file.report(
        [...path, name],
        new Mistake('bad-name', `${quoted(name)} cannot name a variable.`, hint),
        'key',
      );
      return undefined;
    }
    const domain = readDomain(reader, [...path, name], written[name], names.slice(0, index));
    return domain && { name, domain };
  });
  return allOf(variables);
}

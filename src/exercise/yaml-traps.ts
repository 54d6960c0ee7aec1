/** Valid YAML that does not say what its author meant. */
import { isMap, isScalar, isSeq } from 'yaml';
import type { Path, YamlFile } from './yaml-file';

/** Keys whose values are made of tape symbols, among which # is common. */
const SYMBOL_KEYS = ['tape', 'word', 'like', 'alphabet', 'blank', 'mark', 'separator'];

const opensBracket = (text: string): boolean => text.split('(').length > text.split(')').length;

/** A # after a space starts a comment, which silently cuts a pattern such as `$w # $w` short. */
function checkHash(file: YamlFile, path: Path, value: string): void {
  const node = file.node(path);
  if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) return;
  const [, gap, comment] =
    /^([ \t]*)#(.*)/.exec(file.text.slice(node.range[1], node.range[1] + 200)) ?? [];
  if (comment === undefined) return;
  // Prose has real words and none of the signs of a pattern.
  const prose =
    /^ .*\p{L}{3}.* .*\p{L}{2}|^ \p{Lu}?\p{Ll}{4}/u.test(comment) &&
    !/[$^]/.test(comment) &&
    new Set(comment.trim()).size > 3;
  if (prose && value !== '') return;
  const hint = 'Put the value in quotes. A comment can follow the closing quote.';
  file.problems.error(
    file.positionAt(node.range[1] + gap.length),
    'yaml-comment',
    'YAML reads this # as the start of a comment, not as a symbol.',
    hint,
  );
}

/** Inside { } and [ ], a comma ends the value, even in the middle of `max(a, b)`. */
function splitsAtComma(file: YamlFile, path: Path, entries: [string | number, unknown][]): boolean {
  const node = file.node(path);
  if (!(isMap(node) || isSeq(node)) || !node.flow) return false;
  const cut = entries
    .slice(0, -1)
    .find(
      ([key, value]) =>
        opensBracket(String(key)) || (typeof value === 'string' && opensBracket(value)),
    );
  const item = cut && file.node([...path, cut[0]]);
  if (!cut || (isScalar(item) && item.type !== 'PLAIN')) return false;
  const at = item?.range ? file.positionAt(item.range[1]) : file.position([...path, cut[0]], 'key');
  const hint = 'Put the expression in quotes, or write one entry a line without the brackets.';
  file.problems.error(
    at,
    'yaml-comma',
    `Inside ${isMap(node) ? '{ }' : '[ ]'}, YAML ends a value at this comma.`,
    hint,
  );
  return true;
}

/** Reports the traps, and returns the paths of the collections that a comma has torn apart. */
export function checkTraps(file: YamlFile, data: unknown = file.data, path: Path = []): Path[] {
  if (typeof data === 'string') {
    const key = path.findLast((step) => typeof step === 'string');
    if (key !== undefined && SYMBOL_KEYS.includes(key) && path.at(-2) !== 'for')
      checkHash(file, path, data);
    return [];
  }
  const entries: [string | number, unknown][] = Array.isArray(data)
    ? [...data.entries()]
    : Object.entries(data as object);
  if (splitsAtComma(file, path, entries)) return [path];
  return entries.flatMap(([key, value]) => checkTraps(file, value, [...path, key]));
}

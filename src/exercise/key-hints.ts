/** Ways out of the slips that come from guessing the format, where no near spelling helps. */
import type { Path } from './yaml-file';

/** Keys of the format, each with the words that people try for it. */
const OTHER_WORDS: Record<string, readonly string[]> = {
  title: ['name'],
  statement: ['description', 'task', 'text', 'problem', 'question'],
  for: ['variables', 'vars', 'forall'],
  given: ['input', 'start', 'initial'],
  expect: ['output', 'result', 'final'],
  points: ['score', 'marks', 'weight'],
  args: ['input', 'inputs', 'arguments'],
  value: ['result', 'output', 'returns'],
  when: ['if'],
  word: ['alphabet', 'string'],
  length: ['instructions', 'lines', 'rules'],
};

const NO_SPACE = /^[\p{L}\d_]+:\S/u;
const ADD_SPACE = 'Put a space after the colon.';

/** `known` are the keys that are allowed in its place. */
export function unknownKeyHint(key: string, known: readonly string[]): string | undefined {
  const word = key.toLowerCase();
  if (NO_SPACE.test(key)) return ADD_SPACE;
  const meant = known.find((each) => OTHER_WORDS[each]?.includes(word));
  if (meant) return `Did you mean "${meant}"?`;
  if (known.includes('for') && ['tests', 'test', 'examples', 'testcases'].includes(word))
    return 'tapemark makes the cases. State the rule for all of them with "for", "given" and "expect".';
  if (known.includes('when') && ['else', 'otherwise'].includes(word))
    return 'Remove it: a last branch with no "when" takes all other cases.';
  if (known.includes('registers') && /^([rxz]\d+|[xy])$/.test(word))
    return `Put it under "registers", as in "registers: { ${key}: n }".`;
  return undefined;
}

/** For a value of the wrong type at `path`. */
export function wrongTypeHint(path: Path, data: unknown): string | undefined {
  const key = path.at(-1);
  if (typeof data === 'string' && NO_SPACE.test(data)) return ADD_SPACE;
  if (key === undefined)
    return 'An exercise has "title", "for", "given" and "expect". To check a program, give it to --solution.';
  if (key === 'for') return 'Give each variable its values, as in "for: { n: nat }".';
  if (!Array.isArray(data)) return undefined;
  if (path.at(-2) === 'for') return 'Write a range, as in 1..3. Narrow it with "where".';
  if (key === 'word') return 'Write the symbols in a row, as in { word: ab }.';
  return key === 'given' ? 'For arguments, write "given: { args: [a, b] }".' : undefined;
}

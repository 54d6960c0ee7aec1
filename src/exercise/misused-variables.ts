/** Slips with variables that leave a valid exercise, but not the one that its author meant. */
import { type Pattern, allItems, expressionsOf } from '../expression/pattern';
import { type Expression, walk } from '../expression/syntax';
import type * as Written from '../generated/exercise-file';
import { Mistake } from '../model/diagnostic';
import { quoted } from '../text/words';
import { asArray } from './definitions';
import type { Part, Variable } from './exercise';
import { ofBranch, ofDomain, ofFormulas, ofGiven } from './expressions-in';
import type { Path, YamlFile } from './yaml-file';

type Stated = Pick<Part, 'variables' | 'where' | 'given' | 'branches'>;

function namesIn(expressions: readonly Expression[]): Set<string> {
  const names = new Set<string>();
  for (const each of expressions)
    walk(each, (node) => node.kind === 'variable' && names.add(node.name));
  return names;
}

/** The variables on which the outcome depends, although nothing ties them to the start. */
function unseenVariables({ variables, where, given, branches }: Stated): Variable[] {
  const tied = namesIn([
    ...ofGiven(given),
    ...ofFormulas([where]),
    ...variables.flatMap(({ domain }) => ofDomain(domain)),
  ]);
  const needed = namesIn(branches.flatMap(ofBranch));
  return variables.filter(({ name, domain }) => {
    const constant = domain.kind === 'number' && domain.range.min === domain.range.max;
    return needed.has(name) && !tied.has(name) && !constant && namesIn(ofDomain(domain)).size === 0;
  });
}

/** A variable whose name the pattern writes as symbols, as in `w` or `reverse(w)` without a $. */
function spelledOut(
  text: string,
  pattern: Pattern,
  variables: readonly Variable[],
): Mistake | undefined {
  const symbols = allItems(pattern)
    .map((item) => (item.kind === 'symbol' ? item.symbol : ' '))
    .join('');
  const letters = variables.flatMap(({ domain }) =>
    domain.kind === 'word' ? domain.alphabet : [],
  );
  const used = namesIn(expressionsOf(pattern));
  for (const { name, domain } of variables) {
    if (!symbols.includes(name) || letters.includes(name) || text.includes(`\\${name}`)) continue;
    // In `a^a b^b` the same letters are symbols and numbers.
    if (domain.kind === 'number' && (used.has(name) || text.includes(`${name}^`))) continue;
    const found = new RegExp(`(?<![\\p{L}$^])(${name})+(?!\\p{L})`, 'u').exec(text);
    if (!found) continue;
    const insert = {
      word: `Write $${name} for the word, or $(reverse(${name})) for an expression.`,
      number: `Write 1^${name} for that many marks, or $${name} for its digits.`,
      list: `Write $(blocks(${name})) for the list in unary.`,
    }[domain.kind];
    return new Mistake(
      'bare-variable',
      `Here ${quoted(name)} would be written on the tape as it is, not as its value.`,
      `${insert} For the symbol, write \\${name}.`,
      found.index,
    );
  }
  return undefined;
}

/** Reports the slips, and returns whether there are none. */
export function checkVariableUse(
  file: YamlFile,
  part: Stated,
  written: { readonly given: Written.Given; readonly expect: Written.Expect },
  pathOf: (key: 'for' | 'given' | 'expect') => Path,
): boolean {
  const { given, branches, variables } = part;
  const states = [
    { keys: written.given, path: pathOf('given'), shapes: 'shapes' in given ? given.shapes : [] },
    ...asArray<string | Written.Branch>(written.expect).map((keys, index) => ({
      keys,
      path: [...pathOf('expect'), ...(Array.isArray(written.expect) ? [index] : [])],
      shapes: branches[index].shapes ?? [],
    })),
  ];
  const bare = states.filter(({ keys, path, shapes }) => {
    if (typeof keys === 'string' || keys.tape === undefined) return false;
    const mistake = spelledOut(keys.tape, shapes[0].pattern, variables);
    if (mistake) file.report([...path, 'tape'], mistake);
    return mistake !== undefined;
  });
  if (bare.length > 0) return false;
  const unseen = unseenVariables(part);
  for (const { name } of unseen) {
    const mistake = new Mistake(
      'unseen-variable',
      `"expect" depends on ${name}, but "given" does not, so no program can know it.`,
      `Use ${name} in "given", or tie it to another variable with "where".`,
    );
    file.report([...pathOf('for'), name], mistake, 'key');
  }
  return unseen.length === 0;
}

import { Mistake } from '../model/diagnostic';
import { nearest, suggest } from '../text/suggest';
import { plural, quoted } from '../text/words';
import { BUILTINS } from './builtins';
import { type Expression, walk } from './syntax';

export interface Scope {
  readonly variables: readonly string[];
  /** The number of parameters of each user-defined function. */
  readonly arities: ReadonlyMap<string, number>;
}

export function wrongArity(name: string, wanted: string, found: number, offset?: number): Mistake {
  return new Mistake('wrong-arity', `${name} takes ${wanted}, not ${found}.`, undefined, offset);
}

/** Every unknown variable, unknown function and wrong number of arguments. */
export function checkNames(expression: Expression, { variables, arities }: Scope): Mistake[] {
  const mistakes: Mistake[] = [];
  walk(expression, (node) => {
    if (node.kind === 'variable' && !variables.includes(node.name)) {
      const near = variables.length === 1 ? variables[0] : nearest(node.name, variables);
      const hint = near
        ? `Did you mean "${near}"?`
        : `Declare it under "for". For a word, write word('${node.name}').`;
      mistakes.push(
        new Mistake(
          'unknown-variable',
          `There is no variable ${quoted(node.name)}.`,
          hint,
          node.offset,
        ),
      );
    }
    if (node.kind !== 'call') return;
    const defined = arities.get(node.name);
    const arity = defined === undefined ? BUILTINS.get(node.name)?.arity : [defined, defined];
    if (!arity) {
      const hint =
        (['floor', 'ceil'].includes(node.name)
          ? '/ rounds down, and (a + b - 1) / b up.'
          : undefined) ??
        suggest(node.name, [...arities.keys(), ...BUILTINS.keys()]) ??
        'Define it under "functions".';
      mistakes.push(
        new Mistake(
          'unknown-function',
          `There is no function ${quoted(node.name)}.`,
          hint,
          node.offset,
        ),
      );
    } else if (node.args.length < arity[0] || node.args.length > arity[1]) {
      const bound =
        arity[0] === arity[1] ? '' : node.args.length < arity[0] ? 'at least ' : 'at most ';
      const wanted = bound + plural(arity[node.args.length < arity[0] ? 0 : 1], 'argument');
      mistakes.push(wrongArity(node.name, wanted, node.args.length, node.offset));
    }
  });
  return mistakes;
}

/** Random values almost never satisfy a `where` such as `a = b * b`, so it is solved for `a`. */
import type { Part } from '../exercise/exercise';
import { evaluate } from '../expression/evaluate';
import type { Expression } from '../expression/syntax';
import { unlessMistake } from '../model/diagnostic';
import type { Bindings } from '../model/value';

/** The equations joined by `and` that have a variable alone on one side. */
function equationsIn(condition: Expression): (readonly [name: string, value: Expression])[] {
  if (condition.kind !== 'binary') return [];
  const { operator, left, right } = condition;
  if (operator === 'and') return [...equationsIn(left), ...equationsIn(right)];
  if (operator !== '=') return [];
  if (left.kind === 'variable') return [[left.name, right]];
  return right.kind === 'variable' ? [[right.name, left]] : [];
}

/** The values with each such variable worked out, if there is one. They may still not be admitted. */
export function solved({ where, context }: Part, bindings: Bindings): Bindings | undefined {
  const equations = where ? equationsIn(where.expression) : [];
  if (equations.length === 0) return undefined;
  // An earlier condition may guard the equation, as in `b > 0 and c = a / b`.
  return unlessMistake(() => {
    const values = new Map(bindings);
    for (const [name, value] of equations)
      values.set(name, evaluate(value, values, context.functions));
    return values;
  });
}

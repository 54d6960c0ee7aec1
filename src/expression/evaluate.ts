import { Mistake, TOO_LARGE } from '../model/diagnostic';
import type { Bindings, Value } from '../model/value';
import { grouped } from '../text/words';
import { BUILTINS } from './builtins';
import { asTruth, bitLength } from './operands';
import { OPERATORS } from './operators';
import type { Expression, Functions } from './syntax';

/** Operations nested at one time: enough for about 1,000 recursive calls. */
export const MAX_DEPTH = 3200;
export const MAX_OPERATIONS = 2_000_000;

const MACHINE_WORD = 1n << 64n;

/** What handling a value costs, in operations. */
function cost(value: Value): number {
  if (typeof value === 'bigint')
    return value < MACHINE_WORD && value > -MACHINE_WORD ? 0 : bitLength(value) >> 4;
  return typeof value === 'boolean' ? 0 : value.length >> 2;
}

class Evaluation {
  private operations = 0;

  constructor(private readonly functions: Functions) {}

  of(expression: Expression, bindings: Bindings, depth: number): Value {
    if (expression.kind === 'literal') return expression.value;
    if (expression.kind === 'variable') return bindings.get(expression.name)!;
    this.checkLimits(depth);
    if (expression.kind === 'binary') {
      const { operator } = expression;
      const left = this.of(expression.left, bindings, depth + 1);
      if (operator === 'and' || operator === 'or') {
        return asTruth(left) === (operator === 'or')
          ? left
          : asTruth(this.of(expression.right, bindings, depth + 1));
      }
      const result = OPERATORS[operator](left, this.of(expression.right, bindings, depth + 1));
      this.operations += cost(left) + cost(result);
      return result;
    }
    const { name, args } = expression;
    const defined = this.functions.get(name);
    if (!defined && name === 'if') {
      return this.of(
        args[asTruth(this.of(args[0], bindings, depth + 1)) ? 1 : 2],
        bindings,
        depth + 1,
      );
    }
    const values: Value[] = [];
    for (let i = 0; i < args.length; i++) values.push(this.of(args[i], bindings, depth + 1));
    if (!defined) return this.builtin(name, values);
    return this.of(
      defined.body,
      new Map(defined.parameters.map((parameter, i) => [parameter, values[i]])),
      depth + 1,
    );
  }

  private builtin(name: string, values: Value[]): Value {
    const result = BUILTINS.get(name)!.apply(...values);
    for (const value of [...values, result]) this.operations += 4 * cost(value);
    return result;
  }

  private checkLimits(depth: number): void {
    if (depth > MAX_DEPTH) {
      const hint = 'Give the function a case in which it does not call itself.';
      throw new Mistake(
        TOO_LARGE,
        'The recursion goes deeper than the limit of about 1,000 calls.',
        hint,
      );
    }
    if (++this.operations > MAX_OPERATIONS) {
      const message = `Working this out takes more than the limit of ${grouped(MAX_OPERATIONS)} operations.`;
      throw new Mistake(TOO_LARGE, message, 'Use a built-in function, or lower cases.size.');
    }
  }
}

/** The value of an expression whose names were checked. Throws a `Mistake` if it has none. */
export function evaluate(expression: Expression, bindings: Bindings, functions: Functions): Value {
  return new Evaluation(functions).of(expression, bindings, 0);
}

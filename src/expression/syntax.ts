import type { Value } from '../model/value';

export type Operator =
  '+' | '-' | '*' | '/' | '%' | '^' | '=' | '!=' | '<' | '<=' | '>' | '>=' | 'and' | 'or';

/** `-x` is `0 - x`; `not x`, `if`, `[a, b]` and `x[i]` are calls of `not`, `if`, `list` and `at`. */
export type Expression =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'variable'; readonly name: string; readonly offset: number }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly args: readonly Expression[];
      readonly offset: number;
    };

export interface FunctionDefinition {
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export type Functions = ReadonlyMap<string, FunctionDefinition>;

/** Calls `visit` on the expression and on everything inside it. */
export function walk(expression: Expression, visit: (node: Expression) => void): void {
  visit(expression);
  if (expression.kind === 'binary') {
    walk(expression.left, visit);
    walk(expression.right, visit);
  } else if (expression.kind === 'call') {
    for (const arg of expression.args) walk(arg, visit);
  }
}

export function substitute(
  expression: Expression,
  values: ReadonlyMap<string, Expression>,
): Expression {
  switch (expression.kind) {
    case 'literal':
      return expression;
    case 'variable':
      return values.get(expression.name) ?? expression;
    case 'binary':
      return {
        ...expression,
        left: substitute(expression.left, values),
        right: substitute(expression.right, values),
      };
    case 'call':
      return { ...expression, args: expression.args.map((arg) => substitute(arg, values)) };
  }
}

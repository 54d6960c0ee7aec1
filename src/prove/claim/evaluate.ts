/** Expressions over polynomials. Each function here can throw a `Fork` or an `OutOfReach`. */
import { evaluate } from '../../expression/evaluate';
import type { Expression, Functions, Operator } from '../../expression/syntax';
import { Mistake } from '../../model/diagnostic';
import { type Value, isList } from '../../model/value';
import { OutOfReach } from '../checker/out-of-reach';
import {
  ONE,
  type Polynomial,
  ZERO,
  add,
  constant,
  constantTerm,
  isConstant,
  multiply,
  scale,
  subtract,
} from '../checker/polynomial';
import { divide, isAtMost, isBelow, isSame } from './regions';

/** `dividend / divisor`, rounded down. The first is natural and the second positive. */
export interface Quotient {
  readonly dividend: Polynomial;
  readonly divisor: Polynomial;
}

/** A quotient by a variable can be passed on, but not computed with. */
export type Symbolic = Polynomial | Quotient | boolean | string;
export type Scope = ReadonlyMap<string, Symbolic>;

const MAX_CALLS = 32;
const MAX_EXPONENT = 5n;

const beyond = (what: string): OutOfReach =>
  new OutOfReach(`the exercise uses ${what}, which proofs do not cover`);

const isNumber = (value: Symbolic): value is Polynomial => Array.isArray(value);

export function asNumber(value: Symbolic): Polynomial {
  if (isNumber(value)) return value;
  throw beyond(
    typeof value === 'object' ? 'a remainder or an inner quotient by a variable' : 'words',
  );
}

export function asTruth(value: Symbolic): boolean {
  if (typeof value === 'boolean') return value;
  throw beyond('a condition that is no truth value');
}

/** A number that the exercise needs to be natural. A truth value is 1 or 0. */
export function asCount(value: Symbolic): Polynomial {
  const number = typeof value === 'boolean' ? (value ? ONE : ZERO) : asNumber(value);
  if (isBelow(number, ZERO)) throw beyond('a number below 0');
  return number;
}

export function asQuotient(value: Symbolic): Quotient {
  return typeof value === 'object' && !isNumber(value)
    ? value
    : { dividend: asCount(value), divisor: ONE };
}

function floorQuotient(p: Polynomial, q: Polynomial): Polynomial | Quotient {
  if (!isBelow(ZERO, q)) throw beyond('a divisor below 1');
  return isConstant(q) ? divide(p, constantTerm(q)) : { dividend: asCount(p), divisor: q };
}

function power(p: Polynomial, q: Polynomial): Polynomial {
  const exponent = constantTerm(q);
  if (!isConstant(q) || exponent < 0n) throw beyond('a variable exponent');
  if (exponent > MAX_EXPONENT) throw beyond('a high power');
  return new Array<Polynomial>(Number(exponent)).fill(p).reduce(multiply, ONE);
}

type Arithmetic = (p: Polynomial, q: Polynomial) => Symbolic;

const OPERATORS: Record<Exclude<Operator, 'and' | 'or'>, Arithmetic> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': floorQuotient,
  '%': (p, q) => subtract(p, multiply(asNumber(floorQuotient(p, q)), q)),
  '^': power,
  '=': isSame,
  '!=': (p, q) => !isSame(p, q),
  '<': isBelow,
  '<=': isAtMost,
  '>': (p, q) => isBelow(q, p),
  '>=': (p, q) => isAtMost(q, p),
};

function builtin(name: string, args: readonly Symbolic[]): Symbolic {
  const numbers = (): Polynomial[] => args.map(asNumber);
  switch (name) {
    case 'not':
      return !asTruth(args[0]);
    case 'min':
      return numbers().reduce((p, q) => (isAtMost(p, q) ? p : q));
    case 'max':
      return numbers().reduce((p, q) => (isAtMost(q, p) ? p : q));
    case 'sum':
      return numbers().reduce(add);
    case 'product':
      return numbers().reduce(multiply);
    case 'monus':
      return numbers().reduce((p, q) => (isAtMost(q, p) ? subtract(p, q) : ZERO));
    case 'abs':
      return scale(numbers()[0], isBelow(numbers()[0], ZERO) ? -1n : 1n);
    case 'sign':
      return constant(isBelow(ZERO, numbers()[0]) ? 1n : isBelow(numbers()[0], ZERO) ? -1n : 0n);
    default:
      throw beyond(name === 'list' ? 'lists' : `the function ${name}`);
  }
}

function fromValue(value: Value): Symbolic {
  if (isList(value)) throw beyond('lists');
  return typeof value === 'bigint' ? constant(value) : value;
}

const isFixed = (value: Symbolic): boolean =>
  isNumber(value) ? isConstant(value) : typeof value !== 'object';

const literal = (value: Symbolic): Expression => ({
  kind: 'literal',
  value: typeof value === 'object' ? constantTerm(asNumber(value)) : value,
});

export class Evaluation {
  private calls = 0;

  constructor(private readonly functions: Functions) {}

  of(expression: Expression, scope: Scope): Symbolic {
    if (expression.kind === 'literal') return fromValue(expression.value);
    if (expression.kind === 'variable') return scope.get(expression.name)!;
    if (expression.kind === 'binary') {
      const { operator } = expression;
      const left = this.of(expression.left, scope);
      if (operator === 'and') return asTruth(left) && asTruth(this.of(expression.right, scope));
      if (operator === 'or') return asTruth(left) || asTruth(this.of(expression.right, scope));
      const right = this.of(expression.right, scope);
      return isFixed(left) && isFixed(right)
        ? this.exactly({ ...expression, left: literal(left), right: literal(right) })
        : OPERATORS[operator](asNumber(left), asNumber(right));
    }
    const { name, args } = expression;
    const defined = this.functions.get(name);
    if (!defined && name === 'if')
      return this.of(args[asTruth(this.of(args[0], scope)) ? 1 : 2], scope);
    const values = args.map((arg) => this.of(arg, scope));
    if (values.every(isFixed)) return this.exactly({ ...expression, args: values.map(literal) });
    if (!defined) return builtin(name, values);
    if (++this.calls > MAX_CALLS) throw beyond('recursion');
    return this.of(defined.body, new Map(defined.parameters.map((each, i) => [each, values[i]])));
  }

  private exactly(closed: Expression): Symbolic {
    try {
      return fromValue(evaluate(closed, new Map(), this.functions));
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      throw beyond('an expression that does not always have a value');
    }
  }
}

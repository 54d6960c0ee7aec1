/** A function given by one equation, or by the two of a primitive recursion. */
import { type Term, composition, initial, recursion } from '../../engines/recursion/term';
import { quoted } from '../../text/words';
import { PREVIOUS, parseFormula } from './formula';
import { readInitial } from './initial-functions';
import { type Scope, checkArityLimit } from './scope';
import { MistakeAt, type TokenStream } from './token-stream';
import type { Token } from './tokens';

interface Parameter {
  readonly shape: 'variable' | 'zero' | 'successor';
  readonly token: Token;
  /** Empty for 0. */
  readonly variable: string;
}

export interface Equation {
  readonly name: Token;
  readonly parameters: readonly Parameter[];
  /** At the start of the right-hand side. */
  readonly tokens: TokenStream;
}

const SHAPES = 'A parameter is a variable, 0 or y + 1: primitive recursion goes back by one only.';

function readParameter(tokens: TokenStream): Parameter {
  const token = tokens.peek();
  if (tokens.accept('0')) return { shape: 'zero', token, variable: '' };
  const refuse = (): MistakeAt =>
    new MistakeAt(token, 'not-primitive-recursive', 'This cannot be a parameter.', SHAPES);
  const isCall = readInitial(token.text)?.kind.kind === 'successor' && tokens.peek(1).text === '(';
  const prefixed = isCall || (token.text === '1' && tokens.peek(1).text === '+');
  if (prefixed) {
    tokens.take();
    tokens.take();
  }
  const { kind, text } = tokens.take();
  if (kind !== 'name' || (isCall && !tokens.accept(')'))) throw refuse();
  const variable = text.replace(/'+$/, '');
  let successors = text.length - variable.length + (prefixed ? 1 : 0);
  if (tokens.accept('+')) successors += tokens.accept('1') ? 1 : 2;
  if (successors > 1 || /^[-*]$/.test(tokens.peek().text)) throw refuse();
  return { shape: successors === 1 ? 'successor' : 'variable', token, variable };
}

/** Reads from the bracket after the name up to the equals sign. */
export function readLeftSide(name: Token, tokens: TokenStream): Equation {
  const opening = tokens.expect('(');
  const parameters = tokens.peek().text === ')' ? [] : [readParameter(tokens)];
  while (tokens.accept(',')) checkArityLimit(name, parameters.push(readParameter(tokens)));
  tokens.close(opening, SHAPES);
  tokens.expect('=', 'Write an equation, as in f(x, 0) = x.');
  const [, second] = parameters.filter(({ shape }) => shape !== 'variable');
  if (second) {
    const hint = 'Define a helper function for the other argument.';
    throw new MistakeAt(
      second.token,
      'not-primitive-recursive',
      'A recursion runs on one argument only.',
      hint,
    );
  }
  const repeated = parameters.find(
    ({ variable }, index) => parameters.findIndex((each) => each.variable === variable) < index,
  );
  if (repeated) {
    const message = `Two parameters are called ${quoted(repeated.variable)}.`;
    throw new MistakeAt(repeated.token, 'duplicate-parameter', message, 'Rename one of them.');
  }
  return { name, parameters, tokens };
}

const variablesOf = ({ parameters }: Equation): string[] =>
  parameters.map(({ variable }) => variable);

const placeOf = ({ parameters }: Equation, shape: Parameter['shape']): number =>
  parameters.findIndex((parameter) => parameter.shape === shape);

function lowerRecursion(name: string, base: Equation, step: Equation, scope: Scope): Term {
  const place = placeOf(step, 'successor');
  const variables = variablesOf(step);
  if (base.parameters.length !== variables.length || placeOf(base, 'zero') !== place) {
    const message = `The two equations of ${quoted(name)} do not have the same parameters.`;
    const hint = 'Write 0 in one where the other has y + 1, and variables in all other places.';
    throw new MistakeAt(step.name, 'wrong-arity', message, hint);
  }
  const others = <T>(items: readonly T[]): T[] => items.filter((_, index) => index !== place);
  const line = Math.min(base.name.line, step.name.line);
  const term = recursion(
    parseFormula(base.tokens, scope, others(variablesOf(base))),
    parseFormula(step.tokens, scope, [...others(variables), variables[place], PREVIOUS], {
      name,
      variables,
    }),
    line,
  );
  if (place === variables.length - 1) return term;
  // A recursion runs on its last argument, so another is moved there.
  const projections = variables.map((text, index) =>
    initial({ kind: 'projection', index }, variables.length, line, text, true),
  );
  return composition(term, [...others(projections), projections[place]], line);
}

/** The equations all have this name, and follow each other. */
export function lowerEquations(name: string, equations: readonly Equation[], scope: Scope): Term {
  const [first] = equations;
  const base = equations.find((each) => placeOf(each, 'zero') >= 0);
  const step = equations.find((each) => placeOf(each, 'successor') >= 0);
  const extra = equations.find((each) =>
    base || step ? each !== base && each !== step : each !== first,
  );
  const form = `A recursion is two equations, one after the other: ${name}(x, 0) = … and ${name}(x, y + 1) = ….`;
  if (extra) {
    const message = `${quoted(name)} has an equation that overlaps with another.`;
    throw new MistakeAt(extra.name, 'duplicate-definition', message, form);
  }
  if (base && step) return lowerRecursion(name, base, step, scope);
  if (!base && !step) return parseFormula(first.tokens, scope, variablesOf(first));
  const message = `${quoted(name)} has no equation for ${base ? 'y + 1' : '0'}.`;
  throw new MistakeAt(first.name, 'missing-equation', message, form);
}

/** The right-hand side of an equation, as a function of the variables on its left. */
import { type Term, composition, initial } from '../../engines/recursion/term';
import { TOO_LARGE } from '../../model/diagnostic';
import { listed, plural, quoted } from '../../text/words';
import { type Scope, checkArityLimit, splitArity, takes } from './scope';
import { MistakeAt, type Parser, type TokenStream, runParser } from './token-stream';
import { MAX_ADDEND, type Token } from './tokens';

/** In the equation for y + 1: the one call of the function itself that is allowed. */
export interface RecursiveCall {
  readonly name: string;
  /** Its arguments, in the order in which they are written. */
  readonly variables: readonly string[];
}

/** Stands among the variables for the value of the recursive call. No file can name it. */
export const PREVIOUS = 'previous value';

const ARITHMETIC =
  'Only a number can be added, as in x + 1. Define other operations above, and call them by name.';

class FormulaParser {
  constructor(
    private readonly tokens: TokenStream,
    private readonly scope: Scope,
    /** Grows inside a minimisation. A later variable hides an earlier one of the same name. */
    private readonly variables: string[],
    private readonly recursiveCall?: RecursiveCall,
  ) {}

  *formula(): Parser<Term> {
    const { tokens } = this;
    if (tokens.peek().kind === 'number' && tokens.peek(1).text === '+') {
      const addend = tokens.take();
      tokens.take();
      return this.plus(yield this.formula(), Number(addend.text), addend);
    }
    let term = yield this.operand();
    for (let sign; (sign = tokens.accept('+', "'"));) {
      if (sign.text === '+' && tokens.peek().kind !== 'number')
        throw tokens.unexpected('a number', ARITHMETIC);
      term = this.plus(term, sign.text === '+' ? Number(tokens.take().text) : 1, sign);
    }
    return term;
  }

  private plus(term: Term, addend: number, at: Token): Term {
    if (addend > MAX_ADDEND) {
      const message = `The number that is added is past the limit of ${MAX_ADDEND}.`;
      throw new MistakeAt(at, TOO_LARGE, message, 'Define addition, and call it.');
    }
    this.scope.length += addend;
    const successor = initial({ kind: 'successor' }, 1, at.line, 'Sc');
    let sum = term;
    for (let added = 0; added < addend; added++) sum = composition(successor, [sum], at.line);
    return sum;
  }

  private variable(name: string, text: string, at: Token): Term {
    const { variables } = this;
    this.scope.length++;
    const kind = { kind: 'projection', index: variables.lastIndexOf(name) } as const;
    return initial(kind, variables.length, at.line, text, true);
  }

  private *operand(): Parser<Term> {
    const { tokens, scope, variables } = this;
    const token = tokens.peek();
    if (token.kind === 'number') return scope.number(tokens.take(), variables.length);
    if (token.kind !== 'name' && token.text !== '(')
      throw tokens.unexpected('a variable, a number or a call');
    tokens.take();
    if (token.text === '(') {
      const term = yield this.formula();
      tokens.close(token, ARITHMETIC);
      return term;
    }
    if (token.text === 'mu') return yield this.search(token);
    if (tokens.peek().text === '(') return yield this.call(token);
    const name = token.text.replace(/'+$/, '');
    if (variables.includes(name)) {
      return this.plus(this.variable(name, name, token), token.text.length - name.length, token);
    }
    if (scope.defines(token.text)) return this.applied(token, scope.function(token), []);
    const known = variables.filter((each) => each !== PREVIOUS);
    const hint = known.length > 0 ? `Use ${listed(known, 'or')}.` : 'Name it on the left of the =.';
    throw new MistakeAt(token, 'undefined-name', `There is no variable ${quoted(name)}.`, hint);
  }

  private *call(name: Token): Parser<Term> {
    const { tokens } = this;
    if (splitArity(name.text)[0] === this.recursiveCall?.name)
      return this.recursion(name, this.recursiveCall);
    const outer = this.scope.function(name);
    const opening = tokens.take();
    const args = tokens.peek().text === ')' ? [] : [yield this.formula()];
    while (tokens.accept(',')) args.push(yield this.formula());
    tokens.close(opening, ARITHMETIC);
    return this.applied(name, outer, args);
  }

  private applied(name: Token, outer: Term, args: readonly Term[]): Term {
    if (outer.arity !== args.length) {
      const message = `${quoted(name.text)} ${takes(outer.arity)}, but is given ${args.length || 'none'}.`;
      const hint = `Put ${plural(outer.arity, 'argument')} in round brackets after it.`;
      throw new MistakeAt(name, 'wrong-arity', message, hint);
    }
    return args.length > 0
      ? composition(outer, args, name.line)
      : widened(outer, this.variables.length, name);
  }

  private recursion(at: Token, { name, variables }: RecursiveCall): Term {
    const call = `${name}(${variables.join(', ')})`;
    const wanted = ['(', ...variables.flatMap((variable) => [variable, ',']).slice(0, -1), ')'];
    const bound = this.variables.slice(this.variables.indexOf(PREVIOUS));
    if (wanted.every((text) => !bound.includes(text) && this.tokens.accept(text))) {
      return this.variable(PREVIOUS, call, at);
    }
    const message = `Primitive recursion allows only the call ${call} here.`;
    const hint = 'The other arguments stay as they are, and only the previous value can be used.';
    throw new MistakeAt(at, 'not-primitive-recursive', message, hint);
  }

  /** `mu y (R(x, y))` looks for a value that is not 0, unless `= 0` says otherwise. */
  private *search(mu: Token): Parser<Term> {
    const { tokens, variables } = this;
    const hint = 'Write mu y (f(x, y) = 0) or mu y (f(x, y) != 0).';
    if (tokens.peek().kind !== 'name') throw tokens.unexpected('a variable', hint);
    checkArityLimit(mu, variables.push(tokens.take().text));
    if (/^[<≤]$/.test(tokens.peek().text)) {
      throw tokens.unexpected(
        'a condition',
        'A minimisation takes no bound. Write a bounded search as a recursion.',
      );
    }
    tokens.accept('.', ':');
    const opening = tokens.accept('(', '[');
    const test = yield this.formula();
    const comparison = tokens.accept('=', '!=', '>');
    if (comparison) tokens.expect('0', hint);
    if (opening) tokens.close(opening, hint);
    variables.pop();
    return this.scope.minimise(test, comparison?.text === '=' ? 'zero' : 'nonzero', mu);
  }
}

/** A named number, as a function of `arity` arguments that it ignores. */
function widened(term: Term, arity: number, at: Token): Term {
  if (arity === 0) return term;
  if (term.kind === 'constant')
    return initial({ kind: 'constant', value: term.value }, arity, at.line, at.text, true);
  const message = `${quoted(at.text)} takes no argument, and so cannot be used in a function that does.`;
  throw new MistakeAt(
    at,
    'wrong-arity',
    message,
    'Write the number, or give it an argument that it ignores.',
  );
}

/** Reads the rest of the statement. */
export function parseFormula(
  tokens: TokenStream,
  scope: Scope,
  variables: readonly string[],
  recursiveCall?: RecursiveCall,
): Term {
  const term = runParser(new FormulaParser(tokens, scope, [...variables], recursiveCall).formula());
  tokens.expectEnd(ARITHMETIC);
  return term;
}

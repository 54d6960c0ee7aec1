/** Functions without variables: `G PR H`, `H o (G1, G2)` and `mu R`, or `Pr[…]`, `Cn[…]` and `Mn[…]`. */
import { type Term, composition, recursion } from '../../engines/recursion/term';
import { plural, quoted } from '../../text/words';
import { type Scope, checkArityLimit, takes } from './scope';
import { MistakeAt, type Parser, type TokenStream, runParser } from './token-stream';
import type { Token } from './tokens';

const OPERATORS = 'Join functions with o or PR, as in I11 PR Sc o I33, and put # before a comment.';

function describe(term: Term, otherwise: string): string {
  const name = term.name ?? ('text' in term ? term.text : undefined);
  return name === undefined ? otherwise : quoted(name);
}

function compose(outer: Term, inner: readonly Term[], at: Token): Term {
  if (outer.arity !== inner.length) {
    const message = `${describe(outer, 'The outer function')} ${takes(outer.arity)}, but is composed with ${plural(inner.length, 'function')}.`;
    throw new MistakeAt(at, 'wrong-arity', message, 'Give one inner function for each argument.');
  }
  const odd = inner.findIndex(({ arity }) => arity !== inner[0].arity);
  if (odd >= 0) {
    const [first, other] = [inner[0], inner[odd]];
    const message = `${describe(first, 'The first inner function')} ${takes(first.arity)}, but ${describe(other, `inner function ${odd + 1}`)} ${takes(other.arity)}.`;
    const arity = Math.max(first.arity, other.arity);
    const hint = `All inner functions get the same arguments. With ${arity}, zero is Z o I_1^${arity}.`;
    throw new MistakeAt(at, 'wrong-arity', message, hint);
  }
  return composition(outer, inner, at.line);
}

function recurse(base: Term, step: Term, at: Token): Term {
  if (step.arity === base.arity + 2) return recursion(base, step, at.line);
  const message = `The base of this recursion ${takes(base.arity)}, so its step must take ${base.arity + 2}, but it ${takes(step.arity)}.`;
  const hint =
    step.arity === 2
      ? 'A recursion on one argument starts from a number, as in 0 PR I12.'
      : 'The step gets the arguments of the base, then the counter, then the previous value.';
  throw new MistakeAt(at, 'wrong-arity', message, hint);
}

class PointFreeParser {
  constructor(
    private readonly tokens: TokenStream,
    private readonly scope: Scope,
  ) {}

  /** `PR` binds looser than `o`. */
  *expression(): Parser<Term> {
    let term = yield this.chain();
    for (let at; (at = this.tokens.accept('PR', 'Pr', 'pr'));) {
      term = recurse(term, yield this.chain(), at);
    }
    return term;
  }

  /** In `mu R o (G1, G2)`, the number of inner functions tells whether R or `mu R` is the outer one. */
  private *chain(): Parser<Term> {
    const { tokens, scope } = this;
    let mu = tokens.accept('mu');
    let term = yield mu && tokens.peek().text === 'mu' ? this.chain() : this.primary();
    for (let at; (at = tokens.accept('o', 'O'));) {
      const opening = tokens.accept('(');
      const inner = opening
        ? yield* this.list(opening)
        : [yield tokens.peek().text === 'mu' ? this.chain() : this.primary()];
      if (mu && term.arity === inner.length + 1)
        [term, mu] = [scope.minimise(term, 'nonzero', mu), undefined];
      term = compose(term, inner, at);
    }
    return mu ? scope.minimise(term, 'nonzero', mu) : term;
  }

  private *list(opening: Token): Generator<Parser<Term>, Term[], Term> {
    const terms = [yield this.expression()];
    while (this.tokens.accept(',')) terms.push(yield this.expression());
    this.tokens.close(opening, OPERATORS);
    checkArityLimit(opening, terms.length - 1);
    return terms;
  }

  private *primary(): Parser<Term> {
    const { tokens, scope } = this;
    const token = tokens.peek();
    if (token.text === '(') {
      tokens.take();
      const term = yield this.expression();
      tokens.close(token, 'A list of functions can only follow o.');
      return term;
    }
    if (token.kind === 'number') return scope.number(tokens.take(), 0);
    if (token.kind !== 'name' || token.text === 'o' || token.text === 'PR') {
      throw tokens.unexpected('a function', OPERATORS);
    }
    tokens.take();
    if (!['Cn', 'Pr', 'Mn'].includes(token.text)) {
      const term = scope.function(token);
      if (tokens.peek().text !== '(') return term;
      const hint = `Compose with o, as in ${token.text} o (…), or name the arguments, as in f(x) = ${token.text}(…).`;
      throw tokens.unexpected('o or PR', hint);
    }
    const [first, ...rest] = yield* this.list(tokens.accept('(') ?? tokens.expect('['));
    if (token.text === 'Cn' && rest.length > 0) return compose(first, rest, token);
    if (token.text === 'Pr' && rest.length === 1) return recurse(first, rest[0], token);
    if (token.text === 'Mn' && rest.length === 0) return scope.minimise(first, 'zero', token);
    const message = `${token.text} cannot take ${plural(rest.length + 1, 'function')}.`;
    throw new MistakeAt(token, 'wrong-arity', message, 'Write Cn[f, g1, …], Pr[f, g] or Mn[f].');
  }
}

/** Reads the rest of the statement. */
export function parsePointFree(tokens: TokenStream, scope: Scope): Term {
  const term = runParser(new PointFreeParser(tokens, scope).expression());
  tokens.expectEnd(OPERATORS);
  return term;
}

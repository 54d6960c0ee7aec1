/** Reading one statement, to any depth of brackets. */
import { Mistake } from '../../model/diagnostic';
import type { Position } from '../../text/diagnostics';
import { quoted } from '../../text/words';
import type { Statement, Token } from './tokens';

export class MistakeAt extends Mistake {
  constructor(
    readonly at: Position,
    code: string,
    message: string,
    hint?: string,
  ) {
    super(code, message, hint);
  }
}

/** A parser that yields another parser where it would call it, and is handed the result. */
export type Parser<T> = Generator<Parser<T>, T, T>;

/** Keeps the unfinished parsers in an array, so that nesting does not use the stack. */
export function runParser<T>(outermost: Parser<T>): T {
  const unfinished = [outermost];
  for (let state = outermost.next(); ;) {
    if (state.done) {
      unfinished.pop();
      if (unfinished.length === 0) return state.value;
      state = unfinished[unfinished.length - 1].next(state.value);
    } else {
      unfinished.push(state.value);
      state = state.value.next();
    }
  }
}

export class TokenStream {
  constructor(
    private readonly tokens: Statement,
    private index = 0,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  take(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  /** Takes the next token if it is one of these. */
  accept(...texts: string[]): Token | undefined {
    return texts.includes(this.peek().text) ? this.take() : undefined;
  }

  expect(text: string, hint?: string): Token {
    const token = this.accept(text);
    if (!token) throw this.unexpected(quoted(text), hint);
    return token;
  }

  /** Takes the bracket that closes `opening`. */
  close(opening: Token, hint?: string): void {
    const closing = opening.text === '(' ? ')' : ']';
    if (this.peek().kind === 'end') {
      const message = `This ${opening.text} is never closed.`;
      throw new MistakeAt(
        opening,
        'unmatched-bracket',
        message,
        `Add a ${closing} where it should end.`,
      );
    }
    this.expect(closing, hint);
  }

  expectEnd(hint: string): void {
    const token = this.peek();
    if (token.text === ')' || token.text === ']') {
      const message = `This ${token.text} closes no bracket.`;
      throw new MistakeAt(token, 'unmatched-bracket', message, 'Count the brackets before it.');
    }
    if (token.kind !== 'end') throw this.unexpected('the end of the definition', hint);
  }

  unexpected(wanted: string, hint?: string): MistakeAt {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the line ends' : `this is ${quoted(token.text)}`;
    const lost = 'If this was ∘ or μ, save the file as UTF-8, or write o or mu.';
    return new MistakeAt(
      token,
      'bad-syntax',
      `Expected ${wanted}, but ${found}.`,
      token.text === '?' ? lost : hint,
    );
  }
}

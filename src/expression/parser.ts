import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { plainPunctuation } from '../text/typography';
import { grouped, quoted } from '../text/words';
import type { Expression, Operator } from './syntax';

export const MAX_TEXT_LENGTH = 4000;
export const MAX_NESTING = 100;

export const NAME = /[\p{L}][\p{L}\d_]*/uy;
export const RESERVED = ['and', 'or', 'not', 'true', 'false'];

const SPELLINGS = new Map<string, Operator>([
  ['==', '='],
  ['≠', '!='],
  ['<>', '!='],
  ['≤', '<='],
  ['≥', '>='],
  ['×', '*'],
  ['·', '*'],
]);

/** What other notations have, each with the way to write it here. */
const FOREIGN: readonly [RegExp, string][] = [
  [/^mod\b/, 'Write a remainder with %, as in n % 2.'],
  [/^(div\b|\/)/, 'Write a quotient with /, which rounds down.'],
  [/^\*/, 'Write a power with ^, as in n^2.'],
  [/^(&|\||[∧∨¬])/, 'Write conditions with and, or, not, and a length as len(w).'],
  [/^!/, 'Write factorial(n) for n!, and "not" to negate.'],
  [/^(\?|if\b)/, 'Write a choice as if(condition, a, b).'],
];

/** A recursive-descent parser. Tape patterns and class calls borrow it for the pieces inside them. */
export class ExpressionParser {
  readonly text: string;
  at = 0;
  private depth = 0;
  private chains = 0;

  constructor(text: string) {
    if (text.length > MAX_TEXT_LENGTH) {
      const message = `This is longer than the limit of ${grouped(MAX_TEXT_LENGTH)} characters.`;
      throw new Mistake(TOO_LARGE, message, 'Use ^ to repeat, or split it into functions.', 0);
    }
    this.text = plainPunctuation(text);
  }

  /** Skips spaces, then consumes and returns a match of the sticky `pattern`, if one is next. */
  take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  fail(wanted: string, hint?: string): never {
    const rest = this.text.slice(this.at).trim();
    throw new Mistake(
      'syntax',
      `Expected ${wanted}, but ${rest ? `found ${quoted(rest)}` : 'the text ends'}.`,
      hint,
      this.at,
    );
  }

  private foreignHint(): string | undefined {
    const rest = this.text.slice(this.at);
    return FOREIGN.find(([sign]) => sign.test(rest))?.[1];
  }

  /** For what follows a whole operand, and is no operator. */
  private operatorHint(): string | undefined {
    const product = /[\p{L}\d(]/u.test(this.text.charAt(this.at));
    return this.foreignHint() ?? (product ? 'Write a product with *, as in 2 * n.' : undefined);
  }

  end(): void {
    if (this.take(/$/y) !== undefined) return;
    this.fail(
      'an operator or the end',
      this.operatorHint() ?? 'The operators are + - * / % ^, comparisons, and, or, not.',
    );
  }

  /** Runs `parse` one level deeper. */
  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) {
      throw new Mistake(
        TOO_LARGE,
        `This is nested deeper than the limit of ${MAX_NESTING}.`,
        'Split it into functions.',
        this.at,
      );
    }
    const result = parse();
    this.depth--;
    return result;
  }

  expression(): Expression {
    return this.nested(() =>
      this.chain(/or\b/y, () => this.chain(/and\b/y, () => this.negation())),
    );
  }

  /** The arguments after an opening bracket, and the closing one. */
  list(close: RegExp, closeName: string): Expression[] {
    const items: Expression[] = [];
    if (this.take(close)) return items;
    do items.push(this.expression());
    while (this.take(/,/y));
    if (!this.take(close)) this.fail(`"," or "${closeName}"`, this.operatorHint());
    return items;
  }

  /** An expression and the closing bracket after it. */
  bracketed(close = /\)/y, closeName = ')'): Expression {
    const inner = this.expression();
    if (!this.take(close)) this.fail(`"${closeName}"`, this.operatorHint());
    return inner;
  }

  private chain(operators: RegExp, operand: () => Expression): Expression {
    let left = operand();
    for (let sign = this.take(operators); sign; sign = this.take(operators)) {
      left = {
        kind: 'binary',
        operator: SPELLINGS.get(sign) ?? (sign as Operator),
        left,
        right: operand(),
      };
    }
    return left;
  }

  private negation(): Expression {
    if (!this.take(/not\b/y)) return this.comparison();
    return {
      kind: 'call',
      name: 'not',
      offset: this.at - 3,
      args: [this.nested(() => this.negation())],
    };
  }

  /** `a < b < c` means `a < b and b < c`. */
  private comparison(): Expression {
    const sum = (): Expression =>
      this.chain(/[+-]/y, () => this.chain(/[*/%×·]/y, () => this.signed()));
    const signs = /==|!=|<>|<=|>=|[=<>≠≤≥]/y;
    let left = sum();
    let all: Expression | undefined;
    let chainsBefore = this.chains;
    for (let sign = this.take(signs), count = 0; sign; sign = this.take(signs), count++) {
      // The middle operand stands twice in the tree, so a chain inside it would double it again.
      if (count > 0 && this.chains > chainsBefore) this.fail('"and" between the comparisons');
      if (count > 0) this.chains++;
      chainsBefore = this.chains;
      const right = sum();
      const test: Expression = {
        kind: 'binary',
        operator: SPELLINGS.get(sign) ?? (sign as Operator),
        left,
        right,
      };
      all = all ? { kind: 'binary', operator: 'and', left: all, right: test } : test;
      left = right;
    }
    return all ?? left;
  }

  /** `-2^2` is `-(2^2)`, and `2^3^2` is `2^(3^2)`. */
  private signed(): Expression {
    if (this.take(/-/y)) {
      return {
        kind: 'binary',
        operator: '-',
        left: { kind: 'literal', value: 0n },
        right: this.nested(() => this.signed()),
      };
    }
    let left = this.atom();
    while (this.take(/\[/y))
      left = {
        kind: 'call',
        name: 'at',
        offset: this.at - 1,
        args: [left, this.bracketed(/\]/y, ']')],
      };
    if (!this.take(/\^/y)) return left;
    return { kind: 'binary', operator: '^', left, right: this.nested(() => this.signed()) };
  }

  private atom(): Expression {
    const digits = this.take(/\d+/y);
    if (digits !== undefined) {
      if (/^0\d/.test(digits)) {
        const hint = `For a word, use quotes inside the expression, as in word('${digits}'). For a number, drop the zeros.`;
        throw new Mistake(
          'leading-zero',
          `${quoted(digits)} could be a word or a number.`,
          hint,
          this.at - digits.length,
        );
      }
      if (/^\.\d/.test(this.text.slice(this.at)))
        this.fail('a whole number', 'All numbers are integers, and / rounds down.');
      return { kind: 'literal', value: BigInt(digits) };
    }
    const word = this.take(/'[^']*'|"[^"]*"/y);
    if (word !== undefined) return { kind: 'literal', value: word.slice(1, -1) };
    if (this.take(/\(/y)) return this.bracketed();
    const offset = this.at;
    if (this.take(/\[/y))
      return { kind: 'call', name: 'list', offset, args: this.list(/\]/y, ']') };
    const name = this.take(NAME);
    if (name === 'true' || name === 'false') return { kind: 'literal', value: name === 'true' };
    if (name === undefined || RESERVED.includes(name)) {
      this.at = offset;
      this.fail('a number, a name or "("', this.foreignHint());
    }
    if (!this.take(/\(/y)) return { kind: 'variable', name, offset };
    return { kind: 'call', name, offset, args: this.list(/\)/y, ')') };
  }
}

/** Throws a `Mistake` with an offset unless all of the text is one expression. */
export function parseExpression(text: string): Expression {
  const parser = new ExpressionParser(text);
  const expression = parser.expression();
  parser.end();
  return expression;
}

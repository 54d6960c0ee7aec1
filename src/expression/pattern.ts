/** Tape patterns: `1^(a+1) _ (ab)^n $w`. */
import { BLANK, MAX_CELLS, MAX_RUNS, type Run, cellCount, pushRun } from '../model/tape';
import type { Bindings, Value } from '../model/value';
import { tapeTooLarge } from '../text/tape-syntax';
import { evaluate } from './evaluate';
import { asNatural, wrongType } from './operands';
import { ExpressionParser, NAME } from './parser';
import { type Expression, type Functions, substitute } from './syntax';

export type Pattern = readonly PatternItem[];

export type PatternItem =
  | { readonly kind: 'symbol'; readonly symbol: string }
  | { readonly kind: 'repeat'; readonly body: Pattern; readonly count: Expression }
  | { readonly kind: 'insert'; readonly value: Expression };

/** What a pattern needs besides its variables. */
export interface PatternContext {
  readonly functions: Functions;
  /** Characters that mean the blank, besides `_`. */
  readonly blanks: readonly string[];
}

class PatternParser extends ExpressionParser {
  constructor(
    private readonly original: string,
    private readonly blanks: readonly string[],
    private readonly variables: readonly string[],
  ) {
    super(original);
  }

  items(): PatternItem[] {
    const items: PatternItem[] = [];
    while (this.take(/$|(?=\))/y) === undefined) {
      const body = this.element();
      if (this.take(/\^/y))
        items.push({
          kind: 'repeat',
          body,
          count: this.operand('a number, a variable or "(" after ^'),
        });
      else items.push(...body);
    }
    return items;
  }

  private element(): PatternItem[] {
    if (this.take(/\(/y)) {
      const body = this.nested(() => this.items());
      if (!this.take(/\)/y)) this.fail('")"', 'Write \\( for the symbol.');
      return body;
    }
    if (this.take(/\$/y))
      return [
        {
          kind: 'insert',
          value: this.operand('a variable or "(" after $', 'Write \\$ for the symbol.'),
        },
      ];
    const written = this.take(/\\.|[^\\^[\]]/suy);
    if (written === undefined) {
      this.fail(
        'a symbol',
        'Place the head with "head", not with brackets. Put \\ before a symbol such as [ or ^.',
      );
    }
    // The cell keeps the character as it was typed: only syntax is normalised.
    const symbol = this.original.slice(this.at - written.length, this.at);
    return [
      {
        kind: 'symbol',
        symbol: symbol === '_' || this.blanks.includes(symbol) ? BLANK : symbol.replace(/^\\/, ''),
      },
    ];
  }

  /** In `a^nb^n` and `1^n_1` a name ends where the longest known variable does. */
  private operand(wanted: string, hint?: string): Expression {
    if (this.take(/\(/y)) return this.bracketed();
    if (this.take(/\{/y)) return this.bracketed(/\}/y, '}');
    const digits = this.take(/\d+/y);
    if (digits !== undefined) return { kind: 'literal', value: BigInt(digits) };
    const offset = this.at;
    const word = this.take(NAME) ?? this.fail(wanted, hint);
    const [known] = this.variables
      .filter((name) => word.startsWith(name))
      .sort((a, b) => b.length - a.length);
    const name = known ?? word.replace(/_.*/, '');
    this.at = offset + name.length;
    if (/^[-+*/]\d/.test(this.text.slice(this.at))) {
      this.fail(
        'a space or a symbol',
        `Put the whole expression in brackets, as in 1^(${name}+1). If these are symbols, put a space before them.`,
      );
    }
    return { kind: 'variable', name, offset };
  }
}

/** Throws a `Mistake` with an offset unless all of the text is a pattern. */
export function parsePattern(
  text: string,
  blanks: readonly string[],
  variables: readonly string[],
): Pattern {
  const parser = new PatternParser(text, blanks, variables);
  const items = parser.items();
  if (parser.take(/$/y) === undefined) parser.fail('a symbol', 'Write \\) for the symbol.');
  return items;
}

/** Every item, with those inside repeats. */
export function allItems(pattern: Pattern): PatternItem[] {
  return pattern.flatMap((item) =>
    item.kind === 'repeat' ? [item, ...allItems(item.body)] : [item],
  );
}

export function expressionsOf(pattern: Pattern): Expression[] {
  return allItems(pattern).flatMap((item) =>
    item.kind === 'symbol' ? [] : item.kind === 'repeat' ? [item.count] : [item.value],
  );
}

export function substitutePattern(
  pattern: Pattern,
  values: ReadonlyMap<string, Expression>,
): Pattern {
  return pattern.map((item) => {
    if (item.kind === 'symbol') return item;
    if (item.kind === 'insert') return { ...item, value: substitute(item.value, values) };
    return {
      ...item,
      body: substitutePattern(item.body, values),
      count: substitute(item.count, values),
    };
  });
}

function insert(runs: Run[], value: Value, blanks: readonly string[]): void {
  if (typeof value !== 'string' && typeof value !== 'bigint') {
    throw wrongType(
      'a word or a number to write on the tape',
      value,
      'blocks(xs) writes a list in unary.',
    );
  }
  const word = String(value);
  for (let at = 0; at < word.length;) {
    const symbol = String.fromCodePoint(word.codePointAt(at)!);
    let length = 0;
    for (; word.startsWith(symbol, at); at += symbol.length) length++;
    pushRun(runs, symbol === '_' || blanks.includes(symbol) ? BLANK : symbol, length);
  }
}

/** The cells that a pattern stands for. Throws a `Mistake` if it stands for none. */
export function expandPattern(
  pattern: Pattern,
  bindings: Bindings,
  context: PatternContext,
): Run[] {
  const runs: Run[] = [];
  for (const item of pattern) {
    if (item.kind === 'symbol') {
      pushRun(runs, item.symbol, 1);
    } else if (item.kind === 'insert') {
      insert(runs, evaluate(item.value, bindings, context.functions), context.blanks);
    } else {
      const count = Number(asNatural(evaluate(item.count, bindings, context.functions), 'repeat'));
      const body = count === 0 ? [] : expandPattern(item.body, bindings, context);
      if (body.length === 0) continue;
      if (
        cellCount(body) * count > MAX_CELLS ||
        (body.length > 1 && body.length * count > MAX_RUNS)
      )
        throw tapeTooLarge();
      if (body.length === 1) pushRun(runs, body[0].symbol, body[0].length * count);
      else
        for (let i = 0; i < count; i++)
          for (const run of body) pushRun(runs, run.symbol, run.length);
    }
    if (runs.length > MAX_RUNS) throw tapeTooLarge();
  }
  if (cellCount(runs) > MAX_CELLS) throw tapeTooLarge();
  return runs;
}

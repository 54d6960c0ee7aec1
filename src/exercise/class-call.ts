import { ExpressionParser, parseExpression } from '../expression/parser';
import type { Expression } from '../expression/syntax';
import { Mistake } from '../model/diagnostic';
import { latinLetters } from '../text/typography';

export interface ClassCall {
  readonly name: string;
  readonly args: readonly Expression[];
}

/** Reads `E(n + 1)`, `A'(n)`, `Blank`, and the book's `B_n`, `E_{n+1}` and `A′_n`. */
export function parseClassCall(text: string, isKnown: (name: string) => boolean): ClassCall {
  const parser: ExpressionParser = new ExpressionParser(text);
  const whole = /^\s*([\p{L}][\p{L}\d_]*'*)\s*(?:\(|$)/u.exec(parser.text)?.[1];
  const subscripted = whole === undefined || !(isKnown(whole) || parser.text.includes('('));
  const written = parser.take(subscripted ? /\p{L}[\p{L}\d]*'*/uy : /\p{L}[\p{L}\d_]*'*/uy);
  if (written === undefined)
    parser.fail('a class, such as E(n + 1)', 'For a tape pattern, write "tape:" before it.');
  let name = isKnown(written) ? written : latinLetters(written);
  let args: Expression[] = [];
  if (parser.take(/\(/y)) args = parser.list(/\)/y, ')');
  else if (parser.take(/_\{/y)) args = parser.list(/\}/y, '}');
  else if (parser.take(/_/y)) {
    const index =
      parser.take(/\d+|\p{L}[\p{L}\d]*/uy) ?? parser.fail('a number, a variable or "{" after _');
    args = [parseExpression(' '.repeat(parser.at - index.length) + index)];
  }
  name += parser.take(/'+/y) ?? '';
  if (parser.take(/$/y) === undefined)
    parser.fail(
      'the end of the class',
      'Write a class as in E(n + 1). For a tape pattern, write "tape:" before it.',
    );
  return { name: isKnown(name) ? name : written + name.slice(written.length), args };
}

/** Reads the `Pair(a, b)` that a class or a function is defined under. */
export function parseSignature(text: string): { name: string; parameters: string[] } {
  const { name, args } = parseClassCall(text, () => true);
  const parameters = args.map((arg) => (arg.kind === 'variable' ? arg.name : ''));
  if (parameters.includes('') || new Set(parameters).size < parameters.length) {
    throw new Mistake(
      'bad-signature',
      'The parameters must be distinct names.',
      'Write it as in f(a, b), and tell cases apart with if(c, x, y).',
    );
  }
  return { name, parameters };
}

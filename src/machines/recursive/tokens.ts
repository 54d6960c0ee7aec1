/** Cuts a file into statements, and those into tokens. */
import { TOO_LARGE } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import { isTitle } from '../../text/titles';
import { latinLetters } from '../../text/typography';
import { grouped } from '../../text/words';
import { codeLines } from '../shared/comments';
import { readInitial } from './initial-functions';

export interface Token {
  readonly kind: 'name' | 'number' | 'sign' | 'end';
  /** In one spelling: `I_1^3` for `I₁³`, `o` for `∘`, `mu` for `μ`, `=` for `:=`. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** Not empty, and closed by a token of the kind `end`. */
export type Statement = readonly Token[];

export const KEYWORDS: readonly string[] = ['o', 'PR', 'mu', 'Cn', 'Pr', 'Mn'];

const MAX_TOKENS = 200_000;
/** `x + k` stands for k successors. */
export const MAX_ADDEND = 100;

const SCRIPT = String.raw`[_^]\{\d+\}|\^\d+|[₀-₉]+|[⁰¹²³⁴-⁹]+`;
const TOKEN = new RegExp(
  String.raw`([μµ](?![\u0370-\u03ff])|\\mu\b|\\circ\b|:?[=≃≡]=?|!=)` +
    String.raw`|(\p{L}(?:${SCRIPT}|[\p{L}\p{M}\d_]){0,100}'{0,3})|(\d+)|\S`,
  'gu',
);
const LINE_NUMBER = /^\s*\d+[.)]\s(?=\s*\p{L})/u;
/** The start of a definition: a name, perhaps its parameters, and an equals sign. */
const HEAD = /^\s*(?![μµ]|mu\b)\p{L}[^\s()[\]=]*\s*(?:\([^=]*\)\s*)?:?[=≃≡]/u;
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^([μµ]|\\mu)$/, 'mu'],
  [/^([∘°◦○]|\\circ)$/, 'o'],
  [/^:?[=≃≡]=?$/, '='],
  [/^≠$/, '!='],
];
/** A line that ends or starts with one of these is joined to the next or to the last. */
const JOINERS = ['o', 'PR', ',', '=', '+'];

function plainName(name: string): string {
  return name
    .replace(/[₀-₉]+/g, (digits) => `_${digits.normalize('NFKC')}`)
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize('NFKC')}`)
    .replace(/[{}]/g, '')
    .normalize('NFC');
}

function* tokensOf(text: string, line: number): Generator<Token> {
  for (const { 0: written, 2: name, 3: digits, index } of text.matchAll(TOKEN)) {
    const place = { line, column: index + 1 };
    if (digits !== undefined) {
      yield { kind: 'number', text: digits, ...place };
    } else if (name !== undefined) {
      yield { kind: 'name', text: plainName(name), ...place };
    } else {
      const [, text = written] = SPELLINGS.find(([spelling]) => spelling.test(written)) ?? [];
      yield { kind: KEYWORDS.includes(text) ? 'name' : 'sign', text, ...place };
    }
  }
}

/** A sum weighs as much as the successors that it stands for. */
function weightOf(token: Token, before: Token | undefined): number {
  const addend = before?.text === '+' ? token : token.text === '+' ? before : undefined;
  return addend?.kind === 'number' ? 1 + Math.min(Number(addend.text), MAX_ADDEND) : 1;
}

/** Prose has no equals sign, no call and, unless it is a heading, none of the notation's words. */
function isTitleLine(line: string): boolean {
  const text = line.replace(/([μµ]|mu)-(?=\p{L})/gu, '');
  if (/[^=]=|=[^=]|[≃≡∘μµ]|\p{L}[([]/u.test(text.trim())) return false;
  const words = text.match(/[\p{L}\d_^]+/gu) ?? [];
  const isOwn = (word: string): boolean =>
    word.length > 1 &&
    word !== 'id' &&
    (KEYWORDS.includes(word) || readInitial(word) !== undefined);
  return (isTitle(`${words[0]} 1`, []) || !words.some(isOwn)) && isTitle(text, []);
}

/** A statement ends at a semicolon, or with its line unless a bracket or an operator leads on. */
export function readStatements(text: string, problems: Diagnostics): Statement[] {
  const statements: Statement[] = [];
  let weight = 0;
  let tokens: Token[] = [];
  let depth = 0;
  let aboveProgram = true;
  function finish(): void {
    if (tokens.at(-1)?.text === '.') tokens.pop();
    const last = tokens.at(-1);
    if (last)
      statements.push([
        ...tokens,
        { ...last, kind: 'end', text: '', column: last.column + last.text.length },
      ]);
    [tokens, depth] = [[], 0];
  }
  for (const [index, written] of codeLines(text).entries()) {
    const line = latinLetters(written).replace(LINE_NUMBER, ({ length }) => ' '.repeat(length));
    if (line === '' || (aboveProgram && isTitleLine(written))) continue;
    aboveProgram = false;
    let first = true;
    for (const token of tokensOf(line, index + 1)) {
      weight += weightOf(token, tokens.at(-1));
      if (weight > MAX_TOKENS) {
        const message = `The program has more than the limit of ${grouped(MAX_TOKENS)} names, numbers and signs.`;
        problems.error(token, TOO_LARGE, message, 'Name the parts that repeat, and use the names.');
        return [];
      }
      const joined =
        depth > 0 || JOINERS.includes(tokens.at(-1)?.text ?? '') || JOINERS.includes(token.text);
      if (token.text === ';' || (first && (!joined || HEAD.test(line.slice(0, 1000))))) finish();
      first = false;
      if (token.text === ';') continue;
      if (token.text === '(' || token.text === '[') depth++;
      if (token.text === ')' || token.text === ']') depth--;
      tokens.push(token);
    }
  }
  finish();
  return statements;
}

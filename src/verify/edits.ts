/** One-edit variants of a program's text. They know no notation: its parser tells which are programs. */
import { quoted } from '../text/words';

/** Lines from `line` on, and what replaces them. */
export interface Edit {
  readonly line: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** A line of a program, without its comment. */
export interface CodeLine {
  readonly line: number;
  readonly code: string;
}

interface Token {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

type Replacer = (token: string) => string[];

/** A name, a number, an arrow or comparison, or any other single character. */
const TOKEN = /[\p{L}_][\p{L}\p{N}_]*['′]*|\d+|<-|->|=>|[!<>:]=|\S/gu;
/** What numbers a line, as "12." does. */
const LINE_NUMBER = /^\s*\d+[.:)]\s/;
/** These only hold a line together, so nothing is gained by putting them elsewhere. */
const PUNCTUATION = /^[()[\]{},;:.'"]$/;

/** A name that is only words of the machine run together, as "RRL" is, stands for those words. */
function pieces(token: string, machineWords: readonly string[]): string[] {
  const words = token.match(/.['′]*/gu)!;
  return words.every((word) => machineWords.includes(word)) ? words : [token];
}

function tokensOf(code: string, machineWords: readonly string[]): Token[] {
  const start = LINE_NUMBER.exec(code)?.[0].length ?? 0;
  const tokens: Token[] = [];
  for (const { 0: whole, index } of code.matchAll(TOKEN)) {
    if (index < start || PUNCTUATION.test(whole)) continue;
    let to = index;
    for (const text of pieces(whole, machineWords))
      tokens.push({ text, from: to, to: (to += text.length) });
  }
  return tokens;
}

const isNumber = (token: string): boolean => /^\d+$/.test(token);

/** The token with one of its numbers changed by one: R1 gives R0 and R2. */
function neighbours(token: string): string[] {
  return [...token.matchAll(/\d+/g)].flatMap(({ 0: digits, index }) =>
    [BigInt(digits) - 1n, BigInt(digits) + 1n]
      .filter((number) => number >= 0n)
      .map((number) => token.slice(0, index) + number + token.slice(index + digits.length)),
  );
}

/** What can stand for a token. A digit that is a tape symbol is both a number and a word. */
function replacer(vocabulary: readonly string[], symbols: readonly string[]): Replacer {
  const numbers = vocabulary.filter(isNumber);
  const words = vocabulary.filter((token) => !isNumber(token) || symbols.includes(token));
  return (token) => [
    ...(isNumber(token) ? numbers : []),
    ...(words.includes(token) ? words : []),
    ...neighbours(token),
  ];
}

function* changesWithin(
  code: string,
  tokens: readonly Token[],
  replacementsOf: Replacer,
): Generator<string> {
  for (const [at, { text, from, to }] of tokens.entries()) {
    const [left, right] = [code.slice(0, from), code.slice(to)];
    for (const other of replacementsOf(text)) yield left + other + right;
    yield left + right.trimStart();
    yield `${left}${text} ${text}${right}`;
    const next = tokens[at + 1];
    if (next) yield left + next.text + code.slice(to, next.from) + text + code.slice(next.to);
  }
}

/** The first and the last of the lines change places, but their numbers stay. */
function swapped(line: number, before: readonly string[]): Edit {
  const [first, last] = [before[0], before.at(-1)!];
  const moved = (text: string, place: string): string =>
    (LINE_NUMBER.exec(place)?.[0] ?? '') + text.replace(LINE_NUMBER, '');
  return { line, before, after: [moved(last, first), ...before.slice(1, -1), moved(first, last)] };
}

/**
 * Each distinct edit: a token replaced, removed, doubled or swapped with the next, and a line
 * removed, doubled or swapped with the next. A replacement is another token of the program or of
 * `machineWords`, or the same with a number one higher or lower.
 */
export function* editsOf(
  lines: readonly string[],
  codeLines: readonly CodeLine[],
  machineWords: readonly string[],
  symbols: readonly string[],
): Generator<Edit> {
  const own = codeLines.flatMap(({ code }) => [
    ...tokensOf(code, machineWords).map(({ text }) => text),
    ...(LINE_NUMBER.exec(code)?.[0].match(/\d+/) ?? []),
  ]);
  const replacementsOf = replacer([...new Set([...own, ...machineWords])], symbols);
  for (const [at, { line, code }] of codeLines.entries()) {
    const text = lines[line - 1];
    const seen = new Set([code.trimEnd(), '']);
    for (const changed of changesWithin(code, tokensOf(code, machineWords), replacementsOf)) {
      if (seen.has(changed.trimEnd())) continue;
      seen.add(changed.trimEnd());
      yield { line, before: [text], after: [(changed + text.slice(code.length)).trimEnd()] };
    }
    const next = codeLines[at + 1];
    // Of two equal lines in a row, removing or doubling either gives the same program.
    if (next?.code === code) continue;
    yield { line, before: [text], after: [] };
    yield { line, before: [text], after: [text, text] };
    if (next) yield swapped(line, lines.slice(line - 1, next.line));
  }
}

export function applyEdit(lines: readonly string[], { line, before, after }: Edit): string {
  return lines.toSpliced(line - 1, before.length, ...after).join('\n');
}

export function describeEdit({ line, before, after }: Edit): string {
  const [old, changed] = [before[0], after[0] ?? ''].map((text) => quoted(text.trim()));
  if (before.length > 1) return `lines ${line} and ${line + before.length - 1} swapped`;
  if (after.length === 1) return `line ${line} as ${changed} instead of ${old}`;
  return `line ${line}, ${old}, ${after.length === 0 ? 'removed' : 'doubled'}`;
}

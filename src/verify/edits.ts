/** One-edit variants of a program's text. They know no notation: its parser tells which are programs. */
import type { Vocabulary } from '../model/machine';
import { quoted } from '../text/words';
import { LINE_NUMBER, type Token, isNumber, neighbours, tokensOf } from './tokens';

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

type Replacer = (token: string) => string[];

/** What can stand for a token. A digit that is a tape symbol is both a number and a word. */
function replacer(
  tokens: readonly string[],
  symbols: readonly string[],
  { kinds = [] }: Vocabulary,
): Replacer {
  const kindOf = (token: string): number => kinds.findIndex((kind) => kind.test(token));
  const numbers = tokens.filter(isNumber);
  const words = tokens.filter((token) => !isNumber(token) || symbols.includes(token));
  return (token) => [
    ...(isNumber(token) ? numbers : []),
    ...(words.includes(token) ? words.filter((word) => kindOf(word) === kindOf(token)) : []),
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
 * the machine, or the same with a number one higher or lower.
 */
export function* editsOf(
  lines: readonly string[],
  codeLines: readonly CodeLine[],
  vocabulary: Vocabulary,
  symbols: readonly string[],
): Generator<Edit> {
  const own = codeLines.flatMap(({ code }) => [
    ...tokensOf(code, vocabulary).map(({ text }) => text),
    ...(LINE_NUMBER.exec(code)?.[0].match(/\d+/) ?? []),
  ]);
  const replacementsOf = replacer(
    [...new Set([...own, ...(vocabulary.words ?? [])])],
    symbols,
    vocabulary,
  );
  for (const [at, { line, code }] of codeLines.entries()) {
    const text = lines[line - 1];
    const seen = new Set([code.trimEnd(), '']);
    for (const changed of changesWithin(code, tokensOf(code, vocabulary), replacementsOf)) {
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

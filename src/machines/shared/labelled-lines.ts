/** What S and Post-Turing share: one instruction a line, with labels, numbers, comments and a title. */
import { TOO_LARGE } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { nearest } from '../../text/suggest';
import { isTitle } from '../../text/titles';
import { latinLetters } from '../../text/typography';
import { grouped } from '../../text/words';
import { uncommentedLines } from './comments';
import { type Label, LABEL_NAME } from './labels';

/** No instruction needs more; the rest of a longer line can only be a comment. */
const MAX_LINE_LENGTH = 1000;
/** How many comment signs on a line may turn out to be symbols, as in `PRINT #`. */
const MAX_SIGNS_AS_SYMBOLS = 3;

export interface Notation {
  /** The words that instructions are made of, so that a slip in one is not taken for a title. */
  readonly keywords: readonly string[];
  /** Whether the text, without label and comment, is an instruction or any other line of code. */
  isInstruction(text: string): boolean;
  /** Whether a text that is no instruction has the shape of one, and so is no title either. */
  resemblesInstruction?(text: string): boolean;
  /** Whether the comment sign that ends this text's code is an operator, as in `Y <- X % 2`. */
  hasOperator?(text: string): boolean;
}

export interface LabelledLine {
  readonly line: number;
  /** Where `text` starts. */
  readonly column: number;
  /** The line's own number, if it has one: `3.`, `3:`, `3)`, `(3)` or a bare `3`. */
  readonly number?: number;
  readonly labels: readonly Label[];
  /** Trimmed, in plain punctuation, with the letters as typed. Empty if a label stands alone. */
  readonly text: string;
}

const NUMBER = /(?:(\d{1,9})(?:\s*[.:)]|(?=\s+\S|\[))|\(\s*(\d{1,9})\s*\))\s*/y;
const LABEL = new RegExp(
  String.raw`(?:(?:\[\s*(${LABEL_NAME})\s*\]|\(\s*(${LABEL_NAME})\s*\)|<\s*(${LABEL_NAME})\s*>)(?:\s*:)?` +
    String.raw`|(${LABEL_NAME})\s*:(?!=))\s*`,
  'uy',
);

/** The code and the comment. A comment sign is a symbol where only that makes an instruction. */
function splitComment(text: string, notation: Notation): [code: string, comment: string] {
  const signs = [...text.matchAll(/#|;|%|\/\/|(?<=\s)--(?=\s+\S)/g)].map(({ index }) => index);
  if (signs.length > 0 && notation.hasOperator?.(text)) signs.shift();
  if (signs.length === 0) return [text.trimEnd(), ''];
  const cuts = [...signs, text.length].slice(0, MAX_SIGNS_AS_SYMBOLS + 1);
  const cut = cuts.find((at) => at === 0 || notation.isInstruction(text.slice(0, at).trimEnd()));
  return [text.slice(0, cut ?? signs[0]).trimEnd(), text.slice(cut ?? signs[0])];
}

function readPrefixes(full: string, line: number): Omit<LabelledLine, 'text'> {
  let at = full.length - full.trimStart().length;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const match = pattern.exec(full);
    if (!match) return undefined;
    at = pattern.lastIndex;
    return match.slice(1).find((group) => group !== undefined);
  };
  const digits = take(NUMBER);
  const labels: Label[] = [];
  for (let column = at + 1, name; (name = take(LABEL)) !== undefined; column = at + 1) {
    labels.push({ name, line, column });
  }
  return { line, column: at + 1, number: digits === undefined ? undefined : +digits, labels };
}

/** `isTitle`, less what has the shape of an instruction of these languages. */
function readsAsTitle(text: string, keywords: readonly string[]): boolean {
  if (!isTitle(text, keywords) || /^\S+\s*=[^=]|\bgo\s*to\b/i.test(latinLetters(text)))
    return false;
  const [first = '', ...rest] = latinLetters(text).split(/\s+/);
  const isKeyword = (word: string): boolean =>
    keywords.some((keyword) => keyword.toUpperCase() === word.toUpperCase());
  if (isKeyword(first)) return false;
  // "WRITE a" is an instruction, where "Exercise A" is a heading.
  if (rest.length === 1 && rest[0].length === 1) return isTitle(`${first} 1`, keywords);
  return !(nearest(first, keywords) && rest.some((word) => word.length === 1 || isKeyword(word)));
}

function isTitleLine(full: string, found: LabelledLine, notation: Notation): boolean {
  const { text, labels } = found;
  if (text === '' || notation.isInstruction(text) || notation.resemblesInstruction?.(text))
    return false;
  if (labels.length === 0 && found.number === undefined) {
    return readsAsTitle(text, notation.keywords);
  }
  // "Name: Ann" and "12.03.2026" only look as if they had a label or a number.
  const bracketed = labels.some(({ column = 1 }) => '[(<'.includes(full[column - 1]));
  if (bracketed || labels.some(({ name }) => name.length < 3)) return false;
  return /\p{L}/u.test(text)
    ? readsAsTitle(text, notation.keywords)
    : isTitle(full, notation.keywords);
}

/** The lines that hold an instruction or a label. What is no instruction is the caller's to report. */
export function readLabelledLines(
  file: TextFile,
  notation: Notation,
  problems: Diagnostics,
): LabelledLine[] {
  const result: LabelledLine[] = [];
  let aboveProgram = true;
  const lines = uncommentedLines(file.text);
  for (const [index, whole] of lines.entries()) {
    if (whole.trim() === '') continue;
    const full = whole.slice(0, MAX_LINE_LENGTH);
    const prefixes = readPrefixes(full, index + 1);
    const [text, comment] = splitComment(full.slice(prefixes.column - 1), notation);
    const found = { ...prefixes, text };
    if (comment === '' && whole.trimEnd().length > MAX_LINE_LENGTH) {
      const message = `The line is longer than the limit of ${grouped(MAX_LINE_LENGTH)} characters.`;
      problems.error({ line: found.line }, TOO_LARGE, message, 'Write one instruction a line.');
      continue;
    }
    if (aboveProgram && isTitleLine(full, found, notation)) continue;
    if (text !== '') aboveProgram = false;
    const afterSemicolon = comment.startsWith(';') ? comment.split(';')[1].trim() : '';
    if (text !== '' && afterSemicolon !== '' && notation.isInstruction(afterSemicolon)) {
      problems.warning(
        { line: found.line, column: full.length - comment.length + 1 },
        'instruction-in-comment',
        'A semicolon starts a comment, so the instruction after it is not run.',
        'Write one instruction a line, or start the comment with #.',
      );
    }
    result.push(found);
  }
  return result;
}

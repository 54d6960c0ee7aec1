/** Splits a typed program into headers and the fields of its rules. */
import { nearest } from '../../../text/suggest';
import { isTitle } from '../../../text/titles';
import { latinLetters, plainPunctuation } from '../../../text/typography';

export interface Field {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export interface Header extends Field {
  /** In lower case. `text` is the value. */
  readonly key: string;
}

export interface TypedLines {
  readonly headers: readonly Header[];
  /** In the order: state, read, write (or action), move, next state. */
  readonly rows: readonly (readonly Field[])[];
}

export const HEADER_KEYS = ['start', 'accept', 'reject', 'final', 'blank', 'nondeterministic'];

/** No rule needs more; the rest of a longer line can only be a comment. */
export const MAX_LINE_LENGTH = 2000;

const COMMENT_LINE = /^\s*(?:#|\/\/|;|%|```|$)/;
const RULE_NUMBER = /^\s*\d+[.)](?= +(?:\S\S|\S \S \S+ \S+ \S))/;
const HEADER = /^\s*(\p{L}+(?: \p{L}+)?)(?::| :(?! \S \S+(?: |$)))\s*/u;
const DELTA =
  /^\s*(?:δ|delta|d)?\s*\(?([^\s,()]+,.*?[^\s,])\s*\)?\s*(?:-+>|→|=>?)\s*\(?([^\s,()]+,.*)$/du;

function split(text: string, pattern: RegExp, line: number, from = 0): Field[] {
  return [...text.matchAll(pattern)].map((match) => ({
    text: match[0],
    line,
    column: from + match.index + 1,
  }));
}

const joined = (fields: readonly Field[]): Field => ({
  ...fields[0],
  text: fields.map(({ text }) => text).join(','),
});

/** `δ(q0, a) = (q1, b, R)` names the next state first. */
function deltaFields(text: string, line: number): Field[] | undefined {
  const match = DELTA.exec(text.replace(/\)\s*$/, ''));
  if (!match) return undefined;
  const [[state, ...reads], [next, ...rest]] = [1, 2].map((group) =>
    split(match[group].replace(/\)$/, ''), /[^\s,]+/g, line, match.indices![group]![0]),
  );
  if (reads.length === 0 || rest.length !== 2 * reads.length) return undefined;
  const [writes, moves] = [rest.slice(0, reads.length), rest.slice(reads.length)];
  return [state, joined(reads), joined(writes), joined(moves), next];
}

function fieldsOf(full: string, line: number): Field[] {
  // A # is a symbol too, so it starts a comment only where the rule can be complete.
  const text = full
    .replace(/(?<!\\);.*|\s\/\/.*/, '')
    .replace(RULE_NUMBER, (number) => ' '.repeat(number.length));
  if (/^\s*(?:(?:δ|delta|d)?\s*\()?[^\s,]+,/.test(text)) {
    const rule = text.replace(/(?<![,\s])\s+#(?!\s*,).*/, '');
    const bare = rule.replace(/^(\s*)\((.*)\)\s*$/, '$1 $2');
    return deltaFields(rule, line) ?? split(bare, /[^\s,]+/g, line);
  }
  const fields = split(text, /\S+/g, line);
  const comment = fields.findIndex((field, index) => index >= 4 && field.text.startsWith('#'));
  if (comment >= 0) fields.length = comment;
  // The breakpoint of morphett.info.
  if (fields.length === 6 && fields[5].text === '!') fields.pop();
  // Books print "Dq0" for "D q0".
  if (fields.length === 3 && /^.q_?[\p{N}\p{Lu}{]/u.test(fields[2].text)) {
    const glued = fields.pop()!;
    fields.push({ ...glued, text: glued.text[0] });
    fields.push({ line, column: glued.column + 1, text: glued.text.slice(1) });
  }
  return fields;
}

/** Whether a line that reads like a title could also be a rule or a header, however mistyped. */
function resemblesRule(row: readonly Field[], states: ReadonlySet<string>): boolean {
  const words = row.map(({ text }) => text);
  const [first, last] = [words[0], words[words.length - 1]];
  const short = words.slice(1, -1).map((word) => /^\S(?:,\S)*$/u.test(word));
  if (states.has(first) && words.length > 1) return true;
  if (short[0] && short[1] && !/^[-:.]$/.test(words[2])) return true;
  const named = /\D/.test(last) && states.has(last);
  const header = first.endsWith(':') && !/^(?:name|title):/i.test(first);
  if (header && nearest(first.slice(0, -1), HEADER_KEYS)) return true;
  return named && (header || short.includes(true) || !/^\p{Lu}|:$/u.test(first));
}

function withoutTitle(rows: Field[][], lines: readonly string[]): Field[][] {
  const mayBeTitle = (row: Field[]): boolean => isTitle(lines[row[0].line - 1], []);
  const top = rows.findIndex((row) => !mayBeTitle(row) || resemblesRule(row, new Set()));
  const states = new Set(
    rows.slice(Math.max(0, top)).flatMap((row) => [row[0].text, row[row.length - 1].text]),
  );
  const start = rows.findIndex((row, index) => index >= top || resemblesRule(row, states));
  return rows.slice(Math.max(0, start));
}

export function typedLines(text: string): TypedLines {
  const lines = plainPunctuation(text)
    .split('\n')
    .map((each) => each.slice(0, MAX_LINE_LENGTH));
  const headers: Header[] = [];
  const rows: Field[][] = [];
  lines.forEach((each, index) => {
    if (COMMENT_LINE.test(each)) return;
    const line = index + 1;
    const [prefix, written] = HEADER.exec(each) ?? [];
    const key =
      written &&
      latinLetters(written)
        .toLowerCase()
        .replace(/ states?$/, '');
    if (prefix && key && HEADER_KEYS.includes(key)) {
      const value = each.slice(prefix.length).replace(/\s(?:#|\/\/|;).*/, '');
      headers.push({ key, text: value.trim(), line, column: prefix.length + 1 });
    } else {
      const fields = fieldsOf(each, line);
      rows.push(fields.length > 0 ? fields : split(each, /\S+/g, line));
    }
  });
  return { headers, rows: withoutTitle(rows, lines) };
}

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
const WITH_COMMAS = /^\s*(?:(?:δ|delta|d) *\(|\( *)?[^\s,]+,/;
/** Here a comma is part of a state's name. */
const WITH_SPACES = /^\s*\S*[^\s,] +[^\s=→] +\S +[lr*] /i;
const HEADER = /^\s*(\p{L}+(?: \p{L}+)?)(?::| :(?! +\S +\S+(?: |$)))\s*/u;
const FUNCTION_NAME = /^\s*(?:(?:δ|delta|d) *)?\(/;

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
  const sign = /(?:--?>|→)(?! *,)/.exec(text) ?? /(?<=[ )])=>?(?=[ (])/.exec(text);
  if (!sign) return undefined;
  const side = (from: number, to?: number): Field[] => {
    const part = text.slice(from, to).trimEnd();
    const opening = FUNCTION_NAME.exec(part)?.[0].length ?? 0;
    const inner = opening > 0 ? part.slice(opening).replace(/\)$/, '') : part;
    return split(inner, /[^\s,]+/g, line, from + opening);
  };
  const [state, ...reads] = side(0, sign.index);
  const [next, ...rest] = side(sign.index + sign[0].length);
  if (reads.length === 0 || rest.length !== 2 * reads.length) return undefined;
  const [writes, moves] = [rest.slice(0, reads.length), rest.slice(reads.length)];
  return [state, joined(reads), joined(writes), joined(moves), next];
}

function fieldsOf(full: string, line: number): Field[] {
  // A # is a symbol too, so it starts a comment only where the rule can be complete.
  const text = full
    .replace(/(?<!\\);.*|\s\/\/.*/, '')
    .replace(RULE_NUMBER, (number) => ' '.repeat(number.length));
  if (WITH_COMMAS.test(text) && !WITH_SPACES.test(text)) {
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

const isSymbols = (word: string): boolean => /^\S(?:,\S)*$/u.test(word);

/** Whether a line that reads like a title could also be a rule or a header, however mistyped. */
function resemblesRule(row: readonly Field[], isState: (name: string) => boolean): boolean {
  const words = row.map(({ text }) => text);
  const [first, last] = [words[0], words[words.length - 1]];
  const short = words.slice(1, -1).map(isSymbols);
  if (isState(first) && words.length > 1) return true;
  if (short[0] && short[1] && !/^[-:.]$/.test(words[2])) return true;
  const header =
    words.slice(0, 2).some((word) => word.endsWith(':')) && !/^(?:name|title):/i.test(first);
  if (first.endsWith(':') && nearest(first.slice(0, -1), HEADER_KEYS)) return true;
  const named = /\D/.test(last) && isState(last);
  return named && (header || short.includes(true) || !/^\p{Lu}|:$/u.test(first));
}

function withoutTitle(rows: Field[][], lines: readonly string[]): Field[][] {
  const rowsNaming = new Map<string, Field[][]>();
  for (const row of rows.filter((each) => each.length > 3 && isSymbols(each[1].text))) {
    for (const { text } of [row[0], row[row.length - 1]]) {
      if (!rowsNaming.get(text)?.push(row)) rowsNaming.set(text, [row]);
    }
  }
  const start = rows.findIndex((row) => {
    const namedElsewhere = (name: string): boolean =>
      rowsNaming.get(name)?.some((other) => other !== row) ?? false;
    return !isTitle(lines[row[0].line - 1], []) || resemblesRule(row, namedElsewhere);
  });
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
        .replace(/(?:ing)?(?: states?)?$/, '');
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

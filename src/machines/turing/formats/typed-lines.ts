/** Splits a typed program into headers and the fields of its rules. */
import type { Position } from '../../../text/diagnostics';
import { nearest } from '../../../text/suggest';
import { isTitle } from '../../../text/titles';
import { latinLetters, plainPunctuation } from '../../../text/typography';
import { isMove } from './typed-moves';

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
  /** The semicolons that follow a rule and hide what looks like another. */
  readonly hidden: readonly Position[];
}

export const HEADER_KEYS = ['start', 'accept', 'reject', 'final', 'blank', 'nondeterministic'];

/** No rule needs more; the rest of a longer line can only be a comment. */
export const MAX_LINE_LENGTH = 2000;

const COMMENT_LINE = /^\s*(?:#|\/\/|;|%|```|$)/;
const RULE_NUMBER = /^\s*\d+[.)](?= +(?:\S\S|\S \S \S+ \S+ \S))/;
const WITH_COMMAS = /^\s*(?:(?:δ|delta|d) *\(|\( *)?[^\s,]+,/;
/** Here a comma is part of a state's name. */
const WITH_SPACES = /^\s*\S*[^\s,] +[^\s=→] +\S +[lr*] /i;
const HEADER = /^\s*(\p{L}+(?: \p{L}+)?)(?:[:=]| [:=](?! +\S +\S+(?: |$)))\s*/u;
const BRACKETED = /^(\s*)(?:\((.*)\)|<(.*)>|\[(.*)\]|\{(.*)\})[,.]?\s*$/;
const ARROW = /^(?:--?>|→)$/;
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

/** What follows an arrow, as write, move and next state. The place of the moves tells its order. */
function afterArrow(items: readonly Field[], tapes: number): Field[] {
  const nextIsLast = items.slice(tapes, -1).every(isMove) && !items.slice(-tapes).every(isMove);
  const [next, rest] = nextIsLast
    ? [items.at(-1)!, items.slice(0, -1)]
    : [items[0], items.slice(1)];
  return [joined(rest.slice(0, tapes)), joined(rest.slice(tapes)), next];
}

/** `δ(q0, a) = (q1, b, R)`, or `q0, a -> b, R, q1`. */
function deltaFields(text: string, line: number): Field[] | undefined {
  const sign = /(?:--?>|→)(?! *,)/.exec(text) ?? /(?<=[ )])=>?(?=[ (])/.exec(text);
  if (!sign) return undefined;
  const side = (from: number, to?: number): Field[] => {
    const part = text.slice(from, to).trimEnd();
    const opening = FUNCTION_NAME.exec(part)?.[0].length ?? 0;
    const inner = opening > 0 ? part.slice(opening).replace(/\)[,.]?$/, '') : part;
    return split(inner, /[^\s,]+/g, line, from + opening);
  };
  const [state, ...reads] = side(0, sign.index);
  const items = side(sign.index + sign[0].length);
  if (reads.length === 0 || items.length !== 2 * reads.length + 1) return undefined;
  return [state, joined(reads), ...afterArrow(items, reads.length)];
}

/** The rule without brackets around all of it. Those that close within its first word are a name's. */
function unbracketed(text: string): string {
  const [, indent, ...groups] = BRACKETED.exec(text) ?? [];
  const inner = groups.find((group) => group !== undefined);
  const words = inner?.match(/[^\s,]+/g) ?? [];
  if (inner === undefined || words.length < 4) return text;
  const closing = text[indent.length + 1 + inner.length];
  return !words[0]!.includes(closing) ? `${indent} ${inner}` : text;
}

function fieldsOf(full: string, line: number): Field[] {
  // A # is a symbol too, so it starts a comment only where the rule can be complete.
  const text = full
    .replace(/(?<!\\);.*|\s\/\/.*/, '')
    .replace(RULE_NUMBER, (number) => ' '.repeat(number.length));
  if (WITH_COMMAS.test(text) && !WITH_SPACES.test(text)) {
    const rule = text.replace(/(?<![,\s])\s+#(?!\s*,).*/, '');
    return deltaFields(rule, line) ?? split(unbracketed(rule), /[^\s,]+/g, line);
  }
  const fields = split(unbracketed(text), /\S+/g, line);
  const comment = fields.findIndex((field, index) => index >= 4 && field.text.startsWith('#'));
  if (comment >= 0) fields.length = comment;
  // The breakpoint of morphett.info.
  if (fields.length === 6 && fields[5].text === '!') fields.pop();
  // With a move in both places, as in "q0 a -> b R L", the order is anyone's guess.
  if (fields.length === 6 && ARROW.test(fields[2].text) && isMove(fields[4]) !== isMove(fields[5]))
    return [fields[0], fields[1], ...afterArrow(fields.slice(3), 1)];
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
  if (/^(?:blank|empty)\b/i.test(first) && isSymbols(last)) return true;
  const named = /\D/.test(last) && isState(last);
  const keyed = HEADER_KEYS.includes(first.toLowerCase());
  return named && (header || keyed || short.includes(true) || !/^\p{Lu}|:$/u.test(first));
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

/** In `q0: 1 1 R q1,` the signs are punctuation, unless the other end of some rule has them too. */
function withoutPunctuation(rows: readonly Field[][]): Field[][] {
  const sources = new Set(rows.map((row) => row[0].text));
  const targets = new Set(rows.map((row) => row[row.length - 1].text));
  const bare = (field: Field, sign: RegExp, names: ReadonlySet<string>): Field =>
    names.has(field.text) ? field : { ...field, text: field.text.replace(sign, '') };
  return rows.map((row) =>
    row.length < 4
      ? row
      : [
          bare(row[0], /(?<=.):$/, targets),
          ...row.slice(1, -1),
          bare(row[row.length - 1], /(?<=.)[,.]$/, sources),
        ],
  );
}

/** A line such as `%2 1 1 r 0` is no comment if a rule leads to the state `%2`. */
function withPercentStates(rows: Field[][], lines: readonly string[]): Field[][] {
  const candidates = new Map<string, Field[][]>();
  lines.forEach((each, index) => {
    if (!/^\s*%[^\s;]/.test(each)) return;
    const row = fieldsOf(each, index + 1);
    if (!candidates.get(row[0].text)?.push(row)) candidates.set(row[0].text, [row]);
  });
  const all = [...rows];
  for (const row of all) {
    const { text } = row[row.length - 1];
    for (const found of candidates.get(text) ?? []) all.push(found);
    candidates.delete(text);
  }
  return all.sort((a, b) => a[0].line - b[0].line);
}

function hiddenRules(rows: readonly Field[][], lines: readonly string[]): Position[] {
  return rows.flatMap(({ length, 0: { line } }) => {
    const at = lines[line - 1].search(/(?<!\\);/);
    const rest = at < 0 ? [] : fieldsOf(lines[line - 1].slice(at + 1), line);
    const isRule = rest.length === length && rest.slice(1, -1).every(({ text }) => isSymbols(text));
    return isRule ? [{ line, column: at + 1 }] : [];
  });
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
        .replace(/(?:ing)?(?: states?| symbol)?$/, '');
    if (prefix && key && HEADER_KEYS.includes(key)) {
      const value = each.slice(prefix.length).replace(/\s(?:#|\/\/|;).*/, '');
      headers.push({ key, text: value.trim(), line, column: prefix.length + 1 });
    } else {
      const fields = fieldsOf(each, line);
      rows.push(fields.length > 0 ? fields : split(each, /\S+/g, line));
    }
  });
  const rules = withoutPunctuation(withoutTitle(withPercentStates(rows, lines), lines));
  return { headers, rows: rules, hidden: hiddenRules(rules, lines) };
}

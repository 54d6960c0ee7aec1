/** One line of a URM program. */
import { Mistake } from '../../model/diagnostic';
import { nearest } from '../../text/suggest';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';

export type Kind = 'Z' | 'S' | 'T' | 'J' | 'HALT';

export interface Statement {
  readonly kind: Kind;
  /** As typed, since a jump may be to a number of any size. */
  readonly operands: readonly string[];
  /** The number in a prefix such as `I3`. */
  readonly number?: number;
}

const KINDS: ReadonlyMap<string, Kind> = new Map([
  ['Z', 'Z'],
  ['ZERO', 'Z'],
  ['S', 'S'],
  ['INC', 'S'],
  ['SUCC', 'S'],
  ['T', 'T'],
  ['C', 'T'],
  ['COPY', 'T'],
  ['MOVE', 'T'],
  ['J', 'J'],
  ['I', 'J'],
  ['JUMP', 'J'],
  ['HALT', 'HALT'],
  ['STOP', 'HALT'],
]);
export const KEYWORDS = [...KINDS.keys()].filter((word) => word.length > 1);

const FORMS: Record<Kind, readonly [operands: number, usage: string]> = {
  Z: [1, 'Z(n), which sets register n to 0'],
  S: [1, 'S(n), which adds 1 to register n'],
  T: [2, 'T(m, n), which copies register m into register n'],
  J: [3, 'J(m, n, q), which jumps to instruction q if registers m and n are equal'],
  HALT: [0, 'HALT alone'],
};

const PREFIX = /^I_?(\d{1,9})\s*[.:)=]?\s*(?=\p{L})/u;
const OPERANDS = /^(?:R?\d+(?:(?:\s*,\s*|\s+)R?\d+)*)?$/;

export function normalised(text: string): string {
  return latinLetters(latinLetters(text.normalize('NFKC')).toUpperCase());
}

function unknown(written: string, word: string): Mistake {
  const message = `${quoted(written)} is not a URM instruction.`;
  if (/\+\+|--|\bGOTO\b/.test(normalised(written))) {
    const hint = "It belongs to another register machine. Cutland's has Z, S, T and J.";
    return new Mistake('unknown-instruction', message, hint);
  }
  const near = word.length > 2 ? nearest(word, KEYWORDS) : undefined;
  const hint = near
    ? `Did you mean "${near}"?`
    : 'Use Z(n), S(n), T(m, n) or J(m, n, q). A comment starts with #.';
  return new Mistake('unknown-instruction', message, hint);
}

/** Throws a `Mistake`. */
export function parseStatement(written: string): Statement {
  const whole = normalised(written);
  const [prefix = '', number] = PREFIX.exec(whole) ?? [];
  const [, word, rest] = /^(\p{L}*)\s*(.*)$/su.exec(whole.slice(prefix.length))!;
  const kind = KINDS.get(word);
  if (!kind) throw unknown(written, word);
  const list = rest
    .replace(/[,.]$/, '')
    .replace(/^\((.*)\)$/, '$1')
    .trim();
  const operands = list.match(/\d+/g) ?? [];
  const [count, usage] = FORMS[kind];
  if (!OPERANDS.test(list) || operands.length !== count) {
    const hint = /\)\s*\S/.test(rest)
      ? 'Write one instruction a line, and start a comment with #.'
      : `Write ${usage}.`;
    throw new Mistake(
      'bad-instruction',
      `${quoted(written)} is not a valid ${kind} instruction.`,
      hint,
    );
  }
  return { kind, operands, number: number === undefined ? undefined : Number(number) };
}

/** The spellings that S and S_n share. */
import type { CommonOperation, Operation } from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import { latinLetters, plainPunctuation } from '../../text/typography';
import { quoted } from '../../text/words';
import { readTarget } from '../shared/labels';
import { nameKey, registerName } from './variables';

/** How names turn into registers and places, where a line is written out. */
export interface Names {
  register(name: string): string;
  /** A number that stands for the label's place in `target`. */
  label(name: string): number;
  /** The same for the instruction after this line's. */
  next(): number;
}

/** A line that was understood. It gives its operations once the names are known. */
export type Meaning<O> = (names: Names) => O[];

/** A line with one spelling for each sign. The parts are as typed. */
export type Form =
  | { readonly kind: 'assign'; readonly name: string; readonly value: string }
  | { readonly kind: 'if'; readonly condition: string; readonly label: string }
  | { readonly kind: 'goto'; readonly label: string };

/** What S and S_n differ in. */
export interface Language<O extends Operation> {
  readonly notation: string;
  /** Empty in S. */
  readonly alphabet: readonly string[];
  instruction(form: Form): Meaning<O> | undefined;
  macro(form: Form): Meaning<O> | undefined;
  /** What is wrong with a line that is neither, if there is something particular to say. */
  explain(form: Form): Mistake | undefined;
  /** The instructions, for a hint. */
  readonly summary: string;
}

export const KEYWORDS = ['IF', 'GOTO', 'ENDS', 'MACRO', 'END', 'HALT', 'STOP'];

/** The source of a pattern for what may be a variable. */
export const NAME = String.raw`\p{L}[\p{L}\d_]*?'*`;

const ASSIGNMENT = new RegExp(String.raw`^(${NAME})\s*(?:<--?|←|⟵|⇐|<=|:=|=(?!=))\s*(.+)$`, 'u');
const SHORTHAND = new RegExp(String.raw`^(${NAME})\s*(\+\+|--|==)$`, 'u');
const QUESTION = new RegExp(String.raw`^(${NAME})\s*\?\s*(\p{L}[\p{L}\d_]*)$`, 'u');
const JUMP = /^(?:IF\s*(.+?) ?,? ?(?:THEN\s*)?)?GO\s?TO\s*(.+)$/di;
const UNEQUAL = /!=|≠|=\/=|\/=|<>|~=|¬=|\u0338=|(?<=\s)6=/g;
const ZERO_TEST = new RegExp(String.raw`^(${NAME})\s*(!=|>|==?)\s*[0Oε]$`, 'ui');

/** Subscripts and the raised minus as plain characters. Letters stay, since they may be symbols. */
export function plainSigns(text: string): string {
  const flat = text.replace(/[₀-₉⁻]|=\u0338/g, (sign) => sign.normalize('NFKC'));
  return plainPunctuation(flat)
    .replace(/∸|-\u0307/g, '-')
    .replace(/\s+/g, ' ')
    .replace(UNEQUAL, '!=');
}

export function formOf(written: string): Form | undefined {
  const text = plainSigns(written);
  const [, condition, target] = JUMP.exec(latinLetters(text))?.indices ?? [];
  if (target) {
    const label = readTarget(text.slice(...target));
    if (label === undefined) return undefined;
    return condition
      ? { kind: 'if', condition: text.slice(...condition), label }
      : { kind: 'goto', label };
  }
  const [, changed, sign] = SHORTHAND.exec(text) ?? [];
  if (sign) {
    const value = sign === '==' ? changed : `${changed} ${sign[0]} 1`;
    return { kind: 'assign', name: changed, value };
  }
  const [, name, value] = ASSIGNMENT.exec(text) ?? [];
  if (value) return { kind: 'assign', name, value };
  // `X ? A` is a jump in one interpreter, but `Y ? X` is more likely an arrow that was lost.
  const [, tested, label] = QUESTION.exec(text) ?? [];
  if (!label || /^[XYZ]\d*$/.test(nameKey(label))) return undefined;
  return { kind: 'if', condition: `${tested} != 0`, label };
}

/** Whether two names are spellings of one variable. */
export function sameVariable(a: string, b: string): boolean {
  const [first, second] = [nameKey(a), nameKey(b)];
  return (
    first === second ||
    (/^[XYZ]/.test(first) &&
      (first === `${second}1` || second === `${first}1`) &&
      registerName(a) === registerName(b))
  );
}

/** `IF V != 0 GOTO L` or `IF V = 0 GOTO L`, whichever `op` asks for. */
export function zeroTest(
  form: Form,
  op: 'if-zero' | 'if-nonzero',
): Meaning<CommonOperation> | undefined {
  if (form.kind !== 'if') return undefined;
  const [, name, sign] = ZERO_TEST.exec(form.condition) ?? [];
  if (!sign || sign.startsWith('=') !== (op === 'if-zero')) return undefined;
  if (/6= /.test(form.condition)) {
    const message = `In ${quoted(form.condition)}, the 6 may be part of the name or, in text copied from a PDF, of a ≠.`;
    throw new Mistake('ambiguous', message, 'Write != for ≠, or put a space before the =.');
  }
  return (names) => [{ op, register: names.register(name), target: names.label(form.label) }];
}

/** `V <- V`, which takes a step and does nothing. */
export function idle(form: Form): Meaning<CommonOperation> | undefined {
  if (form.kind !== 'assign' || !sameVariable(form.name, form.value)) return undefined;
  return (names) => {
    names.register(form.name);
    return [{ op: 'goto', target: names.next() }];
  };
}

/** The macros that both languages have. */
export function commonMacro(form: Form): Meaning<CommonOperation> | undefined {
  if (form.kind === 'goto') return (names) => [{ op: 'goto', target: names.label(form.label) }];
  if (form.kind === 'if') return zeroTest(form, 'if-zero');
  const { name, value } = form;
  if (/^[0O]$/.test(nameKey(value)))
    return (names) => [{ op: 'zero', register: names.register(name) }];
  if (!/^[A-Z]\d*'*$/.test(nameKey(value))) return undefined;
  return (names) => [{ op: 'copy', register: names.register(name), source: names.register(value) }];
}

/** One line of a RAM program: an instruction or a macro. */
import { registerNumber } from '../../engines/counter/numbered-registers';
import { Mistake } from '../../model/diagnostic';
import { nearest } from '../../text/suggest';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';

export type Primitive =
  | { readonly op: 'inc'; readonly register: number }
  | { readonly op: 'dec'; readonly register: number; readonly target: number }
  | { readonly op: 'goto'; readonly target: number };

export interface Call {
  readonly op: 'call';
  readonly name: string;
  readonly args: readonly number[];
  readonly result: number;
  /** The registers below this one keep their contents. */
  readonly using: number;
}

export type Statement =
  | Primitive
  | Call
  | { readonly op: 'zero'; readonly register: number }
  | { readonly op: 'remove'; readonly from: number; readonly to: number }
  | { readonly op: 'move'; readonly from: number; readonly to: number; readonly using: number }
  | { readonly op: 'mmove'; readonly count: number; readonly from: number; readonly to: number }
  | { readonly op: 'args'; readonly args: readonly number[] }
  | { readonly op: 'program'; readonly name: string };

const USAGE: ReadonlyMap<string, string> = new Map([
  ['INC', 'INC R1'],
  ['DEC', 'DEC R1, 3'],
  ['GO', 'GO TO 0'],
  ['GOTO', 'GO TO 0'],
  ['ZERO', 'ZERO R1'],
  ['REMOVE', 'REMOVE R1 TO R2'],
  ['MOVE', 'MOVE R1 TO R2 USING R3'],
  ['MMOVE', 'MMOVE 2 FROM R1.. TO R5..'],
  ['ARGS', 'ARGS R3, R4'],
]);
export const KEYWORDS = [...USAGE.keys(), 'MACRO', 'END', 'STOP', 'HALT'];

/** The name of the program that has no instruction. */
export const EMPTY_PROGRAM = '[]';

/** What `shapeOf` makes of each instruction and built-in macro. */
const SHAPES = {
  inc: /^INC r$/,
  dec: /^DEC r (?:, )?n$/,
  goto: /^(?:GO TO|GOTO) n$/,
  zero: /^ZERO r$/,
  remove: /^REMOVE r TO r$/,
  move: /^MOVE r TO r USING r$/,
  mmove: /^MMOVE n FROM r TO r$/,
  args: /^ARGS (?:r(?: , r)*|\( r(?: , r)* \))$/,
};

/** One spelling for keywords, registers and macro names. */
export function normalised(text: string): string {
  return latinLetters(latinLetters(text.normalize('NFKC')).toUpperCase());
}

export function isMacroName(name: string): boolean {
  return /^\p{L}[\p{L}\d_]*$/u.test(name) && !KEYWORDS.includes(name) && !/^R_?\d+$/.test(name);
}

/** The line with `r` for each register and `n` for each other number, and those numbers. */
function shapeOf(text: string): { shape: string; numbers: number[] } {
  const numbers: number[] = [];
  const tokens = text.matchAll(/R\s?_?(\d+)(?:\s*\.{1,3})?|(\d+)|\p{L}+?(?=R_?\d)|\p{L}+|-+>|\S/gu);
  const shape = [...tokens].map(([token, register, number]) => {
    if (register === undefined && number === undefined) return token.replace(/-+>|→/, '->');
    numbers.push(register === undefined ? Number(number) : registerNumber(register));
    return register === undefined ? 'n' : 'r';
  });
  return { shape: shape.join(' '), numbers };
}

function parseBuiltIn(text: string): Statement | undefined {
  const { shape, numbers } = shapeOf(text);
  const [a, b, c] = numbers;
  if (SHAPES.inc.test(shape)) return { op: 'inc', register: a };
  if (SHAPES.dec.test(shape)) return { op: 'dec', register: a, target: b };
  if (SHAPES.goto.test(shape)) return { op: 'goto', target: a };
  if (SHAPES.zero.test(shape)) return { op: 'zero', register: a };
  if (SHAPES.remove.test(shape)) return { op: 'remove', from: a, to: b };
  if (SHAPES.move.test(shape)) return { op: 'move', from: a, to: b, using: c };
  if (SHAPES.mmove.test(shape)) return { op: 'mmove', count: a, from: b, to: c };
  if (SHAPES.args.test(shape)) return { op: 'args', args: numbers };
  return undefined;
}

function parseUse(name: string, rest: string): Statement {
  if (/^\*?$/.test(rest)) return { op: 'program', name };
  const { shape, numbers } = shapeOf(rest);
  if (/^\( r(?: , r)* \) -> r USING r$/.test(shape)) {
    const [result, using] = numbers.slice(-2);
    return { op: 'call', name, args: numbers.slice(0, -2), result, using };
  }
  const hint = 'Write NAME* to run it in place, or NAME(R1, R2) -> R0 USING R5.. to call it.';
  throw new Mistake('bad-instruction', 'This is not how a macro is used.', hint);
}

function unknown(written: string, word: string, macros: ReadonlyMap<string, string>): Mistake {
  const usage = USAGE.get(word);
  if (usage)
    return new Mistake(
      'bad-instruction',
      `${quoted(written)} is not a valid ${usage.split(/ [R\d]/)[0]}.`,
      `Write it like ${usage}`,
    );
  const near = nearest(word, [...USAGE.keys(), ...macros.keys()]);
  let hint = 'The instructions are INC R1; DEC R1, 3; and GO TO 0. A comment starts with #.';
  if (word === 'STOP' || word === 'HALT') hint = 'To stop, jump to the number after the last.';
  else if (near) hint = `Did you mean ${USAGE.get(near) ?? `"${macros.get(near)}"`}?`;
  else if (/[(*]/.test(written)) hint = 'Define a macro between the lines MACRO NAME and END.';
  return new Mistake('unknown-instruction', `${quoted(written)} is no instruction or macro.`, hint);
}

/** `macros` has the student's own, from the normalised name to the typed. Throws a `Mistake`. */
export function parseStatement(written: string, macros: ReadonlyMap<string, string>): Statement {
  const text = normalised(written);
  if (/^\[\s*\]\s*\*$/.test(text)) return { op: 'program', name: EMPTY_PROGRAM };
  const [name] = /^[\p{L}\d_]*/u.exec(text)!;
  if (macros.has(name)) return parseUse(name, text.slice(name.length).trim());
  const statement = parseBuiltIn(text);
  if (statement) return statement;
  throw unknown(written, name, macros);
}

/** Throws a `Mistake` if a macro's registers are not ones for which it does its job. */
export function checkSideConditions(statement: Statement): void {
  const broken = (message: string, hint: string): never => {
    throw new Mistake('side-condition', message, hint);
  };
  if (statement.op === 'remove' && statement.from === statement.to) {
    broken('REMOVE needs two different registers.', 'It would only empty this one.');
  }
  if (
    statement.op === 'move' &&
    new Set([statement.from, statement.to, statement.using]).size < 3
  ) {
    broken('MOVE needs three different registers.', 'After USING, name a register that is free.');
  }
  if (statement.op === 'mmove' && Math.abs(statement.from - statement.to) < statement.count) {
    const hint = `Start them at least ${statement.count} registers apart.`;
    broken('The two blocks of this MMOVE overlap.', hint);
  }
  if (statement.op === 'args' && statement.args.some((arg) => arg <= statement.args.length)) {
    const last = `R${statement.args.length}`;
    broken(
      `This ARGS overwrites R0 to ${last}, so it cannot read them.`,
      `Keep the arguments in registers above ${last}.`,
    );
  }
}

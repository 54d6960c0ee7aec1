/** URM programs as people type them. */
import type { CounterOperation, Listing } from '../../engines/counter/listing';
import { numberedConvention, registerNumber } from '../../engines/counter/numbered-registers';
import { Mistake } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { type LabelledLine, readLabelledLines } from '../shared/labelled-lines';
import { reporting, succeeds } from '../shared/reporting';
import { KEYWORDS, type Statement, normalised, parseStatement } from './statement';

/** The numbers that registers and instructions count from. */
export interface FirstNumbers {
  readonly register: number;
  readonly line: number;
}

interface Written extends Statement {
  readonly line: number;
  readonly column: number;
}

/** The line that opens a program in one simulator. Its closing `;;` reads as a comment. */
const WRAPPER = /^PROG\s+\S+?\s*:?$/i;

function codeLines(file: TextFile, problems: Diagnostics): LabelledLine[] {
  const notation = {
    keywords: KEYWORDS,
    isInstruction: (text: string) => WRAPPER.test(text) || succeeds(() => parseStatement(text)),
    resemblesInstruction: (text: string) =>
      /^\p{L}+\s*\(\s*\d|^\p{L}+\s+R\d/u.test(normalised(text)),
  };
  const lines = readLabelledLines(file, notation, problems);
  return lines.length > 0 && WRAPPER.test(lines[0].text) ? lines.slice(1) : lines;
}

function readStatements(lines: readonly LabelledLine[], problems: Diagnostics): Written[] {
  return lines.flatMap(({ line, column, labels, number, text }) => {
    for (const label of labels) {
      const digits = /^I_?(\d+)$/.exec(normalised(label.name))?.[1];
      const hint = 'Jump to the number of an instruction.';
      if (digits !== undefined) number = Number(digits);
      else problems.error(label, 'bad-label', 'A URM program has no labels.', hint);
    }
    if (text === '') return [];
    const statement = reporting(problems, { line, column }, () => parseStatement(text));
    return statement ? [{ ...statement, number: statement.number ?? number, line, column }] : [];
  });
}

/** Jumps count instructions. A stray number is an error only where it can mislead about a jump. */
function checkNumbering(program: readonly Written[], first: number, problems: Diagnostics): void {
  const targets = new Set(program.map(({ operands }) => Number(operands[2])));
  const jumps = program.some(({ kind }) => kind === 'J');
  let shift = 0;
  program.forEach(({ number, line }, index) => {
    if (number === undefined) return;
    const position = first + index;
    const misleads = number !== position && (targets.has(number) || (index === 0 && jumps));
    const message = `Jumps reach this instruction as number ${position}, but it has the number ${number}.`;
    const hint = `Number the instructions ${first}, ${first + 1}, ${first + 2} and so on, and mend the jumps to match.`;
    if (misleads) problems.error({ line }, 'bad-number', message, hint);
    else if (number !== position + shift && number !== position)
      problems.warning({ line }, 'bad-number', message, hint);
    shift = number - position;
  });
}

function lower(
  { kind, operands }: Statement,
  first: FirstNumbers,
  length: number,
): CounterOperation {
  const [register, other] = operands.slice(0, 2).map((digits) => {
    const number = registerNumber(digits);
    if (number >= first.register) return `R${number}`;
    const hint =
      'Count them from 1. If the course counts from 0, set the option first-register to 0.';
    throw new Mistake('bad-register', 'There is no register 0.', hint);
  });
  if (kind === 'Z') return { op: 'zero', register };
  if (kind === 'S') return { op: 'inc', register };
  if (kind === 'T') return { op: 'copy', source: register, register: other };
  if (kind === 'HALT') return { op: 'goto', target: length };
  const index = Number(operands[2]) - first.line;
  const target = index >= 0 && index < length ? index : length;
  return register === other ? { op: 'goto', target } : { op: 'if-equal', register, other, target };
}

export function readUrm(
  file: TextFile,
  first: FirstNumbers,
  problems: Diagnostics,
): Listing<CounterOperation> {
  const program = readStatements(codeLines(file, problems), problems);
  if (!problems.failed && program.length === 0) {
    const hint = 'Write one a line, such as S(1).';
    problems.error({ line: 1 }, 'empty-program', 'The file has no instructions.', hint);
  }
  if (!problems.failed) checkNumbering(program, first.line, problems);
  const instructions = program.flatMap((written) => {
    const { kind, operands, line } = written;
    const operation = reporting(problems, written, () => lower(written, first, program.length));
    const action = kind === 'HALT' ? kind : `${kind}(${operands.join(', ')})`;
    return operation ? [{ ...operation, line, action }] : [];
  });
  return {
    notation: 'URM program',
    lines: file.lines,
    length: instructions.length,
    features: [],
    instructions,
    statements: new Map(instructions.map(({ line, action }) => [line, action])),
    scratch: new Set(),
    convention: numberedConvention(first.register, first.register),
  };
}

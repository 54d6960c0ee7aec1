/** RAM programs as people type them. */
import {
  type CounterOperation,
  type Instruction,
  type Listing,
  MAX_INSTRUCTIONS,
} from '../../engines/counter/listing';
import { numberedConvention } from '../../engines/counter/numbered-registers';
import { Mistake } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { quoted } from '../../text/words';
import { type LabelledLine, readLabelledLines } from '../shared/labelled-lines';
import {
  type MacroBlock,
  isMacroBracket,
  macroHeaders,
  splitMacroBlocks,
  tooManyInstructions,
} from '../shared/macro-blocks';
import { reporting, succeeds } from '../shared/reporting';
import {
  type Definition,
  type Flat,
  Flattener,
  type Piece,
  type WrittenStatement,
  join,
  sizeOf,
} from './flatten';
import {
  KEYWORDS,
  type Statement,
  checkSideConditions,
  isMacroName,
  normalised,
  parseStatement,
} from './statement';

/** From a macro's normalised name to the typed one. */
type Names = ReadonlyMap<string, string>;

const isPrimitive = ({ op }: Statement): boolean => op === 'inc' || op === 'dec' || op === 'goto';

function codeLines(file: TextFile, problems: Diagnostics): LabelledLine[] {
  const typed = macroHeaders(file.lines).map((header) => /^[\p{L}\p{N}_]*/u.exec(header)![0]);
  const names = new Map(typed.map((name) => [normalised(name), name]));
  names.delete('');
  const notation = {
    keywords: [...KEYWORDS, ...names.values()],
    isInstruction: (text: string) =>
      isMacroBracket(text) || succeeds(() => parseStatement(text, names)),
    resemblesInstruction: (text: string) => /^\S+?[\s(]*R_?\d|\w\*$/.test(normalised(text)),
  };
  return readLabelledLines(file, notation, problems);
}

/** Jumps count instructions, so a wrong number would send them elsewhere than it seems. */
function checkNumbering(lines: readonly LabelledLine[], problems: Diagnostics): void {
  let expected = 0;
  for (const { line, number, labels, text } of lines) {
    for (const label of labels) {
      const hint = 'Jump to the number of an instruction, counting from 0.';
      problems.error(label, 'bad-label', 'A RAM program has no labels.', hint);
    }
    if (text === '') continue;
    if (number !== undefined && number !== expected) {
      const message = `This is instruction ${expected}, but it has the number ${number}.`;
      const hint = 'Number the instructions 0, 1, 2 and so on, and mend the jumps to match.';
      problems.error({ line }, 'bad-number', message, hint);
    }
    expected = (number ?? expected) + 1;
  }
}

function readBody(
  lines: readonly LabelledLine[],
  names: Names,
  problems: Diagnostics,
): WrittenStatement[] {
  checkNumbering(lines, problems);
  const code = lines.filter(({ text }) => text !== '');
  return code.flatMap(({ line, column, text }) => {
    const written = reporting(problems, { line, column }, () => {
      const statement = parseStatement(text, names);
      checkSideConditions(statement);
      if ('target' in statement && statement.target > code.length) {
        const hint = `Jump to a number from 0 to ${code.length}; ${code.length} is the stop.`;
        throw new Mistake('bad-target', 'This jump leads past the end of the program.', hint);
      }
      return { statement, line, column, text: text.replace(/\s+/g, ' ') };
    });
    return written ? [written] : [];
  });
}

function nameBlocks(blocks: readonly MacroBlock[], problems: Diagnostics): Map<string, MacroBlock> {
  const named = new Map<string, MacroBlock>();
  for (const block of blocks) {
    const name = normalised(block.header);
    if (named.has(name)) {
      const message = `The macro ${quoted(block.header)} is already defined.`;
      problems.error(block.at, 'duplicate-macro', message, 'Rename one of them.');
    } else if (isMacroName(name)) {
      named.set(name, block);
    } else {
      const message = `${quoted(block.header)} cannot be the name of a macro.`;
      const hint = 'Write MACRO and one word that is not an instruction or a register.';
      problems.error(block.at, 'bad-macro', message, hint);
    }
  }
  return named;
}

function describe(flat: Flat): string {
  if (flat.origin) return `line ${flat.origin.line}: ${flat.origin.text}`;
  return flat.op === 'goto' ? 'GO TO' : `${flat.op.toUpperCase()} R${flat.register}`;
}

function lower(
  flat: Flat,
  { statement, line, text }: WrittenStatement,
): Instruction<CounterOperation> {
  const action = isPrimitive(statement) ? text : `${text} (${describe(flat)})`;
  if (flat.op === 'goto') return { op: 'goto', target: flat.target, line, action };
  const register = `R${flat.register}`;
  return flat.op === 'inc'
    ? { op: 'inc', register, line, action }
    : { op: 'dec', register, target: flat.target, line, action };
}

function flatten(
  main: readonly WrittenStatement[],
  definitions: ReadonlyMap<string, Definition>,
  problems: Diagnostics,
): Instruction<CounterOperation>[] {
  const flattener = new Flattener(definitions);
  const pieces: Piece[] = [];
  const owners: WrittenStatement[] = [];
  for (const written of main) {
    reporting(problems, written, () => {
      const piece = flattener.piece(written.statement);
      if (owners.length + sizeOf(piece) > MAX_INSTRUCTIONS) throw tooManyInstructions();
      pieces.push(piece);
      for (let left = sizeOf(piece); left > 0; left--) owners.push(written);
    });
    if (problems.failed) return [];
  }
  return join(pieces).map((flat, index) => lower(flat, owners[index]));
}

/** The registers that only function calls use, to put others aside. */
function scratchOf(
  instructions: readonly Instruction<CounterOperation>[],
  main: readonly WrittenStatement[],
): Set<string> {
  const calls = new Set<number>();
  const named = new Set(['R0']);
  for (const { statement, line } of main) {
    if (statement.op !== 'call') continue;
    calls.add(line);
    for (const register of [...statement.args, statement.result]) named.add(`R${register}`);
  }
  const scratch = new Set<string>();
  for (const each of instructions) {
    if ('register' in each) (calls.has(each.line) ? scratch : named).add(each.register);
  }
  for (const register of named) scratch.delete(register);
  return scratch;
}

export function readRam(file: TextFile, problems: Diagnostics): Listing<CounterOperation> {
  const { main: mainLines, blocks } = splitMacroBlocks(codeLines(file, problems), problems);
  const named = nameBlocks(blocks, problems);
  const names = new Map([...named].map(([name, { header }]) => [name, header]));
  const definitions = new Map<string, Definition>();
  const main = readBody(mainLines, names, problems);
  let length = main.length;
  for (const [name, block] of named) {
    const body = readBody(block.body, names, problems);
    definitions.set(name, { block, body });
    length += body.length;
  }
  const instructions = problems.failed ? [] : flatten(main, definitions, problems);
  return {
    notation: 'RAM program',
    lines: file.lines,
    length,
    features: main
      .filter(({ statement }) => !isPrimitive(statement))
      .map(({ line }) => ({ feature: 'macros', line })),
    instructions,
    statements: new Map(main.map(({ line, text }) => [line, text])),
    scratch: scratchOf(instructions, main),
    convention: numberedConvention(1, 0),
  };
}

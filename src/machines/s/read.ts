/** S and S_n programs as people type them. */
import {
  type Listing,
  type Operation,
  type Instruction,
  registersOf,
} from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { quoted } from '../../text/words';
import { type LabelledLine, readLabelledLines } from '../shared/labelled-lines';
import { Labels } from '../shared/labels';
import {
  type MacroBlock,
  isMacroBracket,
  macroHeaders,
  splitMacroBlocks,
} from '../shared/macro-blocks';
import { reporting, succeeds } from '../shared/reporting';
import { type Body, type Definition, Expander, type Written } from './expand';
import { MacroPattern } from './macro-pattern';
import { parseStatement } from './statement';
import { KEYWORDS, type Language, formOf } from './syntax';
import { CONVENTION, nameKey } from './variables';

/** A copy with `%` or `//` and one operand after it: a remainder or a quotient, not a comment. */
const DIVISION =
  /^(?:MACRO\s+|[Mm]acro\s+)?\p{L}\w*\s*(?:<--?|←|:?=|<=)\s*\p{L}\w*\s*(?:%|\/\/)\s*(?:\p{Lu}_?\d*|\d+)(?=\s*(?:$|[#;%]|\/\/))/u;

function withoutComment(header: string): string {
  return DIVISION.exec(header)?.[0] ?? header.replace(/(?:#|;|%|\/\/).*/, '').trim();
}

/** Any letter is a local, so `Y <- l` for `Y <- 1`, or `N` for an input, would pass unnoticed. */
function warnOfUnset<O extends Operation>(
  instructions: readonly Instruction<O>[],
  problems: Diagnostics,
): void {
  const isSetter = ({ op }: Operation): boolean => ['inc', 'copy', 'prepend', 'zero'].includes(op);
  const set = new Set(instructions.filter(isSetter).map((each) => registersOf(each).at(-1)));
  for (const each of instructions) {
    const unset = registersOf(each).find((name) => !/^[XYZ]|#/.test(name) && !set.has(name));
    if (unset === undefined) continue;
    set.add(unset);
    const message = `The variable ${unset} starts at 0, and nothing gives it a value.`;
    problems.warning(each, 'unset-variable', message, 'The inputs are X1, X2, ...');
  }
}

function codeLines<O extends Operation>(
  file: TextFile,
  language: Language<O>,
  problems: Diagnostics,
): LabelledLine[] {
  const patterns = macroHeaders(file.lines).map(
    (header) => new MacroPattern(withoutComment(header), language.alphabet),
  );
  const notation = {
    keywords: [...KEYWORDS, ...patterns.flatMap(({ words }) => words)],
    isInstruction: (text: string) =>
      isMacroBracket(text) || succeeds(() => parseStatement(text, language, patterns)),
    hasOperator: (text: string) => DIVISION.test(text),
    resemblesInstruction: (text: string) =>
      /^JU?MP\s|^(?:[\p{L}\d_]+[\s(]+)?[XYZ]\d*(?![\p{L}.])/u.test(nameKey(text)),
  };
  return readLabelledLines(file, notation, problems);
}

function readHeaders<O extends Operation>(
  blocks: readonly MacroBlock[],
  language: Language<O>,
  problems: Diagnostics,
): Map<MacroPattern, MacroBlock> {
  const byShape = new Map<string, [MacroPattern, MacroBlock]>();
  for (const block of blocks) {
    reporting(problems, block.at, () => {
      const [pattern, form] = [
        new MacroPattern(block.header, language.alphabet),
        formOf(block.header),
      ];
      if (block.header === '' || (form && language.instruction(form))) {
        const message = 'A macro needs a header that is not an instruction already.';
        throw new Mistake('bad-macro', message, 'Write how it is used, as in MACRO V <- V + W.');
      }
      if (byShape.has(pattern.shape)) {
        const message = `The macro ${quoted(block.header)} is already defined.`;
        throw new Mistake('duplicate-macro', message, 'Remove or rename one of them.');
      }
      byShape.set(pattern.shape, [pattern, block]);
    });
  }
  return new Map(byShape.values());
}

export function readS<O extends Operation>(
  file: TextFile,
  language: Language<O>,
  problems: Diagnostics,
): Listing<O> {
  const split = splitMacroBlocks(codeLines(file, language, problems), problems);
  const headers = readHeaders(split.blocks, language, problems);
  const patterns = [...headers.keys()];
  let length = 0;

  const readBody = (source: readonly LabelledLine[]): Body<O> => {
    const lines: Written<O>[] = [];
    const labels = new Labels<number>(problems);
    const numbers = new Map<number, number>();
    for (const { line, column, number, text, ...found } of source) {
      for (const label of found.labels) labels.define(label, lines.length);
      if (number !== undefined && !numbers.has(number)) numbers.set(number, lines.length);
      if (text === '') continue;
      const statement = reporting(problems, { line, column }, () =>
        parseStatement(text, language, patterns),
      );
      if (statement) lines.push({ statement, line, column, text: text.replace(/\s+/g, ' ') });
    }
    length += lines.length;
    return { lines, labels, numbers };
  };

  const main = readBody(split.main);
  const definitions = new Map<MacroPattern, Definition<O>>();
  for (const [pattern, block] of headers)
    definitions.set(pattern, { block, body: readBody(block.body) });
  const expander = new Expander(definitions, problems);
  const instructions = expander.expand(main);
  warnOfUnset(instructions, problems);
  return {
    notation: language.notation,
    lines: file.lines,
    length,
    features: main.lines
      .filter(({ statement }) => statement.kind !== 'instruction')
      .map(({ line }) => ({ feature: 'macros', line })),
    instructions,
    statements: new Map(main.lines.map(({ line, text }) => [line, text])),
    scratch: expander.scratch,
    convention: CONVENTION,
  };
}

/** Post programs as people type them, with or without line numbers. */
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Parsed } from '../../model/machine';
import { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { isTitle } from '../../text/titles';
import { latinLetters, plainPunctuation } from '../../text/typography';
import { grouped, plural } from '../../text/words';
import { type Instruction, MAX_INSTRUCTIONS } from './instruction';
import type { PostListing } from './lower';
import { KEYWORDS, type TypedInstruction, parseInstruction } from './parse-instruction';
import { readExport } from './read-export';

/** No instruction needs more; the rest of a longer line can only be a comment. */
const MAX_LINE_LENGTH = 2000;

interface Line {
  readonly line: number;
  /** Without its indentation, which is `indent` long. */
  readonly text: string;
  readonly indent: number;
}

interface Attempt {
  readonly number?: number;
  /** Where the instruction starts in the line's text. */
  readonly offset: number;
  readonly result: TypedInstruction | Mistake;
}

/** Saved formats of other emulators, by a mark of their content. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*\{\s*"/, 'a JSON file of another emulator (.pstj or .pmp)'],
  [/^<CODE>/m, 'a file of another emulator, with a <CODE> section'],
  [/^\s*<(\?xml|!doctype|html|structure)/i, 'an XML or HTML document, such as a JFLAP file'],
  [/\tКоманда\tПереход/, 'a .pst file that a text editor has damaged'],
];

function codeLines(text: string): Line[] {
  // Block comments become spaces, so that positions hold. A comment line cannot open one.
  const blanked = text.replace(/(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/g, (comment) =>
    comment.startsWith('/*') && comment.endsWith('*/') ? comment.replace(/[^\n]/g, ' ') : comment,
  );
  return blanked.split('\n').flatMap((full, index) => {
    const text = full.trim();
    if (
      text === '' ||
      /^(?:#|\/\/|%|;|--(?!-* ?>)|```|\(.*\p{L}.*\)$|\{.*\}$)/u.test(text.slice(0, MAX_LINE_LENGTH))
    )
      return [];
    return [
      {
        line: index + 1,
        text: text.slice(0, MAX_LINE_LENGTH),
        indent: full.length - full.trimStart().length,
      },
    ];
  });
}

function attempt(text: string, offset: number, number?: number): Attempt {
  try {
    return { number, offset, result: parseInstruction(latinLetters(text.slice(offset))) };
  } catch (error) {
    if (error instanceof Mistake) return { number, offset, result: error };
    throw error;
  }
}

const parses = ({ result }: Attempt): boolean => !(result instanceof Mistake);

/** Reads the line as a number and an instruction. In "3 ." the full stop is the instruction. */
function attemptNumbered(text: string): Attempt | undefined {
  const [, digits, space, sign] = /^(\d+)(\s*)([.:)]\s*)?/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const bare = digits.length + space.length;
  const withSign = attempt(text, bare + (sign?.length ?? 0), Number(digits));
  return parses(withSign) || !space || !sign ? withSign : attempt(text, bare, Number(digits));
}

/** `1 2` is "mark, go to 2" unless another line shows that the file has line numbers. */
function showsNumbering({ text }: Line): boolean {
  const numbered = attemptNumbered(text);
  return numbered !== undefined && parses(numbered) && !parses(attempt(text, 0));
}

/** An instruction in words. With no line numbers, passing over it would shift every jump. */
const IN_WORDS =
  /^(?:(?:move|go|shift|step|set|put|шаг|сдвиг|поставить|стереть) (?:to the |a |the )?)?(?:left|right|mark|zero|[вн]?а?(?:лево|право)|метк[ау]|стереть)(?: (?:jump )?\d+)?$|\?.*\d|\b(?:jump|go ?to) \d/iu;

function withoutTitle(lines: Line[], numbered: boolean): Line[] {
  const start = lines.findIndex(({ text }) => {
    const plain = attempt(text, 0).result;
    if (!numbered) {
      const instruction = !(plain instanceof Mistake) && !(plain.remark && /^\p{Lu}/u.test(text));
      return instruction || IN_WORDS.test(text) || !isTitle(text, KEYWORDS);
    }
    // The numbers show a lost instruction, so anything that is not one may stand above the first.
    const found = attemptNumbered(text);
    if (found)
      return (
        parses(found) || !isTitle(text.slice(/^\d+[.)]\s/.test(text) ? found.offset : 0), KEYWORDS)
      );
    return !(plain instanceof Mistake) && !plain.remark;
  });
  return start < 0 ? lines : lines.slice(start);
}

function readInstructions(
  lines: Line[],
  numbered: boolean,
  markFirst: boolean,
  problems: Diagnostics,
): Instruction[] {
  // A jump to 0 is a stop in Polyakov's trainer, whose moves are a bare < and >.
  const zeroStops =
    !numbered ||
    lines.some(({ text }) => /^\d+\W?\s*[<>](?![-=])/.test(text) && !/^\d+[-=]/.test(text));
  let expected = 1;
  return lines.flatMap(({ line, text, indent }, index): Instruction[] => {
    const found = (numbered ? attemptNumbered(text) : undefined) ?? attempt(text, 0);
    const at = (offset: number): { line: number; column: number } => ({
      line,
      column: indent + offset + 1,
    });
    const { number, offset, result } = found;
    if (numbered && number !== expected && (number !== undefined || parses(found))) {
      const message = `This should be instruction ${expected}, but it has ${number === undefined ? 'no number' : `the number ${number}`}.`;
      problems.error(
        at(0),
        'bad-number',
        message,
        'Number the instructions 1, 2, 3 and so on, in order.',
      );
    }
    if (number !== undefined || parses(found)) expected = (number ?? expected) + 1;
    if (result instanceof Mistake) {
      if (offset === text.length)
        problems.error(
          at(0),
          'unknown-instruction',
          'This number has no instruction.',
          'Write one, or remove the line.',
        );
      else
        problems.error(at(offset + (result.offset ?? 0)), result.code, result.message, result.hint);
      return [];
    }
    for (const target of result.targets) {
      if (target.number <= lines.length && (target.number > 0 || zeroStops)) continue;
      const hint = `The program has ${plural(lines.length, 'instruction')}, numbered from 1.`;
      problems.error(
        at(offset + target.offset),
        'bad-target',
        `There is no instruction ${target.number}.`,
        hint,
      );
    }
    const targets = result.targets.map((target) => target.number);
    if (targets.length === 0 && result.operation !== 'stop') {
      targets.push(index + 2);
      if (index === lines.length - 1) {
        problems.warning(
          at(offset),
          'runs-off-the-end',
          'No instruction follows this one, so the machine crashes after it.',
          'End with stop.',
        );
      }
    }
    return [
      { operation: result.operation, targets: markFirst ? targets.reverse() : targets, line },
    ];
  });
}

export function readTyped(path: string, file: TextFile, markFirst: boolean): Parsed<PostListing> {
  const problems = new Diagnostics(path, file.lines);
  const listing = (
    notation: string,
    instructions: PostListing['instructions'] = [],
  ): Parsed<PostListing> => problems.finish(() => ({ notation, lines: file.lines, instructions }));
  const other = OTHER_FORMATS.find(([mark]) => mark.test(file.text));
  const all = codeLines(plainPunctuation(file.text));
  if (other) {
    problems.error(
      { line: 1 },
      'foreign-format',
      `The file is ${other[1]}.`,
      'Type the program as text, one instruction a line.',
    );
  } else if (all.length === 0) {
    problems.error(
      { line: 1 },
      'empty-program',
      'The file has no instructions.',
      'Write one instruction a line, such as "1. stop".',
    );
  } else if (all.length > MAX_INSTRUCTIONS) {
    problems.error(
      all[MAX_INSTRUCTIONS],
      TOO_LARGE,
      `The program has more than the limit of ${grouped(MAX_INSTRUCTIONS)} instructions.`,
    );
  }
  if (problems.failed) return listing('typed');
  const rows = readExport(file.lines, problems);
  if (rows) return listing('Polyakov text export', rows);
  const numbered = all.some(showsNumbering) || all.every(({ text }) => /^\d+[.:)]/.test(text));
  return listing(
    'typed',
    readInstructions(withoutTitle(all, numbered), numbered, markFirst, problems),
  );
}

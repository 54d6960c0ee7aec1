/** The student's own macros in RAM and S: `MACRO header`, a body, and `END`. */
import { MAX_INSTRUCTIONS, MAX_MACRO_DEPTH } from '../../engines/counter/listing';
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Diagnostics, Position } from '../../text/diagnostics';
import { latinLetters } from '../../text/typography';
import { grouped, quoted } from '../../text/words';
import type { LabelledLine } from './labelled-lines';

export interface MacroBlock {
  readonly at: Position;
  /** What follows MACRO. */
  readonly header: string;
  readonly body: LabelledLine[];
}

/** A line may be held against every header. */
const MAX_MACROS = 1000;

const OPENING = /^MACRO(?:\s+|$)/i;
const CLOSING = /^END(?:\s*MACRO)?$/i;

export function isMacroBracket(text: string): boolean {
  const latin = latinLetters(text);
  return OPENING.test(latin) || CLOSING.test(latin);
}

/** The headers in a file, found before it is read so that no use of a macro passes for a title. */
export function macroHeaders(lines: readonly string[]): string[] {
  const headers = lines.flatMap((line) => {
    const text = line.trim().slice(0, 1000);
    const opening = OPENING.exec(latinLetters(text));
    return opening ? [text.slice(opening[0].length)] : [];
  });
  return headers.slice(0, MAX_MACROS);
}

export function splitMacroBlocks(
  lines: readonly LabelledLine[],
  problems: Diagnostics,
): { main: LabelledLine[]; blocks: MacroBlock[] } {
  const main: LabelledLine[] = [];
  const blocks: MacroBlock[] = [];
  let open: MacroBlock | undefined;
  const unclosed = ({ at }: MacroBlock): void =>
    problems.error(
      at,
      'unclosed-macro',
      'This macro has no END.',
      'Write END after its last line.',
    );
  for (const line of lines) {
    const text = latinLetters(line.text);
    const opening = OPENING.exec(text);
    if (!opening && !CLOSING.test(text)) {
      (open?.body ?? main).push(line);
      continue;
    }
    if (line.labels.length > 0) (open?.body ?? main).push({ ...line, text: '' });
    if (opening) {
      if (open) unclosed(open);
      blocks.push((open = { at: line, header: line.text.slice(opening[0].length), body: [] }));
    } else if (open) {
      open = undefined;
    } else {
      const hint = 'Remove it: a program stops after its last line.';
      problems.error(line, 'stray-end', 'This END closes no MACRO.', hint);
    }
  }
  if (open) unclosed(open);
  if (blocks.length > MAX_MACROS) {
    const message = `The file defines more than the limit of ${grouped(MAX_MACROS)} macros.`;
    problems.error(blocks[MAX_MACROS].at, TOO_LARGE, message, 'Remove those that are not used.');
    return { main: [], blocks: [] };
  }
  // The empty program is legal, but more often the file is not the one that was meant.
  if (!problems.failed && main.every(({ text }) => text === '')) {
    const message = `The program has no instruction${blocks.length > 0 ? ' outside its macros' : ''}, so it stops at once.`;
    problems.warning({ line: 1 }, 'empty-program', message, 'Check that this is the right file.');
  }
  return { main, blocks };
}

export function tooManyInstructions(): Mistake {
  const message = `With its macros written out, the program is longer than the limit of ${grouped(MAX_INSTRUCTIONS)} instructions.`;
  return new Mistake(TOO_LARGE, message, 'Use a loop in place of repeated macros.');
}

/** Throws a `Mistake` if the macro cannot be written out inside those that are `active`. */
export function checkNesting(active: readonly MacroBlock[], macro: MacroBlock): void {
  if (active.includes(macro)) {
    const message = `The macro ${quoted(macro.header)} uses itself, so it can never be written out.`;
    throw new Mistake('recursive-macro', message, 'Use a loop instead.');
  }
  if (active.length >= MAX_MACRO_DEPTH) {
    const message = `Macros are nested deeper than the limit of ${MAX_MACRO_DEPTH}.`;
    throw new Mistake(TOO_LARGE, message, 'Write some of them out.');
  }
}

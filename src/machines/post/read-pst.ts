/** The binary files of K. Polyakov's Post machine trainer. */
import { TOO_LARGE } from '../../model/diagnostic';
import type { Parsed, SourceFile } from '../../model/machine';
import { decodeWindows1251 } from '../../text/decode';
import { Diagnostics, fileError } from '../../text/diagnostics';
import { latinLetters } from '../../text/typography';
import { grouped, quoted } from '../../text/words';
import { type Instruction, MAX_INSTRUCTIONS, type Operation } from './instruction';
import type { PostListing } from './lower';

const COMMANDS = new Map<string, Operation>([
  ['>', 'right'],
  ['<', 'left'],
  ['1', 'mark'],
  ['V', 'mark'],
  ['0', 'erase'],
  ['X', 'erase'],
  ['?', 'test'],
  ['.', 'stop'],
  ['!', 'stop'],
]);

export const THREE_SYMBOLS = [
  'three-symbols',
  "This program is for the three-symbol mode of Polyakov's trainer, which is not the Post machine.",
  'Switch the trainer to the two-symbol alphabet and save the program again.',
] as const;

/** The file is: the task text and the table, each after its length; five numbers; the tape. */
function locateTable(bytes: Uint8Array): { view: DataView; from: number; to: number } | undefined {
  if (bytes.length < 9) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const from = view.getUint32(0, true) + 8;
  if (from >= bytes.length || bytes[from] !== 0x09) return undefined;
  const length = view.getUint32(from - 4, true);
  return length < 2 ** 24 ? { view, from, to: from + length } : undefined;
}

export function looksLikePst(bytes: Uint8Array): boolean {
  return locateTable(bytes) !== undefined;
}

/** A row of the trainer's table, or nothing if it is empty. Only a command's first character counts. */
export function readRow(
  [command, jump]: readonly string[],
  number: number,
  line: number,
  problems: Diagnostics,
): Instruction | undefined {
  if (command === '') return undefined;
  const operation = COMMANDS.get(latinLetters(command[0]).toUpperCase());
  if (!operation) {
    problems.error(
      { line },
      'unknown-instruction',
      `${quoted(command)} is not a command.`,
      'Use > < 1 0 ? or a full stop.',
    );
    return undefined;
  }
  if (operation === 'stop') return { operation, targets: [], line };
  if (operation !== 'test') {
    if (/^\d+$/.test(jump)) return { operation, targets: [Number(jump)], line };
    if (jump !== '') {
      problems.warning(
        { line },
        'bad-target',
        `${quoted(jump)} is not a row number, so the next row follows.`,
      );
    }
    return { operation, targets: [number + 1], line };
  }
  const targets = jump.split(',').map((target) => target.trim());
  if (targets.length === 3) problems.error({ line }, ...THREE_SYMBOLS);
  else if (targets.length !== 2 || !targets.every((target) => /^\d+$/.test(target))) {
    problems.error(
      { line },
      'bad-target',
      'A test needs two row numbers.',
      'Write them with a comma, as in 4,2.',
    );
  }
  return { operation, targets: targets.map(Number), line };
}

export function readPst({ path, bytes }: SourceFile): Parsed<PostListing> {
  const { view, from, to } = locateTable(bytes)!;
  if (to + 20 > bytes.length) {
    const hint = "Save it again from Polyakov's trainer, and do not open it in a text editor.";
    return { diagnostics: [fileError(path, 'damaged-file', 'This .pst file is cut short.', hint)] };
  }
  if (view.getInt32(to + 12, true) === 3)
    return { diagnostics: [fileError(path, ...THREE_SYMBOLS)] };
  const table = decodeWindows1251(bytes.subarray(from, to)).split(/\r?\n/).slice(1);
  if (table.length > MAX_INSTRUCTIONS) {
    const message = `The table has more than the limit of ${grouped(MAX_INSTRUCTIONS)} rows.`;
    return { diagnostics: [fileError(path, TOO_LARGE, message)] };
  }
  // A jump names a row's place in the table, so the number in its first cell is not read.
  const rows = table.map((row) => [1, 2, 3].map((cell) => row.split('\t')[cell]?.trim() ?? ''));
  rows.length = rows.findLastIndex(([command]) => command !== '') + 1;
  const lines = rows.map(([command, jump, comment], index) =>
    `${index + 1}. ${command} ${jump}${comment && `  # ${comment}`}`.trimEnd(),
  );
  const problems = new Diagnostics(path, lines);
  if (rows.length === 0) problems.error({ line: 1 }, 'empty-program', 'The table has no commands.');
  const instructions = rows.map((row, index) => readRow(row, index + 1, index + 1, problems));
  return problems.finish(() => ({ notation: 'Polyakov .pst', lines, instructions }));
}

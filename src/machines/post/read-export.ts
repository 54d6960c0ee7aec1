/** The text that Polyakov's trainer exports: command, jump and comment between tabs, unnumbered. */
import type { Diagnostics } from '../../text/diagnostics';
import { isTitle } from '../../text/titles';
import type { Instruction } from './instruction';
import { KEYWORDS } from './parse-instruction';
import { readRow } from './read-pst';

const ROW = /^(?:\?\t\d+ ?(?:, ?\d+ ?)+(?:\t.*)?|[<>10.!VX]?(?:\t\d*(?:\t.*)?)? *)$/;

/** The rows, or nothing if the lines are not such a table. */
export function readExport(
  lines: readonly string[],
  problems: Diagnostics,
): (Instruction | undefined)[] | undefined {
  const top = lines.findIndex(
    (text) => text.trim() !== '' && (ROW.test(text) || !isTitle(text, KEYWORDS)),
  );
  const all = lines.map((text, index) => ({ text, line: index + 1 })).slice(Math.max(0, top));
  const filled = all.filter(({ text }) => text.trim() !== '');
  if (!filled.every(({ text }) => ROW.test(text) && text[0] !== '\t')) return undefined;
  if (!filled.some(({ text }) => /\t.*\t/.test(text))) return undefined;
  // "-> <tab> <tab> 5" is a typed instruction with its target, not a row with the comment "5".
  if (filled.some(({ text }) => /^[^?.!]\t\t+\d+\s*$/.test(text))) return undefined;
  // An empty row takes up a number, but only the trainer's own output can be trusted to mean that.
  const untouched = filled.every(({ text }) => /\t.*\t/.test(text));
  const last = filled[filled.length - 1].line;
  const rows = untouched
    ? all.filter(({ text, line }) => line <= last && /\t.*\t/.test(text))
    : filled;
  return rows.map(({ text, line }, index) => {
    const [command, jump = ''] = text.split('\t').map((cell) => cell.trim());
    return readRow([command, jump], index + 1, line, problems);
  });
}

/** The binary files of K. Polyakov's Turing machine trainer. */
import { BLANK } from '../../../model/tape';
import { decode, decodeWindows1251 } from '../../../text/decode';
import type { Diagnostics } from '../../../text/diagnostics';
import { quoted } from '../../../text/words';
import type { Move } from '../description';
import { resolveDuplicates } from './duplicates';
import { type Listing, type NamedRule, StateNames, numbered } from './listing';

/** A filled cell of the table, in which a row is a symbol and a column a state. */
interface Cell {
  readonly state: number;
  readonly symbol: string;
  readonly text: string;
}

export interface TurTable {
  readonly states: number;
  readonly cells: readonly Cell[];
  /** One for each cell, to stand for the file's text. */
  readonly lines: readonly string[];
  readonly damaged: boolean;
}

const HEADER = /\tQ1(?:\tQ2\b|\t? ?[\r\n])/;
const MOVES: Record<string, Move> = { '<': -1, '.': 0, '>': 1 };

/** The file is: the task text after its length, the column count, the table after its length... */
function intactTable(bytes: Uint8Array): string | undefined {
  if (bytes.length < 16) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const from = view.getUint32(0, true) + 12;
  if (String.fromCharCode(...bytes.subarray(from, from + 3)) !== '\tQ1') return undefined;
  const to = from + view.getUint32(from - 4, true);
  // A table that has been through an editor no longer ends where its length says.
  const ends = to + 16 <= bytes.length && bytes[to - 2] === 0x0d && bytes[to - 1] === 0x0a;
  return ends && bytes[to + 3] === 0 ? decodeWindows1251(bytes.subarray(from, to)) : undefined;
}

function hasHeader(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0x09); at >= 0; at = bytes.indexOf(0x09, at + 1)) {
    if (bytes[at + 1] === 0x51 || (bytes[at + 1] === 0 && bytes[at + 2] === 0x51)) return true;
  }
  return false;
}

/** The table, if the file has one. A text editor damages the numbers around it, but not the table. */
export function findTurTable(bytes: Uint8Array): TurTable | undefined {
  if (!hasHeader(bytes)) return undefined;
  const intact = intactTable(bytes);
  const text = intact ?? decode(bytes).text;
  const from = text.search(HEADER);
  if (from < 0) return undefined;
  const [header, ...below] = text.slice(from).split(/[\r\n]+/);
  const end = below.findIndex((row) => !/^.?\t/u.test(row) || row.includes('\0'));
  const rows = end < 0 ? below : below.slice(0, end);
  if (!intact && !rows.some((row) => /\t.[<>.]\d+(?:\t|$)/u.test(row))) return undefined;
  const cells = rows
    .flatMap((row) => {
      const [symbol, ...texts] = row.split('\t');
      return texts.map((each, index) => ({ state: index + 1, symbol: symbol.trim(), text: each }));
    })
    .filter((cell) => cell.text.trim() !== '')
    .sort((a, b) => a.state - b.state);
  // Every table has a row for the blank, as its last.
  const cutShort = !rows.some((row) => /^[ _]?\t/.test(row)) || end < 0;
  const stranded = below.slice(rows.length).some((row) => /\t.[<>.]\d/u.test(row));
  return {
    states: header.trim().split('\t').length,
    cells,
    lines: cells.map((cell) => `Q${cell.state} on ${cell.symbol || '_'}: ${cell.text}`),
    damaged: !intact && (cutShort || stranded),
  };
}

export function readTur(table: TurTable, problems: Diagnostics): Listing | undefined {
  if (table.damaged) {
    const hint = "Save it again from Polyakov's trainer, and do not open it in a text editor.";
    problems.error(
      { line: 1 },
      'damaged-file',
      'Part of the table of this .tur file is lost.',
      hint,
    );
  } else if (table.cells.length === 0) {
    problems.error({ line: 1 }, 'empty-program', 'The table has no commands.');
  }
  const symbolOf = (text: string): string => (/^[ _]?$/.test(text) ? BLANK : text);
  const written = table.cells.flatMap(({ state, symbol, text }, index): NamedRule[] => {
    const line = index + 1;
    const [, write, move, next] = /^(.)([<>.])(\d{1,6})$/u.exec(text.trimEnd()) ?? [];
    if (next === undefined || state > table.states) {
      const hint = 'A cell holds a symbol, one of < > . and a state number, as in 1>3.';
      problems.error({ line }, 'bad-rule', `${quoted(text)} is not a command.`, hint);
      return [];
    }
    const [from, to] = [`Q${state}`, `Q${Number(next)}`];
    if (Number(next) > table.states) {
      problems.warning(
        { line },
        'unknown-state',
        `The table has no state ${to}.`,
        'To stop, go to 0.',
      );
    }
    return [
      {
        from,
        reads: [symbolOf(symbol)],
        writes: [symbolOf(write)],
        moves: [MOVES[move]],
        to,
        line,
      },
    ];
  });
  const names = new StateNames();
  const start = names.id('Q1');
  const rules = numbered(resolveDuplicates(written, 'error', problems), names);
  if (names.has('Q0')) names.mark('Q0', { final: true });
  return { notation: 'Polyakov .tur', tapes: 1, start, states: names.states, rules };
}

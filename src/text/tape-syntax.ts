/** Tapes as `--tape` and `--runs` write them. */
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import type { InputTape } from '../model/run';
import {
  BLANK,
  MAX_CELLS,
  MAX_RUNS,
  type Run,
  cellCount,
  coverHead,
  pushRun,
  sliceRuns,
} from '../model/tape';
import { grouped } from './words';

export function tapeTooLarge(): Mistake {
  const limit = `${grouped(MAX_CELLS)} cells or ${grouped(MAX_RUNS)} runs of equal cells`;
  const message = `The tape is longer than the limit of ${limit}.`;
  return new Mistake(TOO_LARGE, message, 'Use smaller values.');
}

/** Runs longer than this are written with an exponent in the `--runs` syntax. */
const SPELLED_OUT = 12;

function parse(text: string, blanks: readonly string[], powers: boolean): InputTape {
  const token = powers
    ? /\s+|(\[)?(\\.|[^\\[\]^\s])(\])?(?:\^(\d+))?/suy
    : /(\[)?(\\.|[^\\[\]])(\])?/suy;
  const runs: Run[] = [];
  let head: number | undefined;
  let cells = 0;
  for (let at = 0; at < text.length; at = token.lastIndex) {
    const match = token.exec(text);
    if (match && match[2] === undefined) continue;
    if (!match || !match[1] !== !match[3] || (match[1] && (head !== undefined || match[4]))) {
      const hint =
        'Put one cell in brackets to mark the head, as in 1[1]1. Write \\[ for a bracket.';
      throw new Mistake('bad-tape', `The tape cannot be read at character ${at + 1}.`, hint, at);
    }
    const [, marked, cell, , power = '1'] = match;
    const blank = cell === '_' || cell === ' ' || blanks.includes(cell);
    if (marked) head = cells;
    cells += Number(power);
    if (cells > MAX_CELLS) throw tapeTooLarge();
    pushRun(runs, blank ? BLANK : cell.replace(/^\\/, ''), Number(power));
  }
  return { runs, head };
}

/** Reads `1[1]_1`: each character is a cell. The head defaults to the first. */
export function parseTape(text: string, blanks: readonly string[] = []): InputTape {
  const { runs, head = 0 } = parse(text, blanks, false);
  return { runs, head };
}

/** Reads `[1] 1^60 _ 11`: spaces are ignored and `^` repeats a cell. The head defaults to the machine's convention. */
export function parseRuns(text: string, blanks: readonly string[] = []): InputTape {
  return parse(text, blanks, true);
}

export function formatCell(symbol: string): string {
  return symbol === BLANK ? '_' : symbol.replace(/^[_ [\]\\]$/, '\\$&');
}

export function formatCells(runs: readonly Run[]): string {
  return runs.map(({ symbol, length }) => formatCell(symbol).repeat(length)).join('');
}

function formatRunCell(symbol: string): string {
  return /^[\s^]$/.test(symbol) ? `\\${symbol}` : formatCell(symbol);
}

function formatPowers(runs: readonly Run[]): string {
  const pieces = runs.map(({ symbol, length }) =>
    length > SPELLED_OUT
      ? `\0${formatRunCell(symbol)}^${length}\0`
      : formatRunCell(symbol).repeat(length),
  );
  return pieces.join('');
}

function aroundHead(
  { runs, head }: InputTape,
  cells: (runs: readonly Run[]) => string,
  cell: (symbol: string) => string,
): string {
  if (head === undefined) return cells(runs);
  const tape = coverHead({ runs, head });
  const [{ symbol }] = sliceRuns(tape.runs, tape.head, tape.head + 1);
  const after = sliceRuns(tape.runs, tape.head + 1, cellCount(tape.runs));
  return `${cells(sliceRuns(tape.runs, 0, tape.head))}[${cell(symbol)}]${cells(after)}`;
}

/** The inverse of `parseTape`. */
export function formatTape(tape: InputTape): string {
  return aroundHead(tape, formatCells, formatCell);
}

/** The inverse of `parseRuns`. */
export function formatRuns(tape: InputTape): string {
  // A NUL, which no text file holds, stands for "a space, unless at an end or next to another".
  return aroundHead(tape, formatPowers, formatRunCell)
    .replace(/^\0|\0$/g, '')
    .replace(/\0+/g, ' ');
}

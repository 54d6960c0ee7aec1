/** A run as rows of a picture: the tape across, time down. Its size does not grow with the run. */
import type { Frame } from '../../model/run';
import { BLANK, type Run, type Tape, cellCount, pushRun } from '../../model/tape';
import type { Datum } from '../../model/value';
import { type Replay, clamp, stateSize } from './replay';

const MAX_ROWS = 360;
const MIN_ROWS = 12;
/** All the frames sampled hold about this many runs. */
const MAX_TOTAL_SIZE = 5_000_000;
/** A row keeps about this many stretches: more than a screen has pixels for. */
const MAX_STRETCHES = 1000;
const MAX_TEXT = 4;
const GOLDEN_RATIO = 1.618033988749895;

/** Cells are numbered from the one that the head started on. `to` is exclusive. */
export interface Stretch {
  readonly symbol: string;
  readonly from: number;
  readonly to: number;
}

export interface TapeRow {
  readonly head: number;
  /** No blank ones. */
  readonly stretches: readonly Stretch[];
}

export interface Row {
  readonly step: number;
  readonly tapes: readonly TapeRow[];
  /** `size` is a number's value or a word's length. `text` is the content, if that is short. */
  readonly registers: ReadonlyMap<string, { readonly size: number; readonly text?: string }>;
}

/** The number of the cell that a tape's head is on. */
export function headCell({ positions, state }: Frame, tape: number): number {
  return positions?.[tape] ?? state.tapes[tape].head;
}

/**
 * Fewer runs over the same cells: one cell speaks for each group. Its place in the group keeps
 * changing, since a fixed one could fall on the blanks of a regular pattern every time.
 */
function thinned(runs: readonly Run[]): Run[] {
  const cells = cellCount(runs);
  const grain = Math.ceil(cells / MAX_STRETCHES);
  const kept: Run[] = [];
  let [index, end] = [0, runs[0].length];
  for (let from = 0; from < cells; from += grain) {
    const size = Math.min(grain, cells - from);
    const speaker = from + Math.floor((((from / grain) * GOLDEN_RATIO) % 1) * size);
    while (end <= speaker) end += runs[++index].length;
    pushRun(kept, runs[index].symbol, size);
  }
  return kept;
}

function tapeRow({ runs, head: offset }: Tape, head: number): TapeRow {
  const stretches: Stretch[] = [];
  let from = head - offset;
  for (const { symbol, length } of runs.length > MAX_STRETCHES ? thinned(runs) : runs) {
    if (symbol !== BLANK) stretches.push({ symbol, from, to: from + length });
    from += length;
  }
  return { head, stretches };
}

function bar(content: Datum): { size: number; text?: string } {
  const word = typeof content === 'string';
  const size = word ? content.length : Math.min(Math.abs(Number(content)), Number.MAX_VALUE);
  const short = size < (word ? MAX_TEXT + 1 : 10 ** MAX_TEXT);
  return { size, text: short ? String(content) : undefined };
}

export function rowCount({ start, last, length }: Replay): number {
  const size = Math.max(stateSize(start), stateSize(last.state));
  return Math.min(length + 1, clamp(Math.floor(MAX_TOTAL_SIZE / size), MIN_ROWS, MAX_ROWS));
}

export function* rowsOf(replay: Replay): Generator<Row> {
  for (const frame of replay.samples(rowCount(replay))) {
    const { tapes, registers } = frame.state;
    yield {
      step: frame.step,
      tapes: tapes.map((tape, index) => tapeRow(tape, headCell(frame, index))),
      registers: new Map([...registers].map(([name, content]) => [name, bar(content)])),
    };
  }
}

/** The cells of one tape that the head visits or that hold a symbol, and one more on each side. */
export function extentOf(rows: readonly Row[], tape: number): { from: number; to: number } {
  let [from, to] = [0, 1];
  for (const { head, stretches } of rows.flatMap((row) => row.tapes[tape] ?? [])) {
    from = Math.min(from, head, stretches[0]?.from ?? head);
    to = Math.max(to, head + 1, stretches.at(-1)?.to ?? head);
  }
  return { from: from - 1, to: to + 1 };
}

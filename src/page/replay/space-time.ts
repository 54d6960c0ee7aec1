/** A run as rows of a picture: the tape across, time down. Its size does not grow with the run. */
import type { Frame } from '../../model/run';
import { BLANK, type Tape, cellCount } from '../../model/tape';
import type { Datum } from '../../model/value';
import { type Replay, clamp, stateSize } from './replay';

const MAX_ROWS = 360;
const MIN_ROWS = 12;
/** All the frames sampled hold about this many runs. */
const MAX_TOTAL_SIZE = 5_000_000;
/** A row keeps about this many stretches: more than a screen has pixels for. */
const MAX_STRETCHES = 1000;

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
  /** A number's value or a word's length. */
  readonly registers: ReadonlyMap<string, number>;
}

/** The number of the cell that a tape's head is on. */
export function headCell({ positions, state }: Frame, tape: number): number {
  return positions?.[tape] ?? state.tapes[tape].head;
}

function tapeRow({ runs, head: offset }: Tape, head: number): TapeRow {
  // On a tape of very many runs, the symbol at each of some evenly spaced cells stands for its neighbours.
  const grain = runs.length > MAX_STRETCHES ? Math.ceil(cellCount(runs) / MAX_STRETCHES) : 1;
  const stretches: Stretch[] = [];
  let cells = 0;
  for (const { symbol, length } of runs) {
    const [from, to] = [cells, (cells += length)].map(
      (edge) => Math.ceil(edge / grain) * grain + head - offset,
    );
    if (symbol !== BLANK && to > from) stretches.push({ symbol, from, to });
  }
  return { head, stretches };
}

function magnitude(content: Datum): number {
  return typeof content === 'string'
    ? content.length
    : Math.min(Math.abs(Number(content)), Number.MAX_VALUE);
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
      registers: new Map([...registers].map(([name, content]) => [name, magnitude(content)])),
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

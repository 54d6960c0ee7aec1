/** The blank. It is no character, so that `_` and the space can be ordinary symbols. */
export const BLANK = '';

/** The most cells on an initial or expected tape. */
export const MAX_CELLS = 10_000_000;

/** The most runs of equal cells on any tape. */
export const MAX_RUNS = 1_000_000;

export interface Run {
  readonly symbol: string;
  readonly length: number;
}

/** Runs are never empty and neighbours differ. Those at the two ends may be blank. */
export interface Tape {
  readonly runs: readonly Run[];
  /** Offset from the first cell of the first run. It may lie outside the runs, on a blank. */
  readonly head: number;
  /** On a one-way tape, the side on which the tape ends with the runs. */
  readonly wall?: 'left' | 'right';
}

/** Appends cells, keeping the invariant of `Tape.runs`. */
export function pushRun(runs: Run[], symbol: string, length: number): void {
  if (length === 0) return;
  const last = runs.length - 1;
  if (last >= 0 && runs[last].symbol === symbol) {
    runs[last] = { symbol, length: runs[last].length + length };
  } else {
    runs.push({ symbol, length });
  }
}

export function runsOf(cells: Iterable<string>): Run[] {
  const runs: Run[] = [];
  for (const symbol of cells) pushRun(runs, symbol, 1);
  return runs;
}

export function cellCount(runs: readonly Run[]): number {
  let count = 0;
  for (const run of runs) count += run.length;
  return count;
}

export function sameRuns(a: readonly Run[], b: readonly Run[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i].symbol !== b[i].symbol || a[i].length !== b[i].length) return false;
  }
  return true;
}

/** The two-way tape without its blank ends. On a blank tape the head is at 0. */
export function trim({ runs, head }: Tape): Tape {
  const from = runs.length > 0 && runs[0].symbol === BLANK ? 1 : 0;
  const to =
    runs.length > 0 && runs[runs.length - 1].symbol === BLANK ? runs.length - 1 : runs.length;
  if (from >= to) return { runs: [], head: 0 };
  return {
    runs: to - from === runs.length ? runs : runs.slice(from, to),
    head: from === 1 ? head - runs[0].length : head,
  };
}

/** The cells at offsets `from` up to but not including `to`; those outside the runs are blank. */
export function sliceRuns(runs: readonly Run[], from: number, to: number): Run[] {
  const slice: Run[] = [];
  if (to <= from) return slice;
  pushRun(slice, BLANK, Math.max(0, Math.min(to, 0) - from));
  let start = 0;
  for (const { symbol, length } of runs) {
    if (start >= to) return slice;
    pushRun(slice, symbol, Math.max(0, Math.min(to, start + length) - Math.max(from, start)));
    start += length;
  }
  pushRun(slice, BLANK, Math.max(0, to - Math.max(from, start)));
  return slice;
}

/** The same tape with blanks added, so that the head lies within the runs. */
export function coverHead(tape: Tape): Tape {
  const cells = cellCount(tape.runs);
  if (tape.head >= 0 && tape.head < cells) return tape;
  const from = Math.min(0, tape.head);
  const runs = sliceRuns(tape.runs, from, Math.max(cells, tape.head + 1));
  return { ...tape, runs, head: tape.head - from };
}

/** The same cells with each of `blanks` turned into the blank. */
export function withBlanks(runs: readonly Run[], blanks: readonly string[]): readonly Run[] {
  if (blanks.length === 0 || !runs.some((run) => blanks.includes(run.symbol))) return runs;
  const result: Run[] = [];
  for (const { symbol, length } of runs) {
    pushRun(result, blanks.includes(symbol) ? BLANK : symbol, length);
  }
  return result;
}

/** The number of stretches of non-blank cells. */
export function countBlocks(runs: readonly Run[]): number {
  return runs.filter((run, i) => run.symbol !== BLANK && (i === 0 || runs[i - 1].symbol === BLANK))
    .length;
}

/** States as people read them. */
import type { InputTape, State } from '../model/run';
import { BLANK, type Run, type Tape, cellCount, sliceRuns, trim } from '../model/tape';
import type { Datum } from '../model/value';
import { formatDatum } from './input-syntax';
import { formatRuns, formatTape } from './tape-syntax';
import { clipped, plural } from './words';

/** A tape of more runs than this is cut down to those near the head and near the focus. */
const MAX_RUNS_SHOWN = 40;
const CONTEXT_RUNS = 8;
const MAX_REGISTERS_SHOWN = 16;

/** Drops the blank ends that say nothing: all but those against a wall. */
export function tidy(tape: Tape): Tape {
  const { runs, head, wall } = tape;
  if (wall === undefined) return trim(tape);
  if (wall === 'left')
    return runs.at(-1)?.symbol === BLANK ? { ...tape, runs: runs.slice(0, -1) } : tape;
  return runs[0]?.symbol === BLANK
    ? { runs: runs.slice(1), head: head - runs[0].length, wall }
    : tape;
}

/** The offset of the first cell in which two rows of cells differ. */
export function firstDifference(a: readonly Run[], b: readonly Run[]): number {
  let offset = 0;
  for (let i = 0; i < a.length && i < b.length && a[i].symbol === b[i].symbol; i++) {
    offset += Math.min(a[i].length, b[i].length);
    if (a[i].length !== b[i].length) break;
  }
  return offset;
}

function stretchAround(runs: readonly Run[], offset: number): [number, number] {
  let index = 0;
  for (let end = runs[0].length; end <= offset && index < runs.length - 1;)
    end += runs[++index].length;
  const from = cellCount(runs.slice(0, Math.max(0, index - CONTEXT_RUNS)));
  const to = cellCount(runs.slice(0, index + CONTEXT_RUNS + 1));
  return [Math.min(from, offset), Math.max(to, offset + 1)];
}

/**
 * The tape in the `--runs` syntax, which loses nothing. A tape of very many runs keeps those
 * around the head and around `focus`, and says how many cells are left out.
 */
export function showTape({ runs, head }: InputTape, focus?: number): string {
  if (runs.length === 0 && head === undefined) return '_';
  if (runs.length <= MAX_RUNS_SHOWN) return formatRuns({ runs, head });
  const cells = cellCount(runs);
  const points = [head, focus].filter((point) => point !== undefined).sort((a, b) => a - b);
  const stretches = (points.length > 0 ? points : [0]).map((point) => stretchAround(runs, point));
  if (stretches.length === 2 && stretches[0][1] >= stretches[1][0]) {
    stretches.splice(0, 2, [stretches[0][0], Math.max(stretches[0][1], stretches[1][1])]);
  }
  const pieces: string[] = [];
  let shown = 0;
  const skipTo = (offset: number): void => {
    if (offset > shown) pieces.push(`…${plural(offset - shown, 'cell')}…`);
  };
  for (const [from, to] of stretches) {
    skipTo(from);
    const within = head !== undefined && head >= from && head < to ? head - from : undefined;
    pieces.push(formatRuns({ runs: sliceRuns(runs, from, to), head: within }));
    shown = to;
  }
  skipTo(cells);
  return pieces.join(' ');
}

export function showDatum(datum: Datum): string {
  const text = formatDatum(datum);
  const unit = typeof datum === 'bigint' ? 'digit' : 'symbol';
  return text.length <= 60 ? text : `${clipped(text, 40)} (${plural(String(datum).length, unit)})`;
}

export function showRegisters(registers: ReadonlyMap<string, Datum>): string {
  let entries = [...registers];
  if (entries.length > MAX_REGISTERS_SHOWN) entries = entries.filter(([, value]) => value);
  const shown = entries
    .slice(0, MAX_REGISTERS_SHOWN)
    .map(([name, value]) => `${name}=${showDatum(value)}`);
  return [...shown, ...(shown.length < registers.size ? ['…'] : [])].join(' ');
}

export function showState({ tapes, registers }: State): string {
  const pieces = tapes.map((tape) => showTape(tidy(tape)));
  if (registers.size > 0) pieces.push(showRegisters(registers));
  return pieces.join('  |  ') || 'all zero';
}

/** The state in full: the first tape in the `--tape` syntax, or else the registers. */
export function formatState({ tapes, registers }: State): string {
  if (tapes.length > 0) return formatTape(tapes[0]);
  return [...registers].map(([name, value]) => `${name}=${formatDatum(value)}`).join(',');
}

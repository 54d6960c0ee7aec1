/** Why a run never ends, in words that follow "the program". */
import { lineList, plural } from '../../text/words';
import type { Recurrence } from './recurrence';
import { type Table, reachableEntries } from './table';

/** " through lines 1-2": the lines of these entries and of the rules fused to them. */
export function throughLines(table: Table, entries: Iterable<number>): string {
  const all = new Set(entries);
  const lines: number[] = [];
  for (const entry of all) {
    const rule = table.rules[entry];
    if (rule.line !== undefined) lines.push(rule.line);
    if (!rule.halt && rule.move === 0) {
      all.add(rule.next * table.symbols.length + table.codes.get(rule.write)!);
    }
  }
  return lines.length > 0 ? ` through ${lineList(lines)}` : '';
}

export function stuckReason(table: Table, entry: number): string {
  return `loops for ever on one cell${throughLines(table, [entry])}`;
}

export function runawayReason(
  table: Table,
  entries: Iterable<number>,
  rightwards: boolean,
): string {
  return `runs ${rightwards ? 'right' : 'left'} for ever${throughLines(table, entries)}`;
}

export function recurrenceReason(table: Table, { shift, period, entries }: Recurrence): string {
  if (shift !== 0) return runawayReason(table, entries, shift > 0);
  return `repeats the same ${plural(period, 'step')} for ever${throughLines(table, entries)}`;
}

/** A reason if no halting rule can be reached from `entry`, whatever the tape holds. */
export function noWayOutReason(table: Table, entry: number): string | undefined {
  const entries = reachableEntries(table, entry);
  for (const reached of entries) {
    const { halt } = table.rules[reached];
    if (halt === 'stop' || halt === 'crash') return undefined;
  }
  return `runs for ever${throughLines(table, entries)}, from which no stop can be reached`;
}

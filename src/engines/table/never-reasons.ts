/** Why a run never ends, in words that follow "the program". */
import { BLANK } from '../../model/tape';
import { lineList, listed, plural, printable, quoted } from '../../text/words';
import type { Recurrence } from './recurrence';
import { type Table, WALL, reachableEntries } from './table';
import { type WayOut, waysOut } from './ways-out';

/** A longer list of ways out helps nobody. */
const MAX_WAYS_SHOWN = 3;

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

function describeWay({ symbols, rules }: Table, { entry, moves }: WayOut): string | undefined {
  const symbol = symbols[entry % symbols.length];
  if (symbol === WALL) return 'the end of the tape';
  const cell = symbol === BLANK ? 'a blank' : printable(quoted(symbol));
  if (rules[entry].line !== undefined) return `${cell} at line ${rules[entry].line}`;
  const lines = moves.flatMap((each) => rules[each].line ?? []);
  return lines.length === moves.length ? `${cell} after ${lineList(lines)}` : undefined;
}

/** From now on, every operation begins at one of `entries`, and none of those halts. */
export function closedSetReason(table: Table, entries: ReadonlySet<number>): string {
  const loops = `runs for ever${throughLines(table, entries)}`;
  const toStop = waysOut(table, entries, 'stop');
  const ways = toStop.length > 0 ? toStop : waysOut(table, entries, 'crash');
  if (ways.length === 0) return `${loops}, from which no stop can be reached`;
  const described = new Set(ways.map((way) => describeWay(table, way)));
  if (described.size > MAX_WAYS_SHOWN || described.has(undefined)) {
    return `${loops}: its tape keeps to a fixed set of patterns, and none of them lets it halt`;
  }
  const needs = listed([...described] as string[], 'or');
  const goal = toStop.length > 0 ? 'stop' : 'halt';
  return `${loops}: to ${goal} it would have to find ${needs}, which it never will`;
}

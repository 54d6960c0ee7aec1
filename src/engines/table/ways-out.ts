/** What a run that keeps to a closed set of entries would have to meet in order to halt. */
import type { Table } from './table';

export interface WayOut {
  /** A state that the run does move into, on a symbol that it never finds there. */
  readonly entry: number;
  /** The entries of the rules that make such a move. */
  readonly moves: readonly number[];
}

/** The entry of the rule that moves or halts, at the end of the rules that leave the head in place. */
function endOfChain({ rules, symbols, codes }: Table, first: number): number | undefined {
  const chain = new Set([first]);
  for (const entry of chain) {
    const rule = rules[entry];
    if (rule.halt || rule.move !== 0) return entry;
    chain.add(rule.next * symbols.length + codes.get(rule.write)!);
  }
  return undefined;
}

/**
 * Every path to a halt of this kind leaves the states that `entries` move into for a last time.
 * These are the entries at which it can do so.
 */
export function waysOut(
  table: Table,
  entries: ReadonlySet<number>,
  halt: 'stop' | 'crash',
): WayOut[] {
  const { rules } = table;
  const width = table.symbols.length;
  const movesInto = new Map<number, Set<number>>();
  for (const entry of entries) {
    const end = endOfChain(table, entry);
    const rule = end === undefined ? undefined : rules[end];
    if (rule && !rule.halt)
      movesInto.set(rule.next, (movesInto.get(rule.next) ?? new Set<number>()).add(end!));
  }

  // Backwards from the halts, and no further than the first of those states.
  const before: (number[] | undefined)[] = [];
  const movingInto: (number[] | undefined)[] = [];
  const leading = new Set<number>();
  rules.forEach((rule, entry) => {
    if (rule.halt) {
      if (rule.halt === halt) leading.add(entry);
    } else if (rule.move === 0) {
      (before[rule.next * width + table.codes.get(rule.write)!] ??= []).push(entry);
    } else (movingInto[rule.next] ??= []).push(entry);
  });
  const ways: WayOut[] = [];
  for (const entry of leading) {
    const state = (entry - (entry % width)) / width;
    const moves = movesInto.get(state);
    if (moves) ways.push({ entry, moves: [...moves] });
    else for (const earlier of movingInto[state]?.splice(0) ?? []) leading.add(earlier);
    for (const earlier of before[entry] ?? []) leading.add(earlier);
  }
  return ways.sort((a, b) => a.entry - b.entry);
}

/**
 * Proves that a run never ends by finding a set of patterns of configurations that holds the
 * present one, that no move leads out of, and in which the machine cannot stop or crash.
 */
import type { Cursor } from '../cursor';
import { RIGHT, STRIDE, STUCK, SWEEP_RIGHT, UNFUSED } from '../fuse';
import type { Table } from '../table';
import type { Cells } from './cells';
import type { Side } from './side';
import { Triples } from './triples';

/** A way to describe configurations by patterns. It serves one search. */
export interface Patterns {
  readonly left: Side;
  readonly right: Side;
  readonly cells: Cells;
}

export interface Closure {
  /** If a closed set was found: every entry at which an operation can begin from now on. */
  readonly entries?: ReadonlySet<number>;
  readonly work: number;
}

/** The search gives up at the first pattern that may halt, or once its work passes `limit`. */
export function close(
  table: Table,
  fused: Int32Array,
  from: Cursor,
  { left, right, cells }: Patterns,
  limit: number,
): Closure {
  let work = 0;
  const load = (side: Side, stack: Int32Array, top: number): number => {
    let pattern = side.blanks;
    for (let at = 2; at <= top && work <= limit; at += 2) {
      const length = side.shorten(stack[at + 1]);
      for (let pushed = 0; pushed < length; pushed++) pattern = side.push(pattern, stack[at]);
      work += length;
    }
    return pattern;
  };

  // A configuration is the two sides and, in one number, the state's row and the head's cell.
  const rows = table.rules.length;
  const found = new Triples();
  found.id(
    load(left, from.left, from.leftTop),
    load(right, from.right, from.rightTop),
    from.code * rows + from.row,
  );
  const entries: number[] = [];
  for (let next = 0; next < found.size; next++) {
    if (work > limit) return { work };
    const row = found.third[next] % rows;
    const cell = (found.third[next] - row) / rows;
    const entry = row + cells.code(cell);
    const kind = fused[entry * STRIDE];
    entries.push(entry);
    if (kind === STUCK) continue;
    if (kind === UNFUSED) {
      if (table.rules[entry].halt === 'never') continue;
      return { work };
    }
    const written = cells.written(cell, entry, fused[entry * STRIDE + 1]);
    const nextRow = fused[entry * STRIDE + 2];
    if (kind === RIGHT || kind === SWEEP_RIGHT) {
      const behind = left.push(found.first[next], written);
      const head = right.nearest(found.second[next]) * rows + nextRow;
      right.pop(found.second[next], (ahead) => {
        work += right.cost;
        found.id(behind, ahead, head);
      });
    } else {
      const behind = right.push(found.second[next], written);
      const head = left.nearest(found.first[next]) * rows + nextRow;
      left.pop(found.first[next], (ahead) => {
        work += left.cost;
        found.id(ahead, behind, head);
      });
    }
  }
  return { entries: new Set(entries), work };
}

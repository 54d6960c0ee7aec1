/**
 * Proves that a run never ends because a configuration recurs, in place or shifted.
 *
 * Suppose that the machine is in the same state on the same symbol as at an earlier moment, and has
 * since moved d >= 0 cells to the right, going at most b cells to the left of where it was. If all
 * cells to the right of the head, and the b cells to its left, are as they were then, it will do
 * the same again, and so for ever. The same holds with the sides exchanged.
 */
import { advance } from './advance';
import type { Cursor } from './cursor';

export interface Recurrence {
  /** Cells moved to the right in each period. */
  readonly shift: number;
  readonly period: number;
  /** The entries at which the period's operations began. */
  readonly entries: readonly number[];
}

/** Comparing runs is this much cheaper than making a watched operation. */
const RUNS_PER_OPERATION = 8;

class Comparison {
  runs = 0;

  /** Whether the `cells` nearest cells of two stacks are equal. */
  sameCells(a: Int32Array, aTop: number, b: Int32Array, bTop: number, cells: number): boolean {
    for (let needed = cells; needed > 0; aTop -= 2, bTop -= 2) {
      this.runs++;
      if (a[aTop] !== b[bTop]) return false;
      const aLength = aTop === 0 ? needed : a[aTop + 1];
      const bLength = bTop === 0 ? needed : b[bTop + 1];
      if (aLength >= needed && bLength >= needed) return true;
      if (aLength !== bLength) return false;
      needed -= aLength;
    }
    return true;
  }

  sameStack(a: Int32Array, aTop: number, b: Int32Array, bTop: number): boolean {
    if (aTop !== bTop) return false;
    for (let at = aTop; at > 0; at -= 2) {
      this.runs++;
      if (a[at] !== b[at] || a[at + 1] !== b[at + 1]) return false;
    }
    return true;
  }
}

/** Runs on for up to `window` operations, watching for the present configuration to come back. */
export function watchForRecurrence(
  cursor: Cursor,
  fused: Int32Array,
  window: number,
  maxSteps: number,
): Recurrence | undefined {
  const { leftTop, rightTop, position, steps } = cursor;
  const entry = cursor.row + cursor.code;
  const left = cursor.left.slice(0, leftTop + 2);
  const right = cursor.right.slice(0, rightTop + 2);
  const compare = new Comparison();
  const entries = [entry];
  let lowest = 0;
  let highest = 0;
  while (entries.length <= window && advance(cursor, fused, 1, maxSteps)) {
    const shift = cursor.position - position;
    if (shift < lowest) lowest = shift;
    if (shift > highest) highest = shift;
    if (cursor.row + cursor.code === entry) {
      const rightwards =
        shift >= 0 &&
        compare.sameStack(right, rightTop, cursor.right, cursor.rightTop) &&
        compare.sameCells(left, leftTop, cursor.left, cursor.leftTop, -lowest);
      const leftwards =
        shift < 0 &&
        compare.sameStack(left, leftTop, cursor.left, cursor.leftTop) &&
        compare.sameCells(right, rightTop, cursor.right, cursor.rightTop, highest);
      if (rightwards || leftwards) return { shift, period: cursor.steps - steps, entries };
      if (compare.runs > window * RUNS_PER_OPERATION + leftTop + rightTop) return undefined;
    }
    entries.push(cursor.row + cursor.code);
  }
  return undefined;
}

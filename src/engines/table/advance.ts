import type { Cursor } from './cursor';
import { overCells } from './over-cells';
import { overRuns } from './over-runs';

/** A stretch this long repays laying the tape out as plain cells. */
const LONG = 1 << 15;
/** The operations that show whether a long stretch has sweeps worth skipping. */
const PROBE = 1 << 10;

/**
 * Makes up to `count` fused operations without passing `maxSteps`, and returns whether it made them
 * all. It stops early before an entry that does not move, an operation that would pass `maxSteps`,
 * or a sweep over endless blanks.
 */
export function advance(
  cursor: Cursor,
  fused: Int32Array,
  count: number,
  maxSteps: number,
): boolean {
  const end = cursor.operations + count;
  while (end - cursor.operations >= LONG) {
    const probed = cursor.operations + PROBE;
    const skipped = overRuns(cursor, fused, PROBE, maxSteps);
    if (cursor.operations < probed) return false;
    if (skipped > PROBE / 2) break;
    overCells(cursor, fused, end - probed, maxSteps);
  }
  overRuns(cursor, fused, end - cursor.operations, maxSteps);
  return cursor.operations === end;
}

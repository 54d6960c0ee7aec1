import type { Cursor } from './cursor';

// Under Jest every look-up of a global or an import is slow, so the loop uses only local names.
// The kinds are those of fuse.ts.
const RIGHT = 0;
const LEFT = 1;
const SWEEP_RIGHT = 2;
const SWEEP_LEFT = 3;
const floor = Math.floor;

/**
 * The hot loop on the stacks of runs, where a sweep is one operation. It stops as `advance` does,
 * and returns the number of cells that sweeps skipped.
 */
export function overRuns(
  cursor: Cursor,
  fused: Int32Array,
  count: number,
  maxSteps: number,
): number {
  cursor.reserve(count);
  const { left, right } = cursor;
  // The `| 0` keeps these in integer registers.
  let leftTop = cursor.leftTop | 0;
  let rightTop = cursor.rightTop | 0;
  let code = cursor.code | 0;
  let row = cursor.row | 0;
  let moved = 0;
  let skipped = 0;
  let allowed = maxSteps - cursor.steps;
  let remaining = count | 0;
  for (; remaining > 0; remaining = (remaining - 1) | 0) {
    const at = (row + code) << 2;
    const kind = fused[at];
    const write = fused[at + 1];
    const weight = fused[at + 3];
    if (weight > allowed) break;
    let cells = 1;
    if (kind === RIGHT || kind === SWEEP_RIGHT) {
      if (kind === SWEEP_RIGHT && right[rightTop] === code) {
        if (rightTop === 0) break;
        const length = right[rightTop + 1];
        cells = (length + 1) * weight <= allowed ? (length + 1) | 0 : floor(allowed / weight) | 0;
        if (cells > length) rightTop = (rightTop - 2) | 0;
        else right[rightTop + 1] = length - cells + 1;
        allowed -= (cells - 1) * weight;
        skipped += cells - 1;
      }
      if (left[leftTop] === write) {
        left[leftTop + 1] += cells;
      } else {
        leftTop = (leftTop + 2) | 0;
        left[leftTop] = write;
        left[leftTop + 1] = cells;
      }
      code = right[rightTop];
      if (--right[rightTop + 1] === 0) rightTop = (rightTop - 2) | 0;
      moved = (moved + cells) | 0;
    } else if (kind === LEFT || kind === SWEEP_LEFT) {
      if (kind === SWEEP_LEFT && left[leftTop] === code) {
        if (leftTop === 0) break;
        const length = left[leftTop + 1];
        cells = (length + 1) * weight <= allowed ? (length + 1) | 0 : floor(allowed / weight) | 0;
        if (cells > length) leftTop = (leftTop - 2) | 0;
        else left[leftTop + 1] = length - cells + 1;
        allowed -= (cells - 1) * weight;
        skipped += cells - 1;
      }
      if (right[rightTop] === write) {
        right[rightTop + 1] += cells;
      } else {
        rightTop = (rightTop + 2) | 0;
        right[rightTop] = write;
        right[rightTop + 1] = cells;
      }
      code = left[leftTop];
      if (--left[leftTop + 1] === 0) leftTop = (leftTop - 2) | 0;
      moved = (moved - cells) | 0;
    } else {
      break;
    }
    row = fused[at + 2];
    allowed -= weight;
  }
  cursor.leftTop = leftTop;
  cursor.rightTop = rightTop;
  cursor.code = code;
  cursor.row = row;
  cursor.position += moved;
  cursor.steps = maxSteps - allowed;
  cursor.operations += count - remaining;
  return skipped;
}

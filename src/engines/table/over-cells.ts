import type { Cursor } from './cursor';

/** The most cells laid out on each side of the head, and the most blanks past the tape's end. */
const SIDE = 8192;
const MARGIN = 512;
/** The kinds of fuse.ts up to this one move the head, and the odd ones move it left. */
const LAST_MOVING_KIND = 3;

const window = new Int32Array(2 * SIDE + 1);

/** Moves the nearest cells of one stack into the window, and returns the index of the farthest. */
function unpack(cursor: Cursor, fromLeft: boolean): number {
  const stack = fromLeft ? cursor.left : cursor.right;
  const step = fromLeft ? -1 : 1;
  let top = fromLeft ? cursor.leftTop : cursor.rightTop;
  let at = SIDE;
  for (let room = SIDE; room > 0;) {
    if (top === 0 && room > MARGIN) room = MARGIN;
    const code = stack[top];
    const length = stack[top + 1] < room ? stack[top + 1] : room;
    for (let done = 0; done < length; done++) window[(at += step)] = code;
    room -= length;
    if ((stack[top + 1] -= length) === 0) top -= 2;
  }
  if (fromLeft) cursor.leftTop = top;
  else cursor.rightTop = top;
  return at;
}

/** Puts the cells from `edge` up to the head back on their stack. */
function pack(cursor: Cursor, toLeft: boolean, edge: number, head: number): void {
  const step = toLeft ? 1 : -1;
  for (let at = edge; at !== head;) {
    const code = window[at];
    let length = 0;
    for (; at !== head && window[at] === code; at += step) length++;
    cursor.push(toLeft, code, length);
  }
}

/**
 * The hot loop on plain cells, which is the faster one where there is no sweep to skip. It stops as
 * `advance` does, and also at the edge of its window.
 */
export function overCells(
  cursor: Cursor,
  fused: Int32Array,
  count: number,
  maxSteps: number,
): void {
  const cells = window;
  cursor.reserve(cells.length);
  const first = unpack(cursor, true) | 0;
  const last = unpack(cursor, false) | 0;
  cells[SIDE] = cursor.code;
  let head = SIDE;
  let row = cursor.row | 0;
  let allowed = maxSteps - cursor.steps;
  let remaining = count | 0;
  for (; remaining > 0 && head > first && head < last; remaining = (remaining - 1) | 0) {
    const at = (row + cells[head]) << 2;
    const kind = fused[at];
    const weight = fused[at | 3];
    if (kind > LAST_MOVING_KIND || weight > allowed) break;
    cells[head] = fused[at | 1];
    head = (kind & 1) === 0 ? (head + 1) | 0 : (head - 1) | 0;
    row = fused[at | 2];
    allowed -= weight;
  }
  pack(cursor, true, first, head);
  pack(cursor, false, last, head);
  cursor.code = cells[head];
  cursor.row = row;
  cursor.position += head - SIDE;
  cursor.steps = maxSteps - allowed;
  cursor.operations += count - remaining;
}

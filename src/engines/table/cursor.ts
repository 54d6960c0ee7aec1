import { type Run, type Tape, coverHead } from '../../model/tape';
import { type StepRule, type Table, WALL } from './table';

/** The length kept in the bottom run of each stack, which stands for endless blanks. */
export const ENDLESS = 2 ** 29;

function grown(stack: Int32Array, needed: number): Int32Array {
  if (needed <= stack.length) return stack;
  const larger = new Int32Array(needed * 2);
  larger.set(stack);
  return larger;
}

/**
 * A running machine. The tape is the head's cell and a stack of runs on each side, nearest on top.
 * A run is two numbers, code and length; neighbouring runs differ, so equal tapes have equal stacks.
 */
export class Cursor {
  left: Int32Array = new Int32Array(1024);
  right: Int32Array = new Int32Array(1024);
  /** The index of the top run's code. At 0, only endless blanks remain on that side. */
  leftTop = 0;
  rightTop = 0;
  code = 0;
  /** The state, times the number of symbols: `row + code` is the entry that applies. */
  row = 0;
  /** Cells moved to the right since the start. */
  position = 0;
  steps = 0;
  operations = 0;

  load(table: Table, tape: Tape): void {
    const { runs, head } = coverHead(tape);
    this.leftTop = this.rightTop = this.position = this.steps = this.operations = 0;
    this.row = table.start * table.symbols.length;
    this.reserve(runs.length + 2);
    if (table.wall) this.push(table.wall.side === 'left', table.codes.get(WALL)!, 1);
    let index = 0;
    let before = head;
    for (; before >= runs[index].length; before -= runs[index++].length) {
      this.push(true, table.codes.get(runs[index].symbol)!, runs[index].length);
    }
    for (let last = runs.length - 1; last > index; last--) {
      this.push(false, table.codes.get(runs[last].symbol)!, runs[last].length);
    }
    this.code = table.codes.get(runs[index].symbol)!;
    this.push(true, this.code, before);
    this.push(false, this.code, runs[index].length - before - 1);
  }

  /** Makes room for `count` more runs on each side, and restores the endless blanks. */
  reserve(count: number): void {
    this.left = grown(this.left, this.leftTop + 2 * count + 2);
    this.right = grown(this.right, this.rightTop + 2 * count + 2);
    this.left[1] = this.right[1] = ENDLESS;
  }

  /** Applies one rule of the table, unfused. */
  apply(table: Table, rule: StepRule): void {
    this.code = table.codes.get(rule.write)!;
    this.row = rule.next * table.symbols.length;
    this.steps += rule.weight;
    if (rule.move === 0) return;
    this.reserve(1);
    this.push(rule.move > 0, this.code, 1);
    this.position += rule.move;
    if (rule.move > 0) {
      this.code = this.right[this.rightTop];
      if (--this.right[this.rightTop + 1] === 0) this.rightTop -= 2;
    } else {
      this.code = this.left[this.leftTop];
      if (--this.left[this.leftTop + 1] === 0) this.leftTop -= 2;
    }
  }

  get runCount(): number {
    return (this.leftTop + this.rightTop) / 2;
  }

  tape({ symbols, wall }: Table): Tape {
    const { left, right } = this;
    const runs: Run[] = [];
    let head = 0;
    let [leftTop, rightTop, length] = [this.leftTop, this.rightTop, 1];
    if (leftTop > 0 && left[leftTop] === this.code) {
      head = left[leftTop + 1];
      length += head;
      leftTop -= 2;
    }
    if (rightTop > 0 && right[rightTop] === this.code) {
      length += right[rightTop + 1];
      rightTop -= 2;
    }
    for (let at = 2; at <= leftTop; at += 2) {
      runs.push({ symbol: symbols[left[at]], length: left[at + 1] });
      head += left[at + 1];
    }
    runs.push({ symbol: symbols[this.code], length });
    for (let at = rightTop; at >= 2; at -= 2) {
      runs.push({ symbol: symbols[right[at]], length: right[at + 1] });
    }
    if (!wall) return { runs, head };
    // A head that crashed into the wall is shown on the last real cell.
    const onWall = symbols[this.code] === WALL ? 1 : 0;
    return wall.side === 'left'
      ? { runs: runs.slice(1), head: head - 1 + onWall, wall: 'left' }
      : { runs: runs.slice(0, -1), head: head - onWall, wall: 'right' };
  }

  push(toLeft: boolean, code: number, length: number): void {
    if (length === 0) return;
    const stack = toLeft ? this.left : this.right;
    let top = toLeft ? this.leftTop : this.rightTop;
    if (stack[top] === code) {
      stack[top + 1] += length;
      return;
    }
    top = toLeft ? (this.leftTop += 2) : (this.rightTop += 2);
    stack[top] = code;
    stack[top + 1] = length;
  }
}

import type { Instruction, Operation } from '../machines/post/instruction';
import { renumbered } from './listing';

export const LEFT = 0;
export const RIGHT = 1;
export const MARK = 2;
export const ERASE = 3;
export const TEST = 4;
export const STOP = 5;
const OPERATIONS: readonly Operation[] = ['left', 'right', 'mark', 'erase', 'test', 'stop'];
const JUMP_COUNTS = [1, 1, 1, 1, 2, 0];
/** The operation of "instruction 0", whose one jump starts the program. */
const ENTRY = 6;

/** The target of a jump that is yet to be chosen. */
export const OPEN = 0;

/**
 * A Post program in the making, which stands for every listing that completes it, under every
 * numbering. Instructions are numbered from 1 in the order in which they were added. Instruction i
 * has the jump 2i, and a test also has 2i + 1, which it takes on a mark.
 *
 * A choice for an open jump is a number: up to `STOP`, a new instruction with that
 * operation; above that, one of the instructions that exist. Every completion makes exactly one.
 */
export class Draft {
  readonly operations: Int32Array;
  readonly targets: Int32Array;
  size = 0;
  stops = 0;
  openJumps = 1;

  /** A draft can begin with all its instructions, in which the target `OPEN` leaves a jump open. */
  constructor(
    readonly length: number,
    skeleton: readonly Instruction[] = [],
  ) {
    this.operations = new Int32Array(length + 1).fill(ENTRY, 0, 1);
    this.targets = new Int32Array(2 * length + 2);
    for (const { operation, targets } of skeleton) {
      this.operations[++this.size] = OPERATIONS.indexOf(operation);
      this.targets.set(targets, 2 * this.size);
      this.openJumps += targets.filter((target) => target === OPEN).length;
      if (operation === 'stop') this.stops++;
    }
    if (this.size > 0) this.choose(0, OPERATIONS.length);
  }

  get firstChoice(): number {
    return this.size < this.length ? 0 : OPERATIONS.length;
  }

  get lastChoice(): number {
    return OPERATIONS.length + this.size - 1;
  }

  choose(jump: number, choice: number): void {
    this.openJumps--;
    if (choice >= OPERATIONS.length) {
      this.targets[jump] = choice - OPERATIONS.length + 1;
      return;
    }
    this.targets[jump] = ++this.size;
    this.operations[this.size] = choice;
    this.openJumps += JUMP_COUNTS[choice];
    if (choice === STOP) this.stops++;
  }

  /** Takes back the latest choice. */
  undo(jump: number, choice: number): void {
    this.openJumps++;
    this.targets[jump] = OPEN;
    if (choice >= OPERATIONS.length) return;
    this.size--;
    this.openJumps -= JUMP_COUNTS[choice];
    if (choice === STOP) this.stops--;
  }

  private jumpsOf(number: number): number[] {
    return [2 * number, 2 * number + 1].slice(0, JUMP_COUNTS[this.operations[number]]);
  }

  /** The instructions so far, each on the line of its number. */
  instructions(targetOf = (jump: number): number => this.targets[jump]): Instruction[] {
    return Array.from({ length: this.size }, (_, index) => ({
      operation: OPERATIONS[this.operations[index + 1]],
      targets: this.jumpsOf(index + 1).map(targetOf),
      line: index + 1,
    }));
  }

  /**
   * The instructions that a draft with no open jump can reach. They are renumbered depth first,
   * blank before mark, so the result does not depend on the order of the choices.
   */
  listing(): Instruction[] {
    return renumbered(this.instructions());
  }
}

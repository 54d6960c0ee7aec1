/**
 * Registers on a tape of marks and blanks. One that holds n is a block of n + 1 marks. Blocks are
 * one blank apart, so two blanks show where they begin. Home is the blank before the first block,
 * and a block grows by pushing those before it outward: the far end of the last never moves.
 */
import { Code } from '../code';
import { goto } from '../registers/counters';

/** A mark is written only on a blank, and only a mark is erased. */
export type MarkOperation =
  | { readonly op: 'left' | 'right' | 'mark' | 'erase' }
  | { readonly op: 'goto' | 'if-blank' | 'if-marked'; readonly target: number };

const MARK: MarkOperation = { op: 'mark' };
const ERASE: MarkOperation = { op: 'erase' };
const ifBlank = (target: number): MarkOperation => ({ op: 'if-blank', target });
const ifMarked = (target: number): MarkOperation => ({ op: 'if-marked', target });

/** Unless it says otherwise, a method starts and ends at home. */
export class Blocks extends Code<MarkOperation> {
  /** Away from the blocks, and along them. */
  private readonly out: MarkOperation;
  private readonly on: MarkOperation;

  constructor(home: 'left' | 'right') {
    super();
    this.out = { op: home };
    this.on = { op: home === 'left' ? 'right' : 'left' };
  }

  /** From the first cell of the input, where home is on the left. */
  enter(): void {
    this.add(this.out);
  }

  /** The same where home is on the right. The input moves one cell, away from the tape's end. */
  enterFromWall(blocks: number): void {
    for (let left = blocks; left > 0; left--) {
      const empty = this.label();
      this.add(ifBlank(empty), ERASE);
      this.pass(this.out);
      this.add(MARK);
      this.place(empty);
      this.add(this.out);
    }
  }

  /** Visits every cell of so many blocks. */
  visit(blocks: number): void {
    this.pass(this.on, blocks);
    this.pass(this.out, blocks);
  }

  /** However many blocks there are, leaves so many. A missing one is 0. */
  fit(blocks: number): void {
    for (let left = blocks; left > 0; left--) {
      const present = this.label();
      this.add(this.on, ifMarked(present), MARK);
      this.place(present);
      this.pass(this.on);
    }
    const [another, done] = [this.place(), this.label()];
    this.add(this.on, ifBlank(done));
    this.add(ERASE, this.on, ifMarked(this.place()), goto(another));
    this.place(done);
    this.findMark();
    this.rewind();
  }

  /** Where n is n marks, blocks may be empty, so they are counted and not found by their ends. */
  addMarks(blocks: number): void {
    for (let block = 0; block < blocks; block++) {
      for (let pushed = 0; pushed < block; pushed++) {
        this.add(MARK);
        this.pass(this.on);
        this.add(this.out, ERASE, this.on);
      }
      this.add(MARK, this.out);
      this.pass(this.out, block);
    }
  }

  /** Puts a 0 before the first block. */
  addBlock(): void {
    this.add(this.out, MARK, this.out);
  }

  inc(block: number, next: number): void {
    this.pass(this.on, block);
    const again = this.place();
    this.add(MARK, this.out, ifBlank(next), ERASE);
    this.pass(this.out);
    this.add(goto(again));
  }

  dec(block: number, ifZero: number, next: number): void {
    const { out, on } = this;
    const [zero, first] = [this.label(), this.label()];
    this.pass(on, block);
    this.add(on, on, ifBlank(zero), out);
    const again = this.place();
    this.add(ERASE, out, out, ifBlank(first), on, MARK);
    this.pass(out);
    this.add(on, goto(again));
    this.place(first);
    this.add(on, on, goto(next));
    this.place(zero);
    this.rewind();
    this.add(goto(ifZero));
  }

  /** Erases all blocks but one, and ends on its first cell, with `extra` marks more than its value. */
  leaveOnly(block: number, blocks: number, extra: 0 | 1): void {
    this.erase(block);
    this.pass(this.on);
    this.erase(blocks - block - 1);
    this.findMark();
    this.pass(this.out);
    this.add(this.on, ...(extra === 0 ? [ERASE, this.on] : []));
  }

  /** The same for the last block, which is moved back to the end of the tape. */
  leaveAtWall(blocks: number, extra: 0 | 1): void {
    const done = this.label();
    this.erase(blocks - 1);
    this.add(this.on, ERASE, ...(extra === 0 ? [this.on, ifBlank(done), ERASE] : []));
    this.pass(this.on);
    this.add(MARK);
    this.place(done);
  }

  /** To the next blank, `count` times. */
  private pass(direction: MarkOperation, count = 1): void {
    for (let left = count; left > 0; left--) this.add(direction, ifMarked(this.place()));
  }

  /** From the blank before some blocks to the blank after them. */
  private erase(count: number): void {
    for (let left = count; left > 0; left--) {
      const [again, done] = [this.place(), this.label()];
      this.add(this.on, ifBlank(done), ERASE, goto(again));
      this.place(done);
    }
  }

  /** Outward to the nearest mark. */
  private findMark(): void {
    this.add(this.out, ifBlank(this.place()));
  }

  /** Home from a mark, or from the blank after one. */
  private rewind(): void {
    const again = this.place();
    this.add(this.out, ifMarked(again), this.out, ifMarked(again), this.on);
  }
}

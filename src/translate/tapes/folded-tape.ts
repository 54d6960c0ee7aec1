/**
 * A Turing machine's tape on that of P', which ends on the right. It is folded at the first cell of
 * the input, and both halves run to the left in frames:
 *
 *     result _ … frame 1, frame 0, empty frame, trail, input
 *
 * A frame is a 1, which shows that it is in use, then a cell of the right half and a cell of the
 * left half, each as a binary code in blanks and 1s. Pieces start on the first cell of a frame.
 */
import type { From } from '../construction';
import { Jumps, add, jump, move, unlessBlank } from './jumps';

export type Half = 'right' | 'left';

/** What happens on one symbol. */
export interface Branch {
  readonly from?: From;
  write(): string[];
}

export class FoldedTape extends Jumps {
  /** The cells in a frame. */
  readonly frame: number;
  private readonly bits: number;

  /** Symbols have the codes below `codes`, and the blank has 0. */
  constructor(codes: number) {
    super();
    this.bits = (codes - 1).toString(2).length;
    this.frame = 1 + 2 * this.bits;
  }

  private offset(half: Half, bit: number): number {
    return 1 + bit + (half === 'left' ? this.bits : 0);
  }

  /** A piece that reads the cell, and goes on with the branch for its code. */
  read(
    name: string,
    half: Half,
    from: From,
    codes: number,
    branchOn: (code: number) => Branch,
  ): number {
    // For a head that is `at` cells into the frame, when the bits below `bit` spell `code`.
    const descend = (bit: number, code: number, at: number): string[] => {
      const set = code + 2 ** bit;
      if (set >= codes) {
        const branch = branchOn(code);
        const leaf = this.piece(`${name} ${half} is ${code}`, branch.from ?? from, branch.write);
        return [move(-at), jump(leaf)];
      }
      const offset = this.offset(half, bit);
      const ifSet = this.piece(`${name} ${half} bit ${bit} ${code}`, from, () =>
        descend(bit + 1, set, offset),
      );
      return [move(offset - at), unlessBlank(ifSet), ...descend(bit + 1, code, offset)];
    };
    return this.piece(`${name} ${half}`, from, () => descend(0, 0, 0));
  }

  write(half: Half, old: number, code: number): string[] {
    const words: string[] = [];
    let at = 0;
    for (let bit = 0; bit < this.bits; bit++) {
      const change = ((code >> bit) & 1) - ((old >> bit) & 1);
      if (change === 0) continue;
      words.push(move(this.offset(half, bit) - at), add(change));
      at = this.offset(half, bit);
    }
    return [...words, move(-at)];
  }

  /** One frame away from the fold, which is taken into use if it is new. */
  outward(next: number): string[] {
    return [move(-this.frame), unlessBlank(next), add(1), unlessBlank(next)];
  }

  /** One frame nearer the fold. From frame 0 there is none, and `atFold` goes on there. */
  inward(next: number, atFold: number): string[] {
    return [move(this.frame), unlessBlank(next), move(-this.frame), unlessBlank(atFold)];
  }

  /** A piece that goes by frames, outward or inward, to the first that is not in use. */
  toEnd(name: string, from: From, direction: -1 | 1, then: () => string[]): number {
    const again: number = this.piece(name, from, () => [
      move(direction * this.frame),
      unlessBlank(again),
      ...then(),
    ]);
    return again;
  }

  /** A piece that goes by cells to the next blank. */
  toBlank(name: string, from: From, direction: -1 | 1, then: () => string[]): number {
    const again: number = this.piece(name, from, () => [
      move(direction),
      unlessBlank(again),
      ...then(),
    ]);
    return again;
  }

  /** An endless loop. */
  never(): number {
    const again: number = this.piece('never', 'There is no result, so never stop.', () => [
      jump(again),
    ]);
    return again;
  }
}

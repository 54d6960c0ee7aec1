/** Writes P' programs as named pieces, each of which is written only if a jump leads to it. */
import type { From, Line } from '../construction';
import { times } from '../functions/p2-blocks';
import { checkLength } from '../limits';

const AFTER_ALL_LINES = 2 ** 32;

/**
 * In P' a jump follows an R and lands on a λ. So a test of this cell is `L R1` or `L ~R1`, and a
 * piece starts with `λ1 R r'`, which undoes its own λ.
 */
export class Jumps {
  private readonly pieces = new Map<string, { mark: number; from: From; write: () => string[] }>();

  /** The mark of a piece. `write` gives its words, and is called later, once for each name. */
  piece(name: string, from: From, write: () => string[]): number {
    if (!this.pieces.has(name)) {
      this.pieces.set(name, { mark: this.pieces.size + 1, from, write });
      checkLength(this.pieces.size);
    }
    return this.pieces.get(name)!.mark;
  }

  /**
   * Every piece ends in a jump, but for the one named `last`, which ends the run. So the others may
   * stand in any order: first those of the opening's job, then the source's lines, then the rest.
   */
  lines(opening: Line, last: string): Line[] {
    const written: (Line & { mark: number; rank: number })[] = [];
    for (const [name, { mark, from, write }] of this.pieces) {
      const text = [`λ${mark} R r'`, ...write()].filter(Boolean).join('  ');
      const rank = typeof from === 'number' ? from : from === opening.from ? 0 : AFTER_ALL_LINES;
      written.push({ text, from, mark, rank: name === last ? rank + 1 : rank });
    }
    written.sort((a, b) => a.rank - b.rank);
    const inOrder = new Map(written.map(({ mark }, index) => [mark, index + 1]));
    return [opening, ...written].map(({ text, from }) => ({
      text: text.replace(/(?<=[λR])\d+/g, (mark) => String(inOrder.get(Number(mark)))),
      from,
    }));
  }
}

export const ifBlank = (mark: number): string => `L ~R${mark}`;
export const unlessBlank = (mark: number): string => `L R${mark}`;
export const jump = (mark: number): string => `${ifBlank(mark)} ${unlessBlank(mark)}`;

/** So many cells to the right, or to the left if it is negative. */
export const move = (cells: number): string => times(cells < 0 ? 'L' : 'R', Math.abs(cells));
/** Adds to this cell. */
export const add = (amount: number): string => times(amount < 0 ? "r'" : 'r', Math.abs(amount));

/**
 * Describes the cells on one side of the head by patterns, each of which stands for many such half
 * tapes. A pattern is a number, and always tells the nearest cell.
 *
 * A proof is sound if `push` and `pop` lose no half tape: whichever one a pattern stands for, the
 * result of the same action on it is among the patterns that they give.
 */
export interface Side {
  /** The pattern of endless blanks. */
  readonly blanks: number;
  /** What one `push` or `pop` costs, in units of work. */
  readonly cost: number;
  /** A number of equal cells, bounded, that has the same effect as `length` of them when pushed. */
  shorten(length: number): number;
  push(pattern: number, cell: number): number;
  nearest(pattern: number): number;
  /** Gives `visit` each pattern that can lie behind the nearest cell, now or after a later `push`. */
  pop(pattern: number, visit: (rest: number) => void): void;
}

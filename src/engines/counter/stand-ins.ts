/**
 * Exact registers of any size, computed in floating point.
 *
 * A step moves a value by at most 1, and a program sees only which values are equal and which are
 * 0. For `span` steps, then, a gap of more than 2 * span between two values cannot close, and may
 * as well be 2 * span + 1 wide. With all such gaps narrowed the values fit in a double, the program
 * takes the same path, and each result lies nearest to the value that it came from.
 */

/** Stand-ins and spans are each at most this, so that every sum and difference is exact. */
const ROOM = 2 ** 51;
const BIG_ROOM = BigInt(ROOM);

export interface StandIns {
  readonly values: number[];
  /** The number of steps for which they are good. */
  readonly span: number;
  /** The true value for what a register holds within that many steps. */
  restore(value: number): bigint;
}

export function standInsFor(contents: readonly bigint[]): StandIns {
  if (contents.every((content) => content <= BIG_ROOM)) {
    return { values: contents.map(Number), span: ROOM, restore: BigInt };
  }
  const sorted = [...new Set([0n, ...contents])].sort((a, b) => (a < b ? -1 : 1));
  const span = Math.floor(ROOM / (2 * sorted.length)) - 1;
  const widest = BigInt(2 * span + 1);
  const anchors = [0];
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    anchors.push(anchors[i - 1] + Number(gap < widest ? gap : widest));
  }
  const anchorOf = new Map(sorted.map((content, i) => [content, anchors[i]]));
  return {
    values: contents.map((content) => anchorOf.get(content)!),
    span,
    restore(value) {
      let i = 0;
      while (i + 1 < anchors.length && anchors[i + 1] - value < value - anchors[i]) i++;
      return sorted[i] + BigInt(value - anchors[i]);
    },
  };
}

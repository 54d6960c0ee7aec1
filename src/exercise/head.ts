/** Head positions. Each is a range of offsets, which gives its generator, its test and its wording. */
import type { HeadPosition } from '../generated/exercise-file';
import { listed } from '../text/words';

export type { HeadPosition };

/** Inclusive offsets from the first non-blank cell. They can be infinite. */
export type Span = readonly [from: number, to: number];

const FAR = Number.POSITIVE_INFINITY;

const POSITIONS: Record<HeadPosition, { span(last: number): Span; words: string }> = {
  first: { span: () => [0, 0], words: 'on the first cell' },
  last: { span: (last) => [last, last], words: 'on the last cell' },
  inside: { span: (last) => [0, last], words: 'on any cell from the first to the last' },
  before: { span: () => [-1, -1], words: 'on the blank just before the first cell' },
  after: { span: (last) => [last + 1, last + 1], words: 'on the blank just after the last cell' },
  left: { span: () => [-FAR, -1], words: 'anywhere to the left' },
  right: { span: (last) => [last + 1, FAR], words: 'anywhere to the right' },
  anywhere: { span: () => [-FAR, FAR], words: 'anywhere' },
};

export function headSpan(position: HeadPosition, cells: number): Span {
  return POSITIONS[position].span(cells - 1);
}

/** On a blank tape all cells are alike, so every position holds. */
export function headMatches(
  positions: readonly HeadPosition[],
  head: number,
  cells: number,
): boolean {
  return (
    cells === 0 ||
    positions.some((position) => {
      const span = headSpan(position, cells);
      return span[0] <= head && head <= span[1];
    })
  );
}

/** Whether the head can be arbitrarily far from the written cells. */
export function isUnbounded(positions: readonly HeadPosition[] = []): boolean {
  return positions.some((position) => !headSpan(position, 1).every(Number.isFinite));
}

export function describeHead(positions: readonly HeadPosition[]): string {
  return listed(
    positions.map((position) => POSITIONS[position].words),
    'or',
  );
}

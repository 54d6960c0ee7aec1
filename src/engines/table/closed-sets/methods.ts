import { CellsWithHistory, PLAIN_CELLS } from './cells';
import type { Patterns } from './closure';
import { NGrams } from './n-grams';
import { WordLists } from './word-lists';

export interface Method {
  /**
   * Beginning now leaves out all that the run has finished with, such as reading its input.
   * Beginning at the start gives every written cell its history.
   */
  readonly from: 'start' | 'now';
  /** The work allowed to its first try. Methods are tried in the order of their allowances. */
  readonly work: number;
  patterns(symbols: number): Patterns;
}

function wordLists(work: number, width: number, many: number): Method {
  const side = (): WordLists => new WordLists(width, many);
  return {
    from: 'now',
    work,
    patterns: () => ({ left: side(), right: side(), cells: PLAIN_CELLS }),
  };
}

function nGrams(
  work: number,
  from: Method['from'],
  n: number,
  depth = 0,
  distinct = false,
): Method {
  return {
    from,
    work,
    patterns: (symbols) => ({
      left: new NGrams(n),
      right: new NGrams(n),
      cells: depth === 0 ? PLAIN_CELLS : new CellsWithHistory(symbols, depth, distinct),
    }),
  };
}

/**
 * Ordered by runs settled for the work spent, on the four-state machines and on looping one-edit
 * variants of the bundled Post solutions.
 */
export const methods = (): Method[] => [
  wordLists(300, 1, 2),
  nGrams(750, 'start', 2, 2),
  nGrams(800, 'now', 1),
  nGrams(1100, 'start', 3, 2),
  nGrams(1150, 'start', 2, 4),
  nGrams(1500, 'start', 2, 16, true),
  wordLists(1800, 2, 3),
  nGrams(2000, 'now', 3),
  wordLists(2400, 1, 3),
  nGrams(2500, 'start', 3, 8),
  wordLists(2600, 3, 2),
  wordLists(3000, 1, 8),
  wordLists(4000, 4, 3),
  nGrams(6000, 'start', 4, 10),
  nGrams(7000, 'now', 3, 8),
  wordLists(8000, 5, 2),
  wordLists(8000, 6, 2),
];

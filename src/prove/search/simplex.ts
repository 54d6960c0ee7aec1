import type { Work } from '../checker/out-of-reach';
import { type Vector, eliminate, negate } from './vector';

/** Equations `row[0] + row[1] * x1 + ... = 0`. Each has a positive entry in a column of its own. */
export interface Tableau {
  readonly rows: Vector[];
  /** That column, by row. */
  readonly basic: number[];
}

/**
 * Pivots until setting the other unknowns to 0 solves the equations with no negative number. If
 * there is no such solution, returns an equation that shows it. Choosing the least columns ends it.
 */
export function makeFeasible({ rows, basic }: Tableau, work: Work): Vector | undefined {
  for (;;) {
    let at = -1;
    for (let i = 0; i < rows.length; i++)
      if (rows[i][0] > 0 && (at < 0 || basic[i] < basic[at])) at = i;
    if (at < 0) return undefined;
    const column = rows[at].findIndex((entry) => entry < 0);
    if (column < 0) return rows[at];
    const pivot = (rows[at] = negate(rows[at]));
    basic[at] = column;
    for (let i = 0; i < rows.length; i++) {
      if (i === at || rows[i][column] === 0) continue;
      work.spend(pivot.length);
      rows[i] = eliminate(rows[i], pivot, column);
    }
  }
}

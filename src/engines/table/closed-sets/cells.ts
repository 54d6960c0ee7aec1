import { Triples } from './triples';

/**
 * What a pattern knows of one cell. Until it is written, a cell is the code of its symbol.
 * Whatever else a cell holds only tells patterns apart: the machine sees the symbol alone.
 */
export interface Cells {
  code(cell: number): number;
  /** The cell after the rule at `entry` has written `code` in it. */
  written(cell: number, entry: number, code: number): number;
}

export const PLAIN_CELLS: Cells = {
  code: (cell) => cell,
  written: (_cell, _entry, code) => code,
};

const NO_HISTORY = 0;

/** Cells that remember the last `depth` rules applied to them, or the last `depth` distinct ones. */
export class CellsWithHistory implements Cells {
  /** Each history, as the latest entry and the history before it. */
  private readonly histories = new Triples();
  /** The code and history of the cells from `symbols` up. */
  private readonly cells = new Triples();

  constructor(
    private readonly symbols: number,
    private readonly depth: number,
    private readonly distinct: boolean,
  ) {
    this.histories.id(-1, -1, 0);
  }

  code(cell: number): number {
    return cell < this.symbols ? cell : this.cells.first[cell - this.symbols];
  }

  written(cell: number, entry: number, code: number): number {
    const before = cell < this.symbols ? NO_HISTORY : this.cells.second[cell - this.symbols];
    const kept = this.latest(before, this.depth - 1, this.distinct ? entry : -1);
    return this.symbols + this.cells.id(code, this.histories.id(entry, kept, 0), 0);
  }

  private latest(history: number, count: number, without: number): number {
    if (history === NO_HISTORY || count === 0) return NO_HISTORY;
    const { histories } = this;
    const entry = histories.first[history];
    const earlier = histories.second[history];
    if (entry === without) return this.latest(earlier, count, without);
    return histories.id(entry, this.latest(earlier, count - 1, without), 0);
  }
}

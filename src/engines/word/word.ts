/** Dropped cells are given back once there are this many more of them than live ones. */
const MAX_SLACK = 1024;

/** The text of a stretch of cells. */
interface Spelled {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * A word as a queue: `cells[start]` is its last symbol and `cells[end - 1]` its first. Cells are
 * only ever appended to, so words can share them, and a copy costs nothing until it grows.
 */
export class Word {
  constructor(
    private cells: string[] = [],
    private start = 0,
    private end = cells.length,
    private spelled?: Spelled,
  ) {}

  static of(text: string): Word {
    const cells = [...text].reverse();
    return new Word(cells, 0, cells.length, { start: 0, end: cells.length, text });
  }

  get length(): number {
    return this.end - this.start;
  }

  get lastSymbol(): string | undefined {
    return this.start < this.end ? this.cells[this.start] : undefined;
  }

  /** Made from the last text asked for, so that each step of a trace costs little. */
  get text(): string {
    const { start, end, spelled } = this;
    const text =
      spelled && spelled.end > start
        ? this.spell(spelled.end, end) +
          spelled.text.slice(0, spelled.text.length - this.spell(spelled.start, start).length)
        : this.spell(start, end);
    this.spelled = { start, end, text };
    return text;
  }

  copy(): Word {
    return new Word(this.cells, this.start, this.end, this.spelled);
  }

  /** Returns the number of symbols that had to be copied because another word grew first. */
  prepend(symbol: string): number {
    const shared = this.end < this.cells.length;
    if (shared || this.start > this.length + MAX_SLACK) {
      this.cells = this.cells.slice(this.start, this.end);
      this.start = 0;
      this.spelled = undefined;
    }
    this.end = this.cells.push(symbol);
    return shared ? this.length : 0;
  }

  drop(): void {
    if (this.start < this.end) this.start++;
  }

  /** The number of symbols at the end in which the two words agree. */
  commonEnd(other: Word): number {
    if (this.cells === other.cells && this.start === other.start)
      return this.length < other.length ? this.length : other.length;
    let count = 0;
    while (
      count < this.length &&
      count < other.length &&
      this.cells[this.start + count] === other.cells[other.start + count]
    )
      count++;
    return count;
  }

  private spell(from: number, to: number): string {
    return this.cells.slice(from, to).reverse().join('');
  }
}

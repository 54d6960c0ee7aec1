import type { Side } from './side';
import { Triples } from './triples';

const EMPTY = 0;

/**
 * A pattern is the n nearest cells. It stands for every half tape that begins with them, and in
 * which each later stretch of n cells, an n-gram, has been seen on this side of the head.
 */
export class NGrams implements Side {
  readonly blanks: number;
  readonly cost = 1;
  /** Each word of up to n cells, as its nearest cell and the word behind that. */
  private readonly words = new Triples();
  /** By word: the word without its farthest cell. */
  private readonly fronts: number[] = [EMPTY];
  private readonly seen: boolean[] = [false];
  /** By word of n - 1 cells: the n-grams seen that begin with it, and who has asked for them. */
  private readonly sequels: (Sequels | undefined)[] = [undefined];

  constructor(private readonly n: number) {
    this.words.id(-1, -1, 0);
    let blanks = EMPTY;
    for (let length = 0; length < n; length++) blanks = this.word(0, blanks);
    this.blanks = blanks;
    this.see(blanks);
  }

  shorten(length: number): number {
    return length <= this.n ? length : this.n + 1;
  }

  push(gram: number, cell: number): number {
    if (!this.seen[gram]) this.see(gram);
    return this.word(cell, this.fronts[gram]);
  }

  nearest(gram: number): number {
    return this.words.first[gram];
  }

  pop(gram: number, visit: (rest: number) => void): void {
    const { grams, visitors } = this.sequelsOf(this.words.second[gram]);
    visitors.push(visit);
    for (const sequel of grams) visit(sequel);
  }

  private see(gram: number): void {
    this.seen[gram] = true;
    const { grams, visitors } = this.sequelsOf(this.fronts[gram]);
    grams.push(gram);
    for (const visit of visitors) visit(gram);
  }

  private sequelsOf(word: number): Sequels {
    return (this.sequels[word] ??= { grams: [], visitors: [] });
  }

  private word(cell: number, rest: number): number {
    const word = this.words.id(cell, rest, 0);
    if (word === this.fronts.length) {
      this.fronts.push(EMPTY);
      this.seen.push(false);
      this.sequels.push(undefined);
      if (rest !== EMPTY) this.fronts[word] = this.word(cell, this.fronts[rest]);
    }
    return word;
  }
}

interface Sequels {
  readonly grams: number[];
  readonly visitors: ((gram: number) => void)[];
}

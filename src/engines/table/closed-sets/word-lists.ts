import type { Side } from './side';
import { Triples } from './triples';

/** The count of a node that is one loose cell, and not a repeated word. */
const LOOSE = 0;

/**
 * A pattern is fewer than `width` loose cells, then a list of words of that width, each with the
 * number of times that it repeats, then endless blanks. The count `many` means that many or more.
 */
export class WordLists implements Side {
  readonly blanks: number;
  readonly cost: number;
  /**
   * A pattern is a chain of nodes: a cell or a word, the pattern behind it, and a count.
   * A word is `width` loose cells in front of `blanks`.
   */
  private readonly nodes = new Triples();
  private readonly blankWord: number;

  constructor(
    private readonly width: number,
    private readonly many: number,
  ) {
    this.cost = (width + 1) >> 1;
    let word = (this.blanks = this.nodes.id(-1, -1, -1));
    for (let cells = 0; cells < width; cells++) word = this.nodes.id(0, word, LOOSE);
    this.blankWord = word;
  }

  shorten(length: number): number {
    // One word may go to completing the loose cells; after `many` more, only the remainder counts.
    const enough = this.width * (this.many + 1);
    return length <= enough ? length : enough + (length % this.width);
  }

  push(pattern: number, cell: number): number {
    const { nodes, blanks } = this;
    let list = pattern;
    let loose = 1;
    for (; nodes.third[list] === LOOSE; list = nodes.second[list]) loose++;
    if (loose < this.width) return nodes.id(cell, pattern, LOOSE);
    const word = nodes.id(cell, this.placeLoose(pattern, blanks), LOOSE);
    if (list === blanks && word === this.blankWord) return blanks;
    if (nodes.first[list] !== word) return nodes.id(word, list, 1);
    const count = nodes.third[list];
    return count === this.many ? list : nodes.id(word, nodes.second[list], count + 1);
  }

  nearest(pattern: number): number {
    const { first, third } = this.nodes;
    if (pattern === this.blanks) return 0;
    return third[pattern] === LOOSE ? first[pattern] : first[first[pattern]];
  }

  pop(pattern: number, visit: (rest: number) => void): void {
    const { nodes, blanks } = this;
    if (pattern === blanks) return visit(nodes.second[this.blankWord]);
    const word = nodes.first[pattern];
    const behind = nodes.second[pattern];
    const count = nodes.third[pattern];
    if (count === LOOSE) return visit(behind);
    const remainder = nodes.second[word];
    visit(this.placeLoose(remainder, count === 1 ? behind : nodes.id(word, behind, count - 1)));
    if (count === this.many) visit(this.placeLoose(remainder, pattern));
  }

  /** The loose cells of `pattern`, in front of `list`. */
  private placeLoose(pattern: number, list: number): number {
    const { nodes } = this;
    if (nodes.third[pattern] !== LOOSE) return list;
    return nodes.id(nodes.first[pattern], this.placeLoose(nodes.second[pattern], list), LOOSE);
  }
}

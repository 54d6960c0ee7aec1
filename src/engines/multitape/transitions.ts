/** The transitions of a machine with several tapes or several choices, worked out on demand. */
import { BLANK } from '../../model/tape';
import type { HaltRule, Wall } from '../table/table';

/** `writes` and `moves` have an item for each tape. It takes one step. */
export interface Transition {
  readonly writes: readonly string[];
  readonly moves: readonly (-1 | 0 | 1)[];
  readonly next: number;
  readonly action: string;
  readonly line: number;
}

/** A program as a notation describes it. States are numbered from 0. */
export interface MultitapeSource {
  readonly start: number;
  /** If set, every tape ends on the left. */
  readonly wall?: Wall;
  /** One or more choices, or how the run ends, which takes no step. */
  transitions(state: number, symbols: readonly string[]): readonly Transition[] | HaltRule;
}

export interface Choice extends Transition {
  /** The codes of `writes`. */
  readonly codes: readonly number[];
}

/** What happens in one state on one row of symbols: there are choices or else an ending. */
export interface Entry {
  readonly choices: readonly Choice[];
  readonly ending?: HaltRule;
}

interface Node {
  readonly children: Node[];
  entry?: Entry;
}

/** With k tapes a full table has symbols^k entries a state, so only those in use are kept. */
const MAX_CACHED = 100_000;

export const OFF_THE_END: HaltRule = {
  halt: 'crash',
  weight: 0,
  action: 'crash',
  reason: 'moves off the left end of the tape',
};

export class Transitions {
  /** By code. Code 0 is the blank. */
  readonly symbols = [BLANK];
  private readonly codes = new Map([[BLANK, 0]]);
  /** A trie: the state, then the code under each head. */
  private root: Node = { children: [] };
  private cached = 0;

  constructor(readonly source: MultitapeSource) {}

  code(symbol: string): number {
    let code = this.codes.get(symbol);
    if (code === undefined) this.codes.set(symbol, (code = this.symbols.push(symbol) - 1));
    return code;
  }

  entry(state: number, under: readonly number[]): Entry {
    let node = (this.root.children[state] ??= { children: [] });
    for (let tape = 0; tape < under.length; tape++) {
      node = node.children[under[tape]] ??= { children: [] };
    }
    return (node.entry ??= this.workOut(state, under));
  }

  private workOut(state: number, under: readonly number[]): Entry {
    if (++this.cached % MAX_CACHED === 0) this.root = { children: [] };
    const found = this.source.transitions(
      state,
      under.map((code) => this.symbols[code]),
    );
    if ('halt' in found) return { choices: [], ending: found };
    const coded = (each: Transition): Choice => ({
      ...each,
      codes: each.writes.map((symbol) => this.code(symbol)),
    });
    return { choices: found.map(coded) };
  }
}

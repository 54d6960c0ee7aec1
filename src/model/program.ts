import type { Budget, Frame, Input, Outcome, State } from './run';
import type { Tape } from './tape';
import type { Datum } from './value';

export type Feature = 'macros' | 'extra-tapes' | 'nondeterminism' | 'minimisation';

export interface FeatureUse {
  readonly feature: Feature;
  readonly line: number;
}

export interface SymbolUse {
  readonly symbol: string;
  readonly line: number;
}

export interface GraphNode {
  readonly id: number;
  readonly label: string;
  readonly line?: number;
  readonly halts?: boolean;
  readonly accepts?: boolean;
}

export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  readonly line?: number;
}

/** The flow of control: a node for each instruction or state. */
export interface ProgramGraph {
  readonly start: number;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  /** Set if an edge says that one definition uses another. Frames do not move along such edges. */
  readonly calls?: boolean;
}

/** A result, or why the final state holds none: "two blocks, not one". */
export type Reading = { readonly value: Datum } | { readonly problem: string };

/** A program that was read without error. The judge and the reports know nothing else of it. */
export interface Program {
  /** The file format, for people. */
  readonly notation: string;
  /** The text that every `line` refers to: the file's own, or a listing for a binary file. */
  readonly lines: readonly string[];
  /** Instructions or rules, as `limits.length` counts them. */
  readonly length: number;
  /** The length with macros and repeats written out, where that is more. */
  readonly expandedLength?: number;
  /** Numbers that the program names at no cost in length. */
  readonly constants?: readonly bigint[];
  readonly features: readonly FeatureUse[];
  /** The non-blank symbols that the program names. */
  readonly symbols: readonly SymbolUse[];

  /** Lays out an input that `Dialect.checkInput` allows. Throws a `Mistake` past a size limit. */
  start(input: Input): State;
  run(start: State, budget: Budget): Outcome;
  /**
   * The frames from step `from` on, made by the same machine as `run`. Endless if the run is.
   * A later step passed to the iterator's `next` allows it to leave out the frames before that step.
   */
  trace(start: State, from: number): Iterable<Frame>;
  /**
   * If a run can branch: the stops of the branches that end as `first` does. A result is right only
   * if all of theirs are. After each, `trace` follows that branch.
   */
  rivals?(start: State, first: Outcome): Iterable<Outcome>;
  /** The result of a run that stopped, by the machine's convention. */
  readValue(outcome: Outcome, as: 'number' | 'word'): Reading;
  /** On a machine whose registers hold words that are also numbers: a content in either form. */
  readDatum?(content: Datum, as: 'number' | 'word'): Datum;
  /** The tape that `tape`, `class` and `head` test, where that is not simply the first. */
  outputTape?(outcome: Outcome): Tape;
  graph(): ProgramGraph;
  /** A text that two programs share only if they make the same steps from every state. */
  behaviour?(): string;
}

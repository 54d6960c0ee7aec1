import type { Configuration } from './model';
import type { Polynomial } from './polynomial';

/** Shows that states belong to a node, by giving values to the node's variables. */
export interface Link {
  readonly node: number;
  /** For the variables that follow the parameters, in order. */
  readonly values: readonly Polynomial[];
}

/** Shows that no state takes a path: see `Facts.areRefutedBy`. */
export interface Refutation {
  readonly witness: Polynomial;
}

/** The states of `configuration` for those values that make all of `invariant` 0. */
export interface CertificateNode<Control> {
  readonly configuration: Configuration<Control>;
  readonly invariant: readonly Polynomial[];
  /** Natural numbers that, read like a word in a dictionary, fall along every link. */
  readonly rank: readonly Polynomial[];
  /** For each path that `unfold` gives. One that ends the run properly needs nothing. */
  readonly exits: readonly (Link | Refutation | undefined)[];
}

/** Sets of states that hold the start, and that no run leaves except by ending properly. */
export interface Certificate<Control> {
  readonly entry: Link;
  readonly nodes: readonly CertificateNode<Control>[];
}

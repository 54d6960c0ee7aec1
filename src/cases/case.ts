import type { ExpectedHalt } from '../exercise/exercise';
import type { HeadPosition } from '../exercise/head';
import type { Input } from '../model/run';
import type { Run } from '../model/tape';
import type { Bindings, Datum } from '../model/value';

export interface ExpectedTape {
  /** As the pattern gives them. */
  readonly runs: readonly Run[];
  /** Without blank ends. */
  readonly trimmed: readonly Run[];
  readonly head?: readonly HeadPosition[];
}

/** A branch of `expect` with its expressions worked out. */
export interface Expectation {
  /** Its index among the part's branches. */
  readonly branch: number;
  readonly halts: readonly ExpectedHalt[];
  /** The final tape must be one of these. */
  readonly tapes?: readonly ExpectedTape[];
  readonly head?: readonly HeadPosition[];
  readonly value?: Datum;
  readonly registers?: ReadonlyMap<string, Datum>;
  readonly accept?: boolean;
  readonly maxSteps?: number;
}

/** Which member of the given class a case starts from, and where its head is. */
export interface Placement {
  readonly shape: number;
  /** Offset from the first non-blank cell, if the class places the head. */
  readonly head?: number;
  /** The number of non-blank and enclosed cells. */
  readonly cells: number;
}

/** One run that an exercise demands. It is the same for every program, so it is made once. */
export interface Case {
  readonly bindings: Bindings;
  readonly input: Input;
  readonly placement?: Placement;
  readonly expected: Expectation;
}

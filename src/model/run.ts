import type { Run, Tape } from './tape';
import type { Datum } from './value';

/** `never` is proved. `unknown` only says that the budget ran out. */
export type Halt = 'stop' | 'crash' | 'never' | 'unknown';

/** What a machine holds: tapes, registers or both. A register that is left out holds zero. */
export interface State {
  readonly tapes: readonly Tape[];
  readonly registers: ReadonlyMap<string, Datum>;
}

export const NO_REGISTERS: ReadonlyMap<string, Datum> = new Map();

/** A tape as an exercise or `--tape` gives it. With no head, the machine's convention places it. */
export interface InputTape {
  readonly runs: readonly Run[];
  readonly head?: number;
}

/** An initial state, before a machine's conventions apply. */
export type Input =
  | { readonly kind: 'tapes'; readonly tapes: readonly InputTape[] }
  | { readonly kind: 'args'; readonly args: readonly Datum[] }
  | { readonly kind: 'registers'; readonly registers: ReadonlyMap<string, Datum> };

export interface Budget {
  /** A run that halts in exactly this many steps is within the budget. At most 2^53 - 1. */
  readonly steps: number;
  /**
   * An engine may give up sooner, once it has made this many operations (a whole sweep or transfer
   * loop is one) and at least as many steps. Slow engines may count several for each step.
   */
  readonly work?: number;
}

export interface Outcome {
  readonly halt: Halt;
  /** For `never`, the step at which the proof was found. */
  readonly steps: number;
  readonly accepted: boolean;
  /** The state after `steps` steps. */
  readonly state: State;
  /** The line of the last instruction, or of the one about to run. */
  readonly line?: number;
  /**
   * Words that follow "the program". For `crash`: "marks a marked cell". For `never`: "runs right
   * for ever through lines 1-2". For `stop`, only if there is something to add: "has no rule for
   * state q3 on a". For `unknown`, only if a limit other than the budget ended the run.
   */
  readonly reason?: string;
}

/** One moment of a run. */
export interface Frame {
  /** The number of steps already made. */
  readonly step: number;
  readonly state: State;
  /** What happens next, in the machine's own terms. The frame after a halt has none. */
  readonly action?: string;
  readonly line?: number;
  /** Where control is: an id in the program's graph. */
  readonly node?: number;
  /** For each tape: how many cells its head is to the right of where it started. */
  readonly positions?: readonly number[];
}

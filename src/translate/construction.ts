/** What a construction is given, and what it gives back. */
import { Mistake } from '../model/diagnostic';
import type { Options } from '../model/machine';
import type { Program } from '../model/program';

/** A machine's name, but for `s_n`, which is the machine `s` with an alphabet. */
export type Language =
  'post' | 'turing' | 'post-turing' | 'p2' | 's' | 's_n' | 'ram' | 'urm' | 'recursive';

/** The line of the source that a piece of code stands for, or else the job that the piece does. */
export type From = number | string;

export interface Line {
  readonly text: string;
  readonly from: From;
}

export interface Task<P> {
  readonly program: P;
  /** The options under which the program was read. */
  readonly options: Options;
  /** The options that were asked of the result. */
  readonly wanted: Options;
  /** The number of arguments. Without it, the result must be right for any number. */
  readonly arity?: number;
  /** The most arguments for which the program is right, where an earlier step has set a bound. */
  readonly atMost?: number;
  /** The symbols of a Turing machine's words, if it does not compute on numbers. */
  readonly words?: readonly string[];
}

/** Code without comments. */
export interface Draft {
  readonly lines: readonly Line[];
  /** The options that the code needs. */
  readonly options?: Options;
  /** The most arguments for which the code is right, if the arity is open and there is a bound. */
  readonly atMost?: number;
  /** What the code does not keep. */
  readonly caveats?: readonly string[];
}

/**
 * The result has the source's value wherever the source has one, and everywhere else it never stops.
 * A flattening keeps more: every run ends as it did.
 */
export interface Construction<P extends Program = Program> {
  readonly from: readonly Language[];
  readonly to: Language;
  /** The target's options that may have any value. */
  readonly adapts?: readonly string[];
  /** The defaults of the target's options that it relies on. */
  readonly assumes?: Options;
  /** Whether it writes macros, which the target's flattening is to write out. */
  readonly thenFlatten?: boolean;
  /** Throws a `Mistake` if it cannot keep the function. */
  build(task: Task<P>): Draft;
}

export function cannotTranslate(message: string, hint?: string): Mistake {
  return new Mistake('cannot-translate', message, hint);
}

export function arityNeeded(reason: string): Mistake {
  return cannotTranslate(
    `The number of arguments is needed: ${reason}.`,
    'Give it with --arity, as in --arity 2.',
  );
}

import type { UnaryConvention } from './unary';

/**
 * A `TapeConvention` as data, for tapes of blocks whose lengths are not known. Proofs rest on it,
 * so it must say exactly what the convention's functions do.
 */
export interface BlockConvention {
  /** Where the head starts if the input does not say. `blank-before` stays on a first cell that is blank. */
  readonly head: 'first' | 'last' | 'before' | 'after' | 'blank-before';
  /** The part of the final tape that is tested. A wall counts only with `left-end` and `as-it-is`. */
  readonly output: 'tape' | 'left-end' | 'from-head' | 'last-block' | 'as-it-is';
  /** Left out unless a number is a block of marks. */
  readonly numbers?: UnaryConvention & {
    /** The blank cells that are laid out beside the arguments. */
    readonly margin: 'none' | 'left' | 'both';
    /** The result is the only block; that, with the head just before it; or all marks, wherever they are. */
    readonly result: 'block' | 'block-after-head' | 'marks';
  };
}

/** What RAM, URM and S programs lower to: a flat list of instructions, each of which is one step. */
import type { FeatureUse } from '../../model/program';

/**
 * Registers go by their names in `State`. Control passes to the next instruction unless the
 * operation jumps to `target`, an index from 0 up to the number of instructions, which is the stop.
 * These operations mean the same on numbers and on words, where zero is the empty word.
 */
export type CommonOperation =
  | { readonly op: 'goto'; readonly target: number }
  | { readonly op: 'if-zero' | 'if-nonzero'; readonly register: string; readonly target: number }
  | { readonly op: 'zero'; readonly register: string }
  | { readonly op: 'copy'; readonly register: string; readonly source: string };

export type CounterOperation =
  | CommonOperation
  | { readonly op: 'inc'; readonly register: string }
  /** Takes 1, or jumps if the register is 0. */
  | { readonly op: 'dec'; readonly register: string; readonly target: number }
  | {
      readonly op: 'if-equal';
      readonly register: string;
      readonly other: string;
      readonly target: number;
    };

export type WordOperation =
  | CommonOperation
  /** Adds the symbol on the left. */
  | { readonly op: 'prepend'; readonly register: string; readonly symbol: string }
  /** Removes the last symbol, if there is one. */
  | { readonly op: 'drop'; readonly register: string }
  | {
      readonly op: 'if-ends';
      readonly register: string;
      readonly symbol: string;
      readonly target: number;
    };

export type Operation = CounterOperation | WordOperation;

export interface Origin {
  /** The line of the main program: inside a macro, the line that uses it. */
  readonly line: number;
  /** The step as a trace shows it. */
  readonly action: string;
}

export type Instruction<O extends Operation = Operation> = O & Origin;

export interface RegisterConvention {
  /** The register that takes an argument; `index` counts from 0. All others start at zero. */
  argument(index: number): string;
  readonly result: string;
  /** The order in which registers are shown. */
  compare(a: string, b: string): number;
}

export interface Listing<O extends Operation = Operation> {
  readonly notation: string;
  readonly lines: readonly string[];
  /** The number of instructions as written. */
  readonly length: number;
  readonly features: readonly FeatureUse[];
  /** With every macro written out. */
  readonly instructions: readonly Instruction<O>[];
  /** The instructions of the main program as written, by line. */
  readonly statements: ReadonlyMap<number, string>;
  /** Registers that only macros use. A state leaves them out while they are zero. */
  readonly scratch: ReadonlySet<string>;
  readonly convention: RegisterConvention;
}

/** The most instructions in a program once its macros are written out. */
export const MAX_INSTRUCTIONS = 100_000;
/** The most macros inside one another. */
export const MAX_MACRO_DEPTH = 100;

export function registersOf(operation: Operation): string[] {
  if (operation.op === 'goto') return [];
  if (operation.op === 'copy') return [operation.source, operation.register];
  if (operation.op === 'if-equal') return [operation.register, operation.other];
  return [operation.register];
}

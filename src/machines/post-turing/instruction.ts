import { BLANK } from '../../model/tape';
import type { Label } from '../shared/labels';

/** The most instructions, with macros and repeats written out. */
export const MAX_INSTRUCTIONS = 200_000;

export type BlockMacro =
  'RIGHT TO NEXT BLANK' | 'LEFT TO NEXT BLANK' | 'ERASE A BLOCK' | 'MOVE BLOCK RIGHT';

/** `goto` is the one macro that is kept whole: it stands for an `if` on every symbol. */
export type Operation<Target> =
  | { readonly operation: 'left' | 'right' }
  | { readonly operation: 'print'; readonly symbol: string }
  | { readonly operation: 'if'; readonly symbol: string; readonly target: Target }
  | { readonly operation: 'goto'; readonly target: Target };

/** What one line says. A jump with no target is `HALT`. */
export type Statement = (
  Operation<Label | undefined> | { readonly operation: 'macro'; readonly macro: BlockMacro }
) & {
  /** The k of `[k]`. */
  readonly repeat?: number;
};

/** An instruction of the flattened program. A target is an index, and the length is the stop. */
export type Instruction = Operation<number> & {
  readonly line: number;
  /** The macro that the instruction is part of. */
  readonly macro?: BlockMacro;
};

export interface Conventions {
  /** The digits of numbers, in order. */
  readonly alphabet: readonly string[];
  /** With no option to name the alphabet, a word may have any symbols. */
  readonly anyWord: boolean;
  /** How a program writes the blank. */
  readonly blank: string;
  readonly strict: boolean;
}

/** The instruction without its target, which a diagram or a trace shows in its own way. */
export function formatOperation(instruction: Operation<unknown>, blank: string): string {
  const name = instruction.operation.toUpperCase();
  if (!('symbol' in instruction)) return name;
  return `${name} ${instruction.symbol === BLANK ? blank : instruction.symbol}`;
}

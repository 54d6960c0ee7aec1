/** The symbols 1 to n, as a tape shows them. The symbol 0 is the blank. */
export const DIGITS = '123456789abcdefghijklmnopqrstuvwxyz';

/** λ and R, and the three abbreviations whose effect on one cell is fixed. */
export type Action = 'λ' | 'R' | 'r' | "r'" | 'L';

/**
 * `(` and `if-blank` jump on a blank; `)` and `unless-blank` on any other symbol. The brackets
 * jump to just after each other, and the other two are the second halves of R̄ᵢ and Rᵢ in P'.
 */
export type Jump = '(' | ')' | 'if-blank' | 'unless-blank';

export interface Place {
  /** Where the instruction is written, which may be in a definition. */
  readonly line: number;
  readonly column: number;
  /** The outermost use of a definition that the instruction comes from. */
  readonly use?: { readonly name: string; readonly line: number };
}

/** An instruction of the flattened program. A jump's target is its own index plus `offset`. */
export type Instruction = Place &
  ({ readonly operation: Action } | { readonly operation: Jump; readonly offset: number });

export interface Conventions {
  /** The largest symbol. */
  readonly n: number;
  /** What R does on the last cell. */
  readonly rightEnd: 'stay' | 'crash';
  /** Whether the numbered jumps of P' are allowed. */
  readonly jumps: boolean;
}

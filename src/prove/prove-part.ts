import type { Case } from '../cases/case';
import type { Part } from '../exercise/exercise';
import type { Program } from '../model/program';

export interface ProofAttempt {
  /** Whether the program meets all that the part demands of its runs, on the whole domain. */
  readonly proved: boolean;
  /** One sentence: how it was proved, or what stood in the way and what was only tested. */
  readonly summary: string;
  /** Cases on which a failed proof suggests that the program is wrong. The judge runs them. */
  readonly leads?: Iterable<Case>;
}

/** Tries to prove a program that has passed its cases. */
export const provePart: (program: Program, part: Part) => ProofAttempt = () => ({
  proved: false,
  summary: 'No method of proof applies to this machine.',
});

import type { Diagnostic } from './diagnostic';
import type { Halt } from './run';

/** These shapes are the JSON that `check` prints: add to them, and never change or remove. */

export type Verdict = 'pass' | 'fail' | 'invalid' | 'missing';
export type Evidence = 'tested' | 'proved';

export interface TraceStep {
  /** Counts from 1. */
  step: number;
  line?: number;
  action: string;
  /** The state before the step, shortened for display. */
  state: string;
}

/** An input as `run` takes it. */
export interface InputText {
  /** In the syntax of `--runs`; a tape with no `[head]` leaves the head to the machine. */
  runs?: string[];
  args?: string;
  registers?: string;
}

export interface Counterexample {
  variables: Record<string, string>;
  /** Whether all smaller cases passed. If not, the case was sampled and then shrunk. */
  smallest: boolean;
  /** The initial state in full: a tape in the syntax of `--tape`, or registers. */
  given: string;
  halt: Halt;
  steps: number;
  line?: number;
  /** What went wrong, as one sentence. */
  message: string;
  /** What the exercise demands on this case, in words that follow "expected". */
  expected: string;
  /** States shortened for display. `wanted` and `end` are cut around their first difference. */
  states: { start: string; end: string; wanted?: string };
  /** The text of `line`. */
  instruction?: string;
  lastSteps: TraceStep[];
  input: InputText;
  /** A shell command that replays the case. */
  replay: string;
}

export interface PartResult {
  name: string;
  hidden: boolean;
  verdict: 'pass' | 'fail';
  evidence: Evidence;
  /** The cases run, up to and including the first that failed. */
  cases: number;
  /** Of those: the budget ran out where no stop was expected. */
  assumed: number;
  /** Of those: large cases on which the budget ran out where a stop was expected. */
  undecided: number;
  score: number;
  maxScore: number;
  /** How the part was proved, or why it was only tested. */
  proof?: string;
  counterexample?: Counterexample;
  /** The limits that the program breaks. */
  diagnostics: Diagnostic[];
}

export interface ExerciseResult {
  exercise: string;
  title: string;
  solution: string | null;
  verdict: Verdict;
  evidence: Evidence;
  cases: number;
  assumed: number;
  undecided: number;
  score: number;
  maxScore: number;
  /** Of `maxScore`: the points of hidden parts that this copy of the exercise lacks. */
  withheld?: number;
  length?: number;
  /** The length of the shortest known solution. */
  best?: number;
  hint?: string;
  /** That of the first failing part that has one. */
  counterexample?: Counterexample;
  /** Empty if the solution is missing or invalid. */
  parts: PartResult[];
  diagnostics: Diagnostic[];
}

export interface CheckReport {
  version: 1;
  /** Empty if the seed came from the environment. */
  seed: string;
  score: number;
  maxScore: number;
  results: ExerciseResult[];
  /** Mistakes in exercise files. Those exercises have no result. */
  errors?: Diagnostic[];
  /** Exercises marked `solvable: false` that have no solution file. */
  skipped?: string[];
}

/** A sum of scores, free of binary rounding: 0.1 + 0.2 is 0.3. */
export function sumScores(scores: readonly number[]): number {
  return Math.round(scores.reduce((sum, score) => sum + score, 0) * 1e6) / 1e6;
}

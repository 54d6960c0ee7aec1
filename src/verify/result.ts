import type { Diagnostic } from '../model/diagnostic';
import type { Counterexample, ExerciseResult, Verdict } from '../model/result';

/** These shapes are the JSON that `verify` prints: add to them, and never change or remove. */

/** How close the reference comes to a limit. */
export interface Margin {
  part: string;
  /** `budget` is the steps that a small case is sure to get. */
  limit: 'length' | 'steps' | 'budget';
  used: number;
  allowed: number;
  /** The case on which it comes closest. */
  variables?: Record<string, string>;
}

/** A variant that passes every case, and a case that it gets wrong. */
export interface Survivor {
  /** The edit: lines of the reference from `line` on, and what replaces them. */
  line: number;
  before: string[];
  after: string[];
  program: string;
  part: string;
  counterexample: Counterexample;
  /** A value for the key `cases` under which the variant fails, if one is known. */
  cases?: Record<string, number>;
}

/** `total` is the sum of `caught`, `stalled`, `proved`, `unrefuted` and the number of survivors. */
export interface VariantsResult {
  /** The edits that give a valid program, and not plainly the same one. */
  total: number;
  /** The edits that were not tried, because there are too many. */
  untried: number;
  caught: number;
  /** They run on where the reference stops quickly, and were not shown wrong. */
  stalled: number;
  proved: number;
  /** They pass the deeper search too, but have no proof. */
  unrefuted: number;
  /** The number of deeper cases for each variant that is neither caught nor proved. */
  deepCases: number;
  survivors: Survivor[];
}

export interface Verification {
  exercise: string;
  /** `invalid` if the exercise file has a mistake. */
  verdict: 'pass' | 'fail' | 'invalid';
  reference?: ExerciseResult;
  margins: Margin[];
  wrong: { solution: string; verdict: Verdict }[];
  /** Left out if there was no program to take the machine's conventions from. */
  doingNothing?: 'pass' | 'fail';
  branches?: { total: number; reached: number };
  /** Left out unless the reference passes. */
  variants?: VariantsResult;
  /** Every reason for the verdict, and warnings. */
  diagnostics: Diagnostic[];
}

export interface VerifyReport {
  version: 1;
  exercises: Verification[];
}

/** The library. All that is exported here keeps working in every later release. */
export { type CheckOptions, check } from './io/check';
export { type RunOptions, run } from './io/run';
export { describeExercise } from './jest/describe-exercise';
export { type TapemarkMatchers, matchers } from './jest/matchers';
export type { Diagnostic } from './model/diagnostic';
export type { CheckReport, Counterexample, ExerciseResult, PartResult } from './model/result';
export type { RunReport } from './report/run-report';

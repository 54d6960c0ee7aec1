import { type CheckOptions, check } from '../io/check';
import { run, type RunOptions } from '../io/run';
import { diagnosticsText } from '../report/diagnostic-text';
import type { RunReport } from '../report/run-report';
import { feedbackLines } from '../report/text';

interface MatcherResult {
  pass: boolean;
  message(): string;
}

/** The matchers' types. To have them on `expect`, let Jest's `Matchers` extend this. */
export interface TapemarkMatchers<R = unknown> {
  /** The solution file passes the exercise. */
  toSolve(exercise: string, options?: Omit<CheckOptions, 'solution' | 'solutions'>): R;
  /** The program file, on this input, gives a run with these fields. */
  toRun(input: RunOptions, expected: Partial<RunReport>): R;
}

/** For `expect.extend`. The received value is the path of a program. */
export const matchers = {
  toSolve(solution: string, exercise: string, options: CheckOptions = {}): MatcherResult {
    const { results, errors } = check(exercise, { ...options, solution });
    // A broken exercise or a missing file must not satisfy `.not.toSolve`.
    const problems = errors ?? results.find(({ verdict }) => verdict === 'missing')?.diagnostics;
    if (problems) throw new Error(diagnosticsText(problems));
    const failed = results.filter(({ verdict }) => verdict !== 'pass');
    return {
      pass: failed.length === 0,
      message: () =>
        failed.length === 0
          ? `${solution} solves ${exercise}.`
          : failed.flatMap((result) => feedbackLines(result)).join('\n'),
    };
  },

  toRun(
    this: { equals(a: unknown, b: unknown): boolean },
    program: string,
    input: RunOptions,
    expected: Partial<RunReport>,
  ): MatcherResult {
    const report = run(program, input);
    const keys = Object.keys(expected) as (keyof RunReport)[];
    const wrong = keys.filter((key) => !this.equals(report[key], expected[key]));
    const lines = wrong.map(
      (key) =>
        `${key}: expected ${JSON.stringify(expected[key])}, got ${JSON.stringify(report[key])}`,
    );
    return { pass: wrong.length === 0, message: () => [report.message, ...lines].join('\n') };
  },
};

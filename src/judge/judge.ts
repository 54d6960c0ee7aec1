import type { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import type { Exercise } from '../exercise/exercise';
import type { Diagnostic } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import type { Program } from '../model/program';
import { type ExerciseResult, type PartResult, sumScores } from '../model/result';
import { provePart } from '../prove/prove-part';
import { Diagnostics, fileError } from '../text/diagnostics';
import { plural } from '../text/words';
import { explain } from './counterexample';
import { checkLimits, checkReachability } from './limits';
import { NOT_STARTED, isStarter } from './starter';
import { type Tester, testPart } from './test-part';

export interface JudgeOptions {
  /** Whether to try proofs. The default is yes. An exercise that demands one always gets it. */
  readonly prove?: boolean;
}

/** Running a lead can make `tester` fail. */
function attemptProof(
  program: Program,
  plan: Plan,
  tester: Tester,
  wanted: boolean,
): { proved: boolean; summary?: string } {
  if (plan.exhaustive && tester.assumed + tester.undecided === 0) {
    return {
      proved: true,
      summary: `The exercise has only ${plural(tester.cases, 'case')}, and each was run.`,
    };
  }
  if (!wanted) return { proved: false };
  const { proved, summary, leads = [] } = provePart(program, plan.part);
  if (proved) tester.assumed = tester.undecided = 0;
  return proved || tester.test(leads, false) ? { proved, summary } : { proved: false };
}

function judgePart(
  exercise: Exercise,
  plan: Plan,
  path: string,
  program: Program,
  { prove = true }: JudgeOptions,
): PartResult {
  const { name, hidden, points, limits } = plan.part;
  const problems = new Diagnostics(path, program.lines);
  checkLimits(program, plan, problems);
  const tester = testPart(program, plan);
  const proof =
    tester.failure || problems.failed
      ? undefined
      : attemptProof(program, plan, tester, prove || limits.proof);
  if (limits.proof && proof?.proved === false && !tester.failure) {
    const message =
      'The program passes its cases, but this exercise demands a proof and none was found.';
    problems.error(
      { line: 1 },
      'not-proved',
      message,
      `${proof.summary} A simpler program is easier to prove.`,
    );
  }
  const passed = !tester.failure && !problems.failed;
  return {
    name,
    hidden,
    verdict: passed ? 'pass' : 'fail',
    evidence: proof?.proved ? 'proved' : 'tested',
    cases: tester.cases,
    assumed: tester.assumed,
    undecided: tester.undecided,
    score: passed ? points : 0,
    maxScore: sumScores([points]),
    proof: proof?.summary,
    counterexample:
      tester.failure && explain(exercise, path, program, tester.failure, tester.smallest),
    diagnostics: problems.sorted(),
  };
}

/** The result for a solution that is missing, or that cannot be read as a program. */
export function unjudged(
  exercise: Exercise,
  verdict: 'missing' | 'invalid',
  solution: string | null,
  diagnostics: Diagnostic[],
): ExerciseResult {
  return {
    exercise: exercise.id,
    title: exercise.title,
    solution,
    verdict,
    evidence: 'tested',
    cases: 0,
    assumed: 0,
    undecided: 0,
    score: 0,
    maxScore: sumScores([...exercise.parts.map(({ points }) => points), exercise.withheld ?? 0]),
    withheld: exercise.withheld,
    parts: [],
    diagnostics,
  };
}

/** The result for a file that is still as `init` wrote it. */
export function notStarted(exercise: Exercise, solution: SourceFile): ExerciseResult | undefined {
  if (!isStarter(exercise, solution)) return undefined;
  const note = fileError(solution.path, NOT_STARTED, 'Not started: the file holds no program yet.');
  return unjudged(exercise, 'missing', solution.path, [note]);
}

/** Fills in all that follows from the parts. `own` are the diagnostics that belong to no part. */
function withParts(
  result: ExerciseResult,
  parts: PartResult[],
  own: readonly Diagnostic[],
): ExerciseResult {
  const total = (key: 'cases' | 'assumed' | 'undecided' | 'score'): number =>
    sumScores(parts.map((part) => part[key]));
  const distinct = new Map(
    [...parts.flatMap((part) => part.diagnostics), ...own].map((each) => [
      `${each.line} ${each.message}`,
      each,
    ]),
  );
  return {
    ...result,
    verdict: parts.every(({ verdict }) => verdict === 'pass') ? 'pass' : 'fail',
    evidence: parts.every(({ evidence }) => evidence === 'proved') ? 'proved' : 'tested',
    cases: total('cases'),
    assumed: total('assumed'),
    undecided: total('undecided'),
    score: total('score'),
    counterexample: parts.find((part) => part.counterexample)?.counterexample,
    parts: parts.map((part) => ({ ...part, score: sumScores([part.score]) })),
    diagnostics: [...distinct.values()],
  };
}

/**
 * Reads and judges a solution. The result shows hidden parts in full: see `forStudent`.
 * Throws an `ExerciseError` if the exercise fails on a case that only a long program calls for.
 */
export function judge(
  { exercise, plans }: Suite,
  solution: SourceFile,
  options: JudgeOptions = {},
): ExerciseResult {
  const untouched = notStarted(exercise, solution);
  if (untouched) return untouched;
  const { program, diagnostics } = exercise.dialect.parse(solution);
  const blank = unjudged(exercise, 'invalid', solution.path, diagnostics);
  if (!program) return blank;
  const parts = plans.map((plan) => judgePart(exercise, plan, solution.path, program, options));
  const warnings = new Diagnostics(solution.path, program.lines);
  checkReachability(program, warnings);
  const hint = parts.some(({ verdict }) => verdict === 'fail') ? exercise.hint : undefined;
  return withParts({ ...blank, length: program.length, best: exercise.best, hint }, parts, [
    ...diagnostics,
    ...warnings.items,
  ]);
}

/** The result with nothing left of a hidden part but its name, verdict and score. */
export function forStudent(result: ExerciseResult): ExerciseResult {
  if (!result.parts.some(({ hidden }) => hidden)) return result;
  const parts = result.parts.map((part): PartResult => {
    const { name, hidden, verdict, score, maxScore } = part;
    return hidden
      ? {
          name,
          hidden,
          verdict,
          evidence: 'tested',
          cases: 0,
          assumed: 0,
          undecided: 0,
          score,
          maxScore,
          diagnostics: [],
        }
      : part;
  });
  // A program that was judged has no errors of its own: every error came from a part.
  const warnings = result.diagnostics.filter(({ severity }) => severity === 'warning');
  return { ...withParts(result, parts, warnings), score: result.score };
}

/** Turns an exercise into a Jest suite that runs the same plan as `tapemark check`. */
import { relative, resolve } from 'node:path';
import type { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import { ExerciseError } from '../exercise/exercise';
import { type CheckOptions, indexSolutions, readSolution, seedOf } from '../io/check';
import { type ExerciseFile, findExercises, loadExerciseFile } from '../io/exercises';
import { DEFAULT_SOLUTIONS } from '../io/solutions';
import { forStudent, judge } from '../judge/judge';
import { Tester, groupsFor } from '../judge/test-part';
import type { Program } from '../model/program';
import type { ExerciseResult, PartResult } from '../model/result';
import { diagnosticsText } from '../report/diagnostic-text';
import { caseHeading, feedbackLines } from '../report/text';
import { plural, printable } from '../text/words';

type Define = (name: string, body: () => void) => void;

interface JestGlobals {
  describe: Define;
  test: Define & { skip: Define };
}

const jest = globalThis as unknown as JestGlobals;

/** Fails the test with the message alone: a stack of ours would tell a student nothing. */
function fail(message: string): never {
  const error = new Error(message);
  error.stack = message;
  throw error;
}

const feedback = (result: ExerciseResult): string => feedbackLines(result).join('\n');

function definePart(
  plan: Plan,
  program: Program,
  whole: () => ExerciseResult,
  index: number,
): void {
  const result = (): PartResult => whole().parts[index];
  let told = false;
  const failPart = (): never => {
    const { counterexample, diagnostics } = result();
    if (told && counterexample)
      fail(`${caseHeading(counterexample)}\n${printable(counterexample.message)}`);
    told = true;
    fail(
      feedback({ ...whole(), parts: [{ ...result(), name: '' }], diagnostics }) ||
        'This hidden part fails.',
    );
  };
  if (plan.part.hidden)
    return jest.test('hidden', () => void (result().verdict === 'pass' || failPart()));
  for (const { name, cases, small } of groupsFor(program, plan)) {
    // Whichever group fails, the message gives the smallest failing case of the whole part.
    jest.test(`${name} (${plural(cases.length, 'case')})`, () => {
      if (result().counterexample && !new Tester(program, plan.part).test(cases, small)) failPart();
    });
  }
  jest.test('verdict', () => void (result().verdict === 'pass' || failPart()));
}

function defineSuite(suite: Suite, file: ExerciseFile, options: CheckOptions): void {
  const source = readSolution(suite, options.solution ?? indexSolutions([file], options.solutions));
  if ('verdict' in source) {
    const skip = source.verdict === 'missing' && !suite.exercise.solvable;
    return (skip ? jest.test.skip : jest.test)('has a solution', () => fail(feedback(source)));
  }
  const { program } = suite.exercise.dialect.parse(source);
  let result: ExerciseResult | undefined;
  const whole = (): ExerciseResult =>
    (result ??= options.reveal
      ? judge(suite, source, options)
      : forStudent(judge(suite, source, options)));
  if (!program) return jest.test('is a valid program', () => fail(feedback(whole())));
  // A mistake that only a larger case shows must come out before any test is defined.
  for (const plan of suite.plans) void [...groupsFor(program, plan)];
  suite.plans.forEach((plan, index) => {
    const define = (): void => definePart(plan, program, whole, index);
    if (plan.part.name === '') define();
    else jest.describe(printable(plan.part.name), define);
  });
}

/** Defines a Jest suite for each exercise that `exercises` names: a file, a folder or an id. */
export function describeExercise(exercises: string, options: CheckOptions = {}): void {
  for (const file of findExercises([exercises])) {
    const { suite, diagnostics } = loadExerciseFile(file, seedOf(options));
    jest.describe(printable(suite ? `${file.id}: ${suite.exercise.title}` : file.id), () => {
      try {
        if (!suite) throw new ExerciseError(diagnostics);
        defineSuite(suite, file, options);
      } catch (error) {
        if (!(error instanceof ExerciseError)) throw error;
        jest.test('is a valid exercise', () => fail(diagnosticsText(error.diagnostics)));
      }
    });
  }
}

/** What an exercise file runs under the preset. The environment wins over Jest's `globals.tapemark`. */
export function describeExerciseFile(path: string, rootDir: string): void {
  const configured = (globalThis as { tapemark?: CheckOptions }).tapemark ?? {};
  const { TAPEMARK_SOLUTIONS, TAPEMARK_SOLUTION, TAPEMARK_SEED } = process.env;
  const fromRoot = (folder: string): string => relative('.', resolve(rootDir, folder)) || '.';
  describeExercise(relative('.', path), {
    ...configured,
    solutions: TAPEMARK_SOLUTIONS || fromRoot(configured.solutions ?? DEFAULT_SOLUTIONS),
    solution: TAPEMARK_SOLUTION || configured.solution,
    seed: TAPEMARK_SEED || configured.seed?.toString(),
  });
}

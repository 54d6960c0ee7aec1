/** Checks solutions on disk. The command line, the Jest adapter and the library all come through here. */
import { realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DEFAULT_SEED, type Suite } from '../cases/suite';
import { ExerciseError } from '../exercise/exercise';
import { forStudent, judge, notStarted, unjudged } from '../judge/judge';
import type { Diagnostic } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { type CheckReport, type ExerciseResult, sumScores } from '../model/result';
import {
  DEFAULT_EXERCISES,
  type ExerciseFile,
  exercisesIn,
  findExercises,
  loadExerciseFile,
} from './exercises';
import { kindOf, readSource, slashed } from './files';
import { refuseLink } from './links';
import { DEFAULT_SOLUTIONS, SolutionIndex } from './solutions';
import { UsageError } from './usage-error';

export interface CheckOptions {
  /** The folder of solutions. The default is `solutions`. */
  solutions?: string;
  /** One solution file, in place of a folder. */
  solution?: string;
  /** The default is `TAPEMARK_SEED` from the environment, or else "0". */
  seed?: string;
  /** Whether to try to prove passing solutions right for every input. The default is true. */
  prove?: boolean;
  /** Whether to show hidden parts in full. The default is false. */
  reveal?: boolean;
}

export interface CheckSettings extends CheckOptions {
  /** Whether to refuse a link that leaves the solutions' folder, as feedback would quote its target. */
  confined?: boolean;
}

/** One exercise with what it was judged on, for reports that run the program again. */
export interface Checked {
  readonly suite: Suite;
  readonly source?: SourceFile;
  readonly result: ExerciseResult;
}

export function seedOf({ seed }: Pick<CheckOptions, 'seed'>): string {
  return seed ?? (process.env.TAPEMARK_SEED || DEFAULT_SEED);
}

/** The ids of these exercises and of all others in their course. */
export function courseIds(files: readonly Pick<ExerciseFile, 'id' | 'path'>[]): string[] {
  const roots = new Set(
    files.map(({ id, path }) => path.slice(0, Math.max(0, path.lastIndexOf(id)))),
  );
  const courses = [...roots].filter((root) => root.endsWith(`${DEFAULT_EXERCISES}/`));
  return [...new Set([...files, ...courses.flatMap(exercisesIn)].map(({ id }) => id))];
}

/** Knows the ids of the whole course, so that checking a few exercises finds the same files as checking all. */
export function indexSolutions(
  files: readonly Pick<ExerciseFile, 'id' | 'path'>[],
  folder = DEFAULT_SOLUTIONS,
): SolutionIndex {
  return new SolutionIndex(folder, courseIds(files));
}

/** The solution's bytes, or the result that says why there are none. */
export function readSolution(
  { exercise }: Suite,
  from: string | SolutionIndex,
  confined = false,
): SourceFile | ExerciseResult {
  let path: string;
  if (typeof from === 'string') {
    path = from;
  } else {
    const lookup = from.find(exercise);
    if ('verdict' in lookup) return unjudged(exercise, lookup.verdict, null, [lookup.diagnostic]);
    path = join(from.folder, lookup.file);
  }
  const folder = typeof from === 'string' ? dirname(from) : from.folder;
  const refusal =
    confined && kindOf(folder) && refuseLink(realpathSync.native(folder), relative(folder, path));
  const source = refusal ? { ...refusal, file: slashed(path) } : readSource(path);
  if ('bytes' in source) return notStarted(exercise, source) ?? source;
  const absent = typeof from === 'string' && !kindOf(path);
  return unjudged(exercise, absent ? 'missing' : 'invalid', absent ? null : slashed(path), [
    source,
  ]);
}

export function checkSuite(
  suite: Suite,
  from: string | SolutionIndex,
  options: CheckSettings,
): Checked {
  const source = readSolution(suite, from, options.confined);
  if ('verdict' in source) return { suite, result: source };
  const result = judge(suite, source, options);
  return { suite, source, result: options.reveal ? result : forStudent(result) };
}

export function checkFiles(
  targets: readonly string[],
  options: CheckSettings,
): { report: CheckReport; checked: Checked[] } {
  if (options.solution !== undefined && options.solutions !== undefined)
    throw new UsageError('Give --solution or --solutions, not both.');
  const files = findExercises(targets);
  const seed = seedOf(options);
  const from = options.solution ?? indexSolutions(files, options.solutions);
  const checked: Checked[] = [];
  const errors: Diagnostic[] = [];
  const skipped: string[] = [];
  for (const file of files) {
    const { suite, diagnostics } = loadExerciseFile(file, seed);
    if (!suite) {
      errors.push(...diagnostics);
      continue;
    }
    try {
      const one = checkSuite(suite, from, options);
      if (one.result.verdict === 'missing' && !suite.exercise.solvable && !file.named)
        skipped.push(file.id);
      else checked.push(one);
    } catch (error) {
      if (!(error instanceof ExerciseError)) throw error;
      errors.push(...error.diagnostics);
    }
  }
  const results = checked.map(({ result }) => result);
  const report: CheckReport = {
    version: 1,
    // The environment is where a secret seed is kept, and a report ends up in logs.
    seed: options.seed === undefined && process.env.TAPEMARK_SEED ? '' : seed,
    score: sumScores(results.map(({ score }) => score)),
    maxScore: sumScores(results.map(({ maxScore }) => maxScore)),
    results,
    ...(errors.length > 0 && { errors }),
    ...(skipped.length > 0 && { skipped }),
  };
  return { report, checked };
}

/** Checks exercises, given as files, folders or ids, and returns what `check --format json` prints. */
export function check(
  exercises: string | readonly string[] = [],
  options: CheckOptions = {},
): CheckReport {
  return checkFiles(typeof exercises === 'string' ? [exercises] : exercises, options).report;
}

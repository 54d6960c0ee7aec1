/** What `tapemark init` does. */
import { join } from 'node:path';
import { DEFAULT_EXERCISES, bundledExercises } from '../io/exercises';
import { kindOf, slashed } from '../io/files';
import { UsageError } from '../io/usage-error';
import { plural } from '../text/words';
import type { Ci } from './ci';
import { planClassroom50 } from './classroom50';
import { planCourse } from './course';
import { loadExercises } from './exercise-files';
import { GRADESCOPE_ZIP, planGradescope } from './gradescope';
import { writeNew } from './plan';

export interface InitOptions {
  readonly ci: Ci;
  /** Given, the folder gets this host's bundle in place of a course. */
  readonly bundle?: 'gradescope' | 'classroom50';
  readonly seed?: string;
}

function nextStep(folder: string, bundle: InitOptions['bundle']): string {
  if (bundle === 'gradescope')
    return `Upload ${slashed(join(folder, GRADESCOPE_ZIP))} as the assignment's autograder. Keep it from students.`;
  return bundle === 'classroom50'
    ? "Commit them as CLASSROOM/autograders/ASSIGNMENT, and put node 20 or later in the assignment's runtime."
    : 'Go there and run "npx --offline tapemark check". Its README.md tells students the rest.';
}

export function init(
  folder: string,
  targets: readonly string[],
  { ci, bundle, seed: givenSeed }: InitOptions,
): { lines: string[]; warnings: string[] } {
  if (givenSeed !== undefined && bundle !== 'gradescope') {
    throw new UsageError(
      'Only a Gradescope bundle can keep a seed: students can read the others.',
      'Leave out --seed, or add --bundle gradescope.',
    );
  }
  const seed =
    bundle === 'gradescope' ? (givenSeed ?? process.env.TAPEMARK_SEED) || undefined : undefined;
  const all = kindOf(DEFAULT_EXERCISES) === 'folder' ? DEFAULT_EXERCISES : bundledExercises();
  const exercises = loadExercises(targets.length > 0 ? targets : [all], seed);
  const { files, warnings } =
    bundle === 'gradescope'
      ? planGradescope(exercises, seed)
      : bundle === 'classroom50'
        ? planClassroom50(exercises)
        : planCourse(exercises, ci);
  const partial = exercises.find(({ withheld }) => withheld);
  if (bundle && partial) {
    throw new UsageError(
      `${partial.file} is a student's copy, without its hidden parts, so no one could earn full marks.`,
      'Build the bundle from your own exercises.',
    );
  }
  const { written, kept } = writeNew(folder, files);
  return {
    lines: [
      `Wrote ${plural(written, 'file')} for ${plural(exercises.length, 'exercise')} in ${folder}.`,
      nextStep(folder, bundle),
    ],
    warnings: [...warnings, ...kept.map((path) => `${path} was there already, and is unchanged.`)],
  };
}

/** Goes from a solution's file back to its exercise, for a user who names one in place of the other. */
import { isAbsolute, join, relative } from 'node:path';
import type { Exercise } from '../exercise/exercise';
import { readExercise } from '../exercise/read-exercise';
import { DEFAULT_EXERCISES, type ExerciseFile, exercisesIn, findLibrary } from './exercises';
import { readSource, slashed } from './files';
import { DEFAULT_SOLUTIONS, SolutionIndex, isCalled } from './solutions';

export interface Solved {
  readonly file: ExerciseFile;
  readonly exercise: Exercise;
}

/** Each exercise in `exercises/` that has this file's base name, with the file that `check` would judge for it. */
function solutionsOf(name: string): (Solved & { path: string })[] {
  const files = exercisesIn(DEFAULT_EXERCISES);
  const index = new SolutionIndex(
    DEFAULT_SOLUTIONS,
    files.map(({ id }) => id),
  );
  return files
    .filter(({ id }) => isCalled(name, id))
    .flatMap((file) => {
      const source = readSource(file.path);
      const exercise = 'bytes' in source && readExercise(source, file.id, findLibrary).draft;
      const found = exercise && index.find(exercise);
      return exercise && found && 'file' in found
        ? [{ file, exercise, path: slashed(join(DEFAULT_SOLUTIONS, found.file)) }]
        : [];
    });
}

/** The one exercise of the course in the working folder that the file solves. */
export function exerciseSolvedBy(path: string): Solved | undefined {
  const inside = relative(DEFAULT_SOLUTIONS, path);
  if (inside.startsWith('..') || isAbsolute(inside)) return undefined;
  const found = solutionsOf(path).filter((each) => relative(each.path, path) === '');
  return found.length === 1 ? found[0] : undefined;
}

/** The solutions that an id, or a file name without its folder, could mean. */
export function solutionsCalled(name: string): string[] {
  return solutionsOf(name).map(({ path }) => path);
}

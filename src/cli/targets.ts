import { exerciseSolvedBy } from '../io/course-files';
import { hasProgramExtension } from '../io/exercises';
import { kindOf } from '../io/files';
import { UsageError } from '../io/usage-error';

/** Lets the file of a solution stand for its exercise, as it is the file that a student has open. */
export function exerciseTarget(target: string): string {
  if (kindOf(target) !== 'file') return target;
  const solved = exerciseSolvedBy(target);
  if (solved) return solved.file.path;
  if (!hasProgramExtension(target)) return target;
  throw new UsageError(
    `${target} is a program, not an exercise.`,
    `Name its exercise too: "tapemark check EXERCISE --solution ${target}".`,
  );
}

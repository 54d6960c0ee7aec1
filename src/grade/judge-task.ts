/** What a worker does for `grade`. */
import type { Suite } from '../cases/suite';
import { type Exercise, ExerciseError } from '../exercise/exercise';
import { judge, unjudged } from '../judge/judge';
import type { SourceFile } from '../model/machine';
import type { ExerciseResult } from '../model/result';
import { fileError } from '../text/diagnostics';
import { type PackedExercise, unpack } from './course';

export interface Job {
  readonly exercise: PackedExercise;
  readonly source: SourceFile;
}

export interface Judged {
  /** The JSON of an `ExerciseResult`. */
  readonly result: string;
  /** Why it could not be judged, for the instructor alone: it can quote a hidden part. */
  readonly trouble?: string;
}

const suites = new Map<string, Suite>();

function suiteOf(exercise: PackedExercise): Suite {
  if (!suites.has(exercise.digest)) suites.set(exercise.digest, unpack(exercise));
  return suites.get(exercise.digest)!;
}

/** Stands in for a verdict that the exercise, or tapemark itself, failed to reach. */
export function notJudged(exercise: Exercise, { path }: SourceFile, error: unknown): Judged {
  const culprit = error instanceof ExerciseError ? 'the exercise' : 'tapemark';
  const message = `The program was not judged, because ${culprit} failed on it.`;
  const result: ExerciseResult = unjudged(exercise, 'invalid', path, [
    fileError(path, 'not-judged', message, 'This is no fault of yours. Tell your instructor.'),
  ]);
  return {
    result: JSON.stringify(result),
    trouble: error instanceof Error ? error.message : String(error),
  };
}

export function judgeJobs({ jobs, prove }: { jobs: readonly Job[]; prove: boolean }): Judged[] {
  return jobs.map(({ exercise, source }) => {
    const suite = suiteOf(exercise);
    try {
      return { result: JSON.stringify(judge(suite, source, { prove })) };
    } catch (error) {
      return notJudged(suite.exercise, source, error);
    }
  });
}

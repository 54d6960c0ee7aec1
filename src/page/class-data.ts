/** Gathers a class one student at a time, so that only the grid and one block are in memory at once. */
import { type ExerciseResult, sumScores } from '../model/result';
import { ClassTally } from '../report/class-summary';
import type { ClassData, PageExercise } from './data';
import { workOf } from './work';

/** A longer program is listed in the class page without its replay. */
export const MAX_CLASS_PROGRAM_BYTES = 256 * 1024;
const BLOCK_CHARACTERS = 1_000_000;

export interface StudentResults {
  readonly student: string;
  /** As the judge gave them, with hidden parts in full. */
  readonly results: readonly ExerciseResult[];
  /** The solution file of each result, where there is one. */
  readonly programs: readonly (Uint8Array | undefined)[];
}

/** A block is the JSON of a list that has a list of `Work` for each student, passed through `compress`. */
export function gatherClass(
  exercises: readonly PageExercise[],
  students: Iterable<StudentResults>,
  compress: (json: string) => string,
): { data: ClassData; blocks: string[] } {
  const tally = new ClassTally();
  const stored: [number, number][] = [];
  const blocks: string[] = [];
  let pending: string[] = [];
  let characters = 0;
  const closeBlock = (): void => {
    blocks.push(compress(`[${pending.join(',')}]`));
    [pending, characters] = [[], 0];
  };

  for (const { student, results, programs } of students) {
    const total = (key: 'score' | 'maxScore'): number =>
      sumScores(results.map((each) => each[key]));
    tally.add({
      student,
      score: total('score'),
      maxScore: total('maxScore'),
      results: [...results],
    });
    stored.push([blocks.length, pending.length]);
    const work = results.map((result, at) => {
      const bytes = programs[at];
      return workOf(result, bytes && bytes.length <= MAX_CLASS_PROGRAM_BYTES ? bytes : undefined);
    });
    const json = JSON.stringify(work);
    pending.push(json);
    characters += json.length;
    if (characters > BLOCK_CHARACTERS) closeBlock();
  }
  if (pending.length > 0) closeBlock();
  return { data: { kind: 'class', exercises, summary: tally.summary(), stored }, blocks };
}

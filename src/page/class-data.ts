/** Gathers a class one student at a time, so that only the grid and one block are in memory at once. */
import { describeBindings } from '../cases/formulas';
import { type ExerciseResult, sumScores } from '../model/result';
import { clipped } from '../text/words';
import type { ClassData, ClassRow, CommonCase, PageExercise } from './data';
import { workOf } from './work';

/** A longer program is listed in the class page without its replay. */
export const MAX_CLASS_PROGRAM_BYTES = 256 * 1024;
const BLOCK_CHARACTERS = 1_000_000;
const COMMON_CASES = 5;

export interface StudentResults {
  readonly student: string;
  /** As the judge gave them, with hidden parts in full. */
  readonly results: readonly ExerciseResult[];
  /** The solution file of each result, where there is one. */
  readonly programs: readonly (Uint8Array | undefined)[];
}

function countCase(cases: Map<string, CommonCase>, { parts }: ExerciseResult, row: number): void {
  const part = parts.find(({ counterexample }) => counterexample);
  if (!part?.counterexample) return;
  const { variables, states, expected, input } = part.counterexample;
  const key = JSON.stringify([part.name, variables, input]);
  if (!cases.has(key)) {
    cases.set(key, {
      part: part.name,
      hidden: part.hidden,
      variables: clipped(describeBindings(Object.entries(variables)), 120),
      start: states.start,
      expected,
      students: [],
    });
  }
  cases.get(key)!.students.push(row);
}

/** A block is the JSON of a list that has a list of `Work` for each student, passed through `compress`. */
export function gatherClass(
  exercises: readonly PageExercise[],
  students: Iterable<StudentResults>,
  compress: (json: string) => string,
): { data: ClassData; blocks: string[] } {
  const columns = new Map(
    exercises.map(({ id }) => [id, { maxScore: 0, cases: new Map<string, CommonCase>() }]),
  );
  const rows: ClassRow[] = [];
  const blocks: string[] = [];
  let pending: string[] = [];
  let characters = 0;
  const closeBlock = (): void => {
    blocks.push(compress(`[${pending.join(',')}]`));
    [pending, characters] = [[], 0];
  };

  for (const { student, results, programs } of students) {
    const byId = new Map(results.map((result) => [result.exercise, result]));
    for (const [id, column] of columns) {
      const result = byId.get(id);
      if (!result) continue;
      column.maxScore = result.maxScore;
      countCase(column.cases, result, rows.length);
    }
    rows.push({
      student,
      score: sumScores(results.map(({ score }) => score)),
      cells: exercises.map(({ id }) => [
        byId.get(id)?.verdict ?? 'missing',
        byId.get(id)?.score ?? 0,
      ]),
      stored: [blocks.length, pending.length],
    });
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

  const summarised = exercises.map((exercise) => {
    const { maxScore, cases } = columns.get(exercise.id)!;
    const common = [...cases.values()].sort((a, b) => b.students.length - a.students.length);
    return { ...exercise, maxScore, common: common.slice(0, COMMON_CASES) };
  });
  return { data: { kind: 'class', exercises: summarised, rows }, blocks };
}

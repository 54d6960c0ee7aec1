/** What a page holds. All of it is plain JSON: the browser reads and runs the programs itself. */
import type { Suite } from '../cases/suite';

import type { Options } from '../model/machine';
import type { ExerciseResult, InputText } from '../model/result';
import type { Summary } from '../report/class-summary';
import { formatInput } from '../text/input-syntax';

/** What a student may know of an exercise. It holds nothing of a hidden part. */
export interface PageExercise {
  readonly id: string;
  readonly title: string;
  readonly statement?: string;
  readonly source?: string;
  readonly machine: string;
  readonly options: Options;
  /** What the player starts with where there is no counterexample. */
  readonly example?: InputText;
}

/** Among the small cases: far enough in to show something, and still short. */
const EXAMPLE_CASE = 8;

export function pageExercise({ exercise, plans }: Suite): PageExercise {
  const { id, title, statement, source, machine, options } = exercise;
  const groups = plans.find(({ part }) => !part.hidden)?.smallGroups ?? [];
  const cases = groups.flatMap((group) => group.cases.slice(0, EXAMPLE_CASE));
  const picked = cases[EXAMPLE_CASE - 1] ?? cases.at(-1);
  const example = picked && formatInput(picked.input);
  return { id, title, statement, source, machine: machine.name, options, example };
}

export interface Work {
  readonly result: ExerciseResult;
  /** The solution file, a character for each byte. */
  readonly program?: string;
}

export interface StudentData {
  readonly kind: 'student';
  readonly student?: string;
  readonly exercises: readonly PageExercise[];
  readonly work: readonly Work[];
  /** The exercise files that have mistakes. The mistakes themselves could quote a hidden part. */
  readonly broken?: readonly string[];
}

export interface RunData {
  readonly kind: 'run';
  readonly file: string;
  readonly machine: string;
  readonly options: Options;
  readonly program: string;
  readonly input: InputText;
  readonly budget: number;
}

/** The grid alone. Results and programs lie in compressed blocks, opened when they are asked for. */
export interface ClassData {
  readonly kind: 'class';
  readonly exercises: readonly PageExercise[];
  readonly summary: Summary;
  /** For each student of the summary: the block that holds their work, and the place within it. */
  readonly stored: readonly (readonly [block: number, index: number])[];
}

export type PageData = StudentData | RunData | ClassData;

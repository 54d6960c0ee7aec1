import { type Exercise, ExerciseError } from '../exercise/exercise';
import { type LibraryReader, readExercise } from '../exercise/read-exercise';
import { type Diagnostic, hasErrors } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { Plan } from './plan';

/** A valid exercise with the cases of each part. One suite can judge any number of programs. */
export interface Suite {
  readonly exercise: Exercise;
  readonly seed: string;
  readonly plans: readonly Plan[];
}

/** `suite` is there exactly if no diagnostic is an error. */
export interface Loaded {
  readonly suite?: Suite;
  readonly diagnostics: Diagnostic[];
}

export interface LoadOptions {
  readonly id: string;
  readonly seed?: string;
  readonly findLibrary?: LibraryReader;
}

export const DEFAULT_SEED = '0';

/** Reads an exercise and makes its cases, reporting every mistake in either. */
export function loadSuite(
  source: SourceFile,
  { id, seed = DEFAULT_SEED, findLibrary = () => undefined }: LoadOptions,
): Loaded {
  const { draft, diagnostics } = readExercise(source, id, findLibrary);
  const plans: Plan[] = [];
  for (const part of draft?.parts ?? []) {
    try {
      const plan = new Plan(part, seed);
      // Every program meets the samples for length 0, so their mistakes can be reported now.
      void [...plan.groups(0)];
      plans.push(plan);
    } catch (error) {
      if (!(error instanceof ExerciseError)) throw error;
      const isNew = (found: Diagnostic): boolean =>
        !diagnostics.some(({ line, message }) => line === found.line && message === found.message);
      diagnostics.push(...error.diagnostics.filter(isNew));
    }
  }
  diagnostics.sort(
    (a, b) =>
      Number(a.file === source.path) - Number(b.file === source.path) ||
      (a.file === b.file ? a.line - b.line : 0),
  );
  if (!draft || hasErrors(diagnostics)) return { diagnostics };
  // With no part, every program would pass.
  if (plans.length === 0) throw new Error(`${source.path} lost its parts without an error.`);
  return { suite: { exercise: draft, seed, plans }, diagnostics };
}

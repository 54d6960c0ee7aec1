/** The share of `tapemark shortest` that a worker thread does. */
import type { Suite } from '../cases/suite';
import { ExerciseError } from '../exercise/exercise';
import type { Diagnostic } from '../model/diagnostic';
import { treeOf } from '../shortest/shortest';
import type { Findings, Subtree, Tree } from '../shortest/tree';
import { type ExerciseFile, loadExerciseFile } from './exercises';

export interface SubtreeTask {
  readonly file: ExerciseFile;
  readonly seed?: string;
  readonly subtree: Subtree;
}

let latest: { readonly key: string; readonly tree: Tree } | undefined;

export function suiteOf(file: ExerciseFile, seed?: string): Suite {
  const { suite, diagnostics } = loadExerciseFile(file, seed);
  if (!suite) throw new ExerciseError(diagnostics);
  return suite;
}

/** Mistakes in the exercise come back as data, since an error loses its class between threads. */
export function searchSubtree({
  file,
  seed,
  subtree,
}: SubtreeTask): Findings | { errors: readonly Diagnostic[] } {
  try {
    const key = JSON.stringify([file.path, seed]);
    if (latest?.key !== key) latest = { key, tree: treeOf(suiteOf(file, seed)) };
    return latest.tree.search(subtree);
  } catch (error) {
    if (error instanceof ExerciseError) return { errors: error.diagnostics };
    throw error;
  }
}

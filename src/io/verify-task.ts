/** What a worker does for `verify`: it reads one exercise with its solutions, and verifies it. */
import { join } from 'node:path';
import type { Suite } from '../cases/suite';
import { ExerciseError } from '../exercise/exercise';
import type { Diagnostic } from '../model/diagnostic';
import type { Verification } from '../verify/result';
import { type Solution, verify } from '../verify/verify';
import { readSolution } from './check';
import { type ExerciseFile, loadExerciseFile } from './exercises';
import { kindOf, listFiles, slashed } from './files';
import { SolutionIndex, WRONG_SUFFIX } from './solutions';

export interface VerifyJob {
  readonly file: ExerciseFile;
  readonly solutions: string;
  /** The ids of the whole course. */
  readonly ids: readonly string[];
  readonly seed: string;
}

/** They lie in `ID.wrong`, or in a folder beside the reference and named as it is. */
function knownWrong(suite: Suite, solutions: string, reference: Solution): Solution[] {
  const beside = 'path' in reference ? [reference.path.replace(/(\.[^./]+)?$/, '')] : [];
  const folder = [slashed(join(solutions, suite.exercise.id)), ...beside]
    .map((stem) => stem + WRONG_SUFFIX)
    .find((path) => kindOf(path) === 'folder');
  if (folder === undefined) return [];
  return listFiles(folder).files.map((file) => {
    const path = `${folder}/${file}`;
    const solution = readSolution(suite, path);
    return 'verdict' in solution ? { ...solution, solution: path } : solution;
  });
}

export function verifyFile({ file, solutions, ids, seed }: VerifyJob): Verification {
  const invalid = (diagnostics: readonly Diagnostic[]): Verification => ({
    exercise: file.id,
    verdict: 'invalid',
    margins: [],
    wrong: [],
    diagnostics: [...diagnostics],
  });
  const { suite, diagnostics } = loadExerciseFile(file, seed);
  if (!suite) return invalid(diagnostics);
  const reference = readSolution(suite, new SolutionIndex(solutions, ids));
  try {
    const verification = verify(suite, reference, knownWrong(suite, solutions, reference));
    return { ...verification, diagnostics: [...diagnostics, ...verification.diagnostics] };
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    return invalid(error.diagnostics);
  }
}

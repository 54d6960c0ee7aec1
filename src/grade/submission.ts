/** Reads the solutions in one student's folder. Nothing outside that folder is ever opened. */
import { readdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Exercise } from '../exercise/exercise';
import { DEFAULT_EXERCISES } from '../io/exercises';
import { causeOf, kindOf, listFiles, readSource } from '../io/files';
import { badLink, isLink, refuseLink } from '../io/links';
import { SolutionIndex, WRONG_SUFFIX } from '../io/solutions';
import { unjudged } from '../judge/judge';
import type { Diagnostic } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import type { ExerciseResult } from '../model/result';
import { fileError } from '../text/diagnostics';
import type { Course } from './course';

/** "a", "a/b" and "a/b/c", for "a/b/c". */
function prefixes(path: string): string[] {
  return path.split('/').map((_, at, steps) => steps.slice(0, at + 1).join('/'));
}

/** The folder to search: `solutions` if there is one, or else the whole submission. */
function searchedFolder(root: string, solutions: string): string | Diagnostic {
  for (const path of prefixes(solutions)) {
    const refusal = refuseLink(root, path);
    if (refusal) return refusal;
  }
  return kindOf(join(root, solutions)) === 'folder' ? solutions : '.';
}

type Finder = (exercise: Exercise) => SourceFile | ExerciseResult;

const refusing =
  (diagnostic: Diagnostic): Finder =>
  (exercise) =>
    unjudged(exercise, 'invalid', null, [diagnostic]);

function finderIn(root: string, solutions: string, ids: readonly string[]): Finder {
  const folder = searchedFolder(root, solutions);
  if (typeof folder !== 'string') return refusing(folder);
  // Unlike the search, this says so if the folder cannot be read.
  readdirSync(join(root, folder));
  const { files, overflow } = listFiles(
    join(root, folder),
    (name) => name.endsWith(WRONG_SUFFIX) || (folder === '.' && name === DEFAULT_EXERCISES),
  );
  const index = new SolutionIndex(folder, ids, files);

  /** What may have kept the solution from being found. */
  const obstacle = ({ id }: Exercise): Diagnostic | undefined => {
    const link = prefixes(posix.dirname(id))
      .filter((path) => files.includes(path))
      .map((path) => posix.join(folder, path))
      .find((path) => isLink(join(root, path)));
    if (link) return refuseLink(root, link) ?? badLink(link, 'to a folder, which is not searched');
    return overflow && { ...overflow, file: folder };
  };

  return (exercise) => {
    const lookup = index.find(exercise, root);
    if ('verdict' in lookup) {
      const cause = lookup.verdict === 'missing' && obstacle(exercise);
      return unjudged(exercise, cause ? 'invalid' : lookup.verdict, null, [
        cause || lookup.diagnostic,
      ]);
    }
    const path = posix.join(folder, lookup.file);
    const source = refuseLink(root, path) ?? readSource(join(root, path), path);
    return 'bytes' in source ? source : unjudged(exercise, 'invalid', path, [source]);
  };
}

/**
 * For each exercise, the solution or the result that says why there is none. Paths start at the
 * student's folder, so they are the same on every computer and in the student's own checkout.
 */
export function readSubmission(
  folder: string,
  solutions: string,
  { exercises, ids }: Course,
): (SourceFile | ExerciseResult)[] {
  let find: Finder;
  try {
    find = finderIn(realpathSync.native(folder), solutions, ids);
  } catch (error) {
    const message = `The submission cannot be read: ${causeOf(error)}.`;
    find = refusing(fileError('.', 'unreadable-file', message));
  }
  return exercises.map(find);
}

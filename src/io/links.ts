/** Keeps a link in a submission from leading to a file that is not the student's. */
import { lstatSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Diagnostic } from '../model/diagnostic';
import { fileError } from '../text/diagnostics';

/** The steps from `folder` down to `path`, or nothing if it lies elsewhere. Both are real paths. */
export function stepsWithin(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way === '' ? [] : way.split(sep);
  return steps[0] === '..' || isAbsolute(way) ? undefined : steps;
}

export function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

export function badLink(path: string, problem: string): Diagnostic {
  const hint = 'Replace the link with what it stands for.';
  return fileError(path, 'bad-link', `${path} is a link ${problem}.`, hint);
}

/** What is wrong with `path`, if it is a link that may not be followed. */
export function refuseLink(root: string, path: string): Diagnostic | undefined {
  if (!isLink(join(root, path))) return undefined;
  try {
    const steps = stepsWithin(root, realpathSync.native(join(root, path)));
    if (!steps) return badLink(path, 'that leaves the submission');
    // Feedback quotes the file, and .git/config can hold the token that cloned the repository.
    const hidden = steps.some((step) => step.startsWith('.'));
    return hidden ? badLink(path, 'to a hidden file') : undefined;
  } catch (error) {
    const loops = (error as NodeJS.ErrnoException).code === 'ELOOP';
    return badLink(path, loops ? 'that loops' : 'that leads nowhere');
  }
}

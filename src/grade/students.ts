/** Finds the students in the folder of submissions. */
import { readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf, kindOf } from '../io/files';
import { stepsWithin } from '../io/links';
import { UsageError } from '../io/usage-error';
import { compareText } from '../text/words';

export interface ClassList {
  /** The names of their folders, sorted. */
  readonly students: string[];
  /** Files that lie among the folders, such as an archive that was never unpacked. */
  readonly strays: string[];
}

/** The path without links. Its last steps need not exist yet. */
function realPath(path: string): string {
  const full = resolve(path);
  return kindOf(full) || dirname(full) === full
    ? realpathSync(full)
    : join(realPath(dirname(full)), basename(full));
}

/** The instructor's folders can stand among the students' (`exercises/post` too), but never inside one. */
function ownFolders(submissions: string, own: Record<string, string>): string[] {
  return Object.entries(own).flatMap(([flag, path]) => {
    const steps = stepsWithin(realPath(submissions), realPath(path)) ?? [];
    if (steps.length > 1 && !steps[0].startsWith('.') && flag !== `--${steps[0]}`)
      throw new UsageError(
        `${flag} ${path} lies inside the submission ${steps[0]}.`,
        'Keep your own files outside the folder of submissions.',
      );
    return steps.slice(0, 1);
  });
}

/** `own` holds the path given with each flag that names a folder of the instructor's. */
export function listClass(submissions: string, own: Record<string, string>): ClassList {
  const hint = 'Give a folder that holds one subfolder for each student.';
  let entries;
  try {
    entries = readdirSync(submissions, { withFileTypes: true });
  } catch (error) {
    throw new UsageError(`${submissions} cannot be listed: ${causeOf(error)}.`, hint);
  }
  const others = ['node_modules', '__MACOSX', ...ownFolders(submissions, own)];
  const students = new Set<string>();
  const strays: string[] = [];
  for (const entry of entries) {
    const { name } = entry;
    if (name.startsWith('.') || others.includes(name)) continue;
    // A broken link was meant for a student, who is then told what happened.
    const linked = entry.isSymbolicLink() && kindOf(join(submissions, name)) !== 'file';
    if (entry.isDirectory() || linked) students.add(name);
    else strays.push(name);
  }
  if (students.size === 0) throw new UsageError(`${submissions} holds no submission.`, hint);
  return { students: [...students].sort(compareText), strays: strays.sort(compareText) };
}

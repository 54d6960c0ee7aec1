/** Finds the file that solves an exercise. */
import { basename, join, resolve } from 'node:path';
import type { Exercise } from '../exercise/exercise';
import { isStarter } from '../judge/starter';
import { type Diagnostic, MISSING_SOLUTION } from '../model/diagnostic';
import { fileError } from '../text/diagnostics';
import { nearest } from '../text/suggest';
import { listed } from '../text/words';
import { listFiles, readSource, slashed } from './files';
import { isLink } from './links';

export const DEFAULT_SOLUTIONS = 'solutions';

/** `solutions/post/add.wrong/` holds known wrong solutions of `post/add`, which are never candidates. */
export const WRONG_SUFFIX = '.wrong';

/** What editors and merges leave beside a file. */
const LEFTOVER = /(~|\.(bak|swp|orig|tmp))$/i;

export type Lookup =
  /** `file` is the path from the folder. */
  | { readonly file: string }
  | { readonly verdict: 'missing' | 'invalid'; readonly diagnostic: Diagnostic };

const folded = (text: string): string => text.normalize('NFC').toLowerCase();

/** Whether the file is `name` with any extensions. In `ex1.2.post` the 2 is part of the name. */
function isNamed(file: string, name: string): boolean {
  return file.startsWith(name) && /^(\.(?!\d+(\.|$))[^./]+)*$/.test(file.slice(name.length));
}

/** Whether the file has the base name of the id, wherever it is. */
export function isCalled(path: string, id: string): boolean {
  return isNamed(folded(basename(path)), folded(basename(id)));
}

/** Whether the path is the id with any extensions, under any folders. */
function endsIn(file: string, id: string): boolean {
  return isNamed(file.split('/').slice(-id.split('/').length).join('/'), id);
}

/** Whether the file is as `init` wrote it. No link is followed. */
function isUntouched(exercise: Pick<Exercise, 'machine'>, path: string): boolean {
  if (isLink(path)) return false;
  const source = readSource(path);
  return 'bytes' in source && isStarter(exercise, source);
}

/** The files of one folder of solutions, listed once for any number of exercises. */
export class SolutionIndex {
  private readonly files: readonly {
    readonly path: string;
    readonly key: string;
    readonly base: string;
  }[];

  /** `ids` are those of all exercises in the course: a file that is one's by id is no other's by base name. */
  constructor(
    readonly folder: string,
    private readonly ids: readonly string[],
    paths = listFiles(folder, (name) => name.endsWith(WRONG_SUFFIX)).files,
  ) {
    this.files = paths
      .filter((path) => !LEFTOVER.test(path))
      .map((path) => ({ path, key: folded(path), base: folded(basename(path)) }));
  }

  /** The file with the exercise's id, or else the only one with its base name. `folder` starts at `root`. */
  find({ id, machine }: Pick<Exercise, 'id' | 'machine'>, root = '.'): Lookup {
    const key = folded(id);
    const base = basename(key);
    const others = this.ids.map(folded).filter((other) => other !== key);
    const isAnothers = (file: string): boolean =>
      others.some((other) => other.length > key.length && isNamed(file, other));
    let found = this.files.filter((file) => isNamed(file.key, key) && !isAnothers(file.key));
    if (found.length === 0) {
      const namesakes = others.filter((other) => basename(other) === base);
      const candidates = this.files.filter(
        (file) => isNamed(file.base, base) && !namesakes.some((other) => endsIn(file.key, other)),
      );
      const tail = candidates.filter((file) => endsIn(file.key, key));
      // A base name that several exercises share goes by the machine's own extension.
      found =
        tail.length > 0
          ? tail
          : candidates.filter(
              (file) =>
                namesakes.length === 0 || machine.extensions.includes(file.base.split('.')[1]),
            );
    }
    // A student who saves from a simulator leaves the course's empty file beside the program.
    if (found.length === 2) {
      const empty = found.find(({ path }) =>
        isUntouched({ machine }, resolve(root, this.folder, path)),
      );
      found = found.filter((file) => file !== empty);
    }
    if (found.length === 1) return { file: found[0].path };
    const wanted = slashed(join(this.folder, `${id}.${machine.extensions[0]}`));
    if (found.length > 1) {
      const message = `Several files could be the solution: ${listed(
        found.slice(0, 5).map(({ path }) => path),
        'and',
      )}.`;
      return {
        verdict: 'invalid',
        diagnostic: fileError(
          wanted,
          'ambiguous-solution',
          message,
          'Keep one, and remove or rename the others.',
        ),
      };
    }
    const unclaimed = this.files.filter(
      (file) => !others.some((other) => isNamed(file.base, basename(other))),
    );
    const near =
      unclaimed.find((file) => nearest(base, [file.base.replace(/\..*/, '')])) ??
      unclaimed.find(
        (file) =>
          file.base.includes(base) && machine.extensions.includes(file.base.split('.').at(-1)!),
      );
    const hint = near
      ? `Is ${near.path} meant for it? Rename it.`
      : `Create it. "tapemark show ${id}" prints the task.`;
    return {
      verdict: 'missing',
      diagnostic: fileError(wanted, MISSING_SOLUTION, 'There is no solution file.', hint),
    };
  }
}

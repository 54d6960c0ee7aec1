/** A set of files that is worked out in full before any is written. */
import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, slashed } from '../io/files';
import { UsageError } from '../io/usage-error';
import { listed } from '../text/words';

export interface PlannedFile {
  /** From the new folder, with `/`. */
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly executable?: boolean;
  /** Whether a file that is already there will do as well. */
  readonly optional?: boolean;
}

export interface Plan {
  readonly files: readonly PlannedFile[];
  /** What the instructor must know before handing the files on. */
  readonly warnings: readonly string[];
}

const MAX_LISTED = 5;

function standing(path: string, { content }: PlannedFile): 'absent' | 'same' | 'other' {
  try {
    const stats = lstatSync(path);
    const bytes = Buffer.from(content);
    const same = stats.isFile() && stats.size === bytes.length && bytes.equals(readFileSync(path));
    return same ? 'same' : 'other';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return 'absent';
    throw new UsageError(`${slashed(path)} cannot be written: ${causeOf(error)}.`);
  }
}

function create(path: string, { content, executable }: PlannedFile): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx', mode: executable ? 0o777 : 0o666 });
  } catch (error) {
    throw new UsageError(`${slashed(path)} cannot be written: ${causeOf(error)}.`);
  }
}

/** Overwrites nothing, and writes nothing if a file that matters is there with other content. */
export function writeNew(
  folder: string,
  files: readonly PlannedFile[],
): { written: number; kept: string[] } {
  const found = files.map((file) => ({ file, state: standing(join(folder, file.path), file) }));
  const others = found.filter(({ state }) => state === 'other').map(({ file }) => file);
  const conflicts = others.filter(({ optional }) => !optional).map(({ path }) => path);
  if (conflicts.length > 0) {
    const more = conflicts.length - MAX_LISTED;
    const names = [...conflicts.slice(0, MAX_LISTED), ...(more > 0 ? [`${more} more`] : [])];
    throw new UsageError(
      `${folder} already has ${listed(names, 'and')}, with other content. Nothing was written.`,
      'Name a new folder, or move those files away.',
    );
  }
  const absent = found.filter(({ state }) => state === 'absent');
  for (const { file } of absent) create(join(folder, file.path), file);
  return { written: absent.length, kept: others.map(({ path }) => path) };
}

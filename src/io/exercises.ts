/** Finds exercise files and loads them. */
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type Loaded, loadSuite } from '../cases/suite';
import type { LibraryReader } from '../exercise/read-exercise';
import { MACHINES } from '../machines/registry';
import { nearest } from '../text/suggest';
import { compareText, listed, quoted } from '../text/words';
import { kindOf, listFiles, readSource, slashed } from './files';
import { UsageError } from './usage-error';

export interface ExerciseFile {
  readonly id: string;
  readonly path: string;
  /** Whether the file was asked for by itself, not as one of a folder. */
  readonly named: boolean;
}

export const DEFAULT_EXERCISES = 'exercises';

export const YAML = /\.ya?ml(\.txt)?$/i;
const LIBRARY = /\.lib\.ya?ml(\.txt)?$/i;

/** The exercises that ship with the package. The single-file build has none beside it. */
export function bundledExercises(): string {
  return kindOf(join(__dirname, 'files.ts'))
    ? resolve(__dirname, '../../exercises')
    : resolve(__dirname, '../exercises');
}

/** The path from the nearest folder named `exercises`, or else from `root`, without the extension. */
export function exerciseId(path: string, root = dirname(path)): string {
  const steps = resolve(path).split(sep);
  const anchor = steps.lastIndexOf(DEFAULT_EXERCISES);
  // An `exercises` above the working folder may be some other project's.
  const here = process.cwd().split(sep);
  const foreign =
    steps.length - anchor > 4 &&
    here.length > anchor + 2 &&
    here.every((step, at) => step === steps[at]);
  return (
    anchor < 0 || foreign ? slashed(relative(root, path)) : steps.slice(anchor + 1).join('/')
  ).replace(YAML, '');
}

export function exercisesIn(folder: string): ExerciseFile[] {
  const { files, overflow } = listFiles(folder);
  if (overflow)
    throw new UsageError(
      `${folder}: ${overflow.message}`,
      'Name the folder that holds the exercises.',
    );
  return files
    .filter((file) => YAML.test(file) && !LIBRARY.test(file))
    .map((file) => ({
      id: exerciseId(join(folder, file), folder),
      path: slashed(join(folder, file)),
      named: false,
    }))
    .sort((a, b) => compareText(a.id, b.id));
}

/** For a user in a subfolder of a course, such as `solutions`: the way back. */
export function wayToCourse(): string | undefined {
  if (kindOf(DEFAULT_EXERCISES)) return undefined;
  const up = ['..', '../..', '../../..'].find(
    (folder) => kindOf(join(folder, DEFAULT_EXERCISES)) === 'folder',
  );
  return up && `Run it in the folder of the course: "cd ${up}".`;
}

export const hasProgramExtension = (path: string): boolean =>
  !YAML.test(path) &&
  MACHINES.some(({ extensions }) => extensions.includes(extname(path).slice(1).toLowerCase()));

/** An id, a folder of ids such as `post`, or a base name that only one exercise has. */
function byId(target: string, folders: readonly string[]): ExerciseFile[] {
  const wanted = slashed(target).replace(YAML, '').replace(/\/$/, '').toLowerCase();
  const known: string[] = [];
  for (const folder of folders) {
    const all = exercisesIn(folder);
    const exact = all.filter(({ id }) => id.toLowerCase() === wanted);
    const inside = all.filter(({ id }) => id.toLowerCase().startsWith(`${wanted}/`));
    if (exact.length === 0 && inside.length > 0) return inside;
    const found =
      exact.length > 0 ? exact : all.filter(({ id }) => basename(id).toLowerCase() === wanted);
    if (found.length === 1) return [{ ...found[0], named: true }];
    if (found.length > 1)
      throw new UsageError(
        `Several exercises are named ${quoted(target)}.`,
        `Use ${listed(
          found.map(({ id }) => id),
          'or',
        )}.`,
      );
    known.push(...all.map(({ id }) => id));
  }
  const stem = hasProgramExtension(wanted) ? basename(wanted, extname(wanted)) : wanted;
  const near = nearest(stem, known) ?? known.find((id) => nearest(stem, [basename(id)]));
  throw new UsageError(
    `There is no exercise, file or folder ${quoted(target)}.`,
    wayToCourse() ??
      (near ? `Did you mean "${near}"?` : 'Run "tapemark list" to see the exercises.'),
  );
}

/** Files, folders and ids, each exercise once. Ids are looked up in `exercises/`, then among the bundled ones. */
export function findExercises(targets: readonly string[]): ExerciseFile[] {
  if (targets.length === 0 && kindOf(DEFAULT_EXERCISES) !== 'folder') {
    throw new UsageError(
      'There is no folder "exercises" here.',
      wayToCourse() ??
        'Go to the folder of the course, or name an exercise: "tapemark list" shows the bundled ones.',
    );
  }
  const found = new Map<string, ExerciseFile>();
  for (const target of targets.length > 0 ? targets : [DEFAULT_EXERCISES]) {
    const kind = kindOf(target);
    let files: ExerciseFile[];
    if (kind === 'file') files = [{ id: exerciseId(target), path: slashed(target), named: true }];
    else
      files =
        kind === 'folder'
          ? exercisesIn(target)
          : byId(target, [DEFAULT_EXERCISES, bundledExercises()]);
    if (files.length === 0)
      throw new UsageError(
        `The folder ${quoted(target)} holds no exercise.`,
        'An exercise is a file that ends in .yaml.',
      );
    for (const file of files) {
      const other = found.get(file.id);
      if (other && resolve(other.path) !== resolve(file.path))
        throw new UsageError(`${other.path} and ${file.path} have the same id.`, 'Rename one.');
      if (!other?.named) found.set(file.id, file);
    }
  }
  return [...found.values()];
}

export const findLibrary: LibraryReader = (name, from) => {
  const source = readSource(isAbsolute(name) ? name : join(dirname(from), name));
  return 'bytes' in source ? source : undefined;
};

export function loadExerciseFile(
  { id, path }: Pick<ExerciseFile, 'id' | 'path'>,
  seed?: string,
): Loaded {
  const source = readSource(path);
  return 'bytes' in source
    ? loadSuite(source, { id, seed, findLibrary })
    : { diagnostics: [source] };
}

/** Copies exercises into a new folder, with the libraries that they use. */
import { isAbsolute, posix } from 'node:path';
import { loadSuite } from '../cases/suite';
import { asArray } from '../exercise/definitions';
import { type Exercise, ExerciseError } from '../exercise/exercise';
import { YamlFile } from '../exercise/yaml-file';
import type { ExerciseFile, Library } from '../generated/exercise-file';
import { DEFAULT_EXERCISES, findExercises, findLibrary, loadExerciseFile } from '../io/exercises';
import { readSource } from '../io/files';
import { UsageError } from '../io/usage-error';
import type { SourceFile } from '../model/machine';
import { quoted } from '../text/words';
import type { PlannedFile } from './plan';
import { withoutHiddenParts } from './student-copy';
import { TOOL_SCHEMA } from './tool';

const SCHEMA_HINT = /^#\s*yaml-language-server:.*\n/gm;

/** Throws an `ExerciseError` with the mistakes of all the exercises. */
export function loadExercises(targets: readonly string[], seed?: string): Exercise[] {
  const loaded = findExercises(targets).map((file) => loadExerciseFile(file, seed));
  const mistakes = loaded.flatMap(({ suite, diagnostics }) => (suite ? [] : diagnostics));
  if (mistakes.length > 0) throw new ExerciseError(mistakes);
  return loaded.map(({ suite }) => suite!.exercise);
}

export const hasHiddenPart = ({ parts }: Exercise): boolean => parts.some(({ hidden }) => hidden);

function readYaml(path: string): YamlFile {
  const source = readSource(path);
  const file = 'bytes' in source ? YamlFile.read(source) : source;
  if (file instanceof YamlFile) return file;
  throw new ExerciseError([file]);
}

const usesOf = (file: YamlFile): readonly string[] => asArray((file.data as Library).use ?? []);

/** The library that `from` names, and all that it uses in turn. */
function librariesOf(name: string, from: string, found = new Map<string, Library>()): Library[] {
  const { path } = findLibrary(name, from)!;
  if (!found.has(path)) {
    const file = readYaml(path);
    found.set(path, file.data as Library);
    for (const next of usesOf(file)) librariesOf(next, path, found);
  }
  return [...found.values()];
}

class Copies {
  readonly texts = new Map<string, string>();

  constructor(private readonly schemaHints: boolean) {}

  /** Puts the file at `path`, and each library where its `use` points from there. */
  add(file: YamlFile, path: string, definition = ''): void {
    const schema = posix.relative(`/${posix.dirname(path)}`, `/${TOOL_SCHEMA}`);
    const hint = `# yaml-language-server: $schema=${schema}${definition}\n`;
    const text = this.schemaHints ? hint + file.text.replace(SCHEMA_HINT, '') : file.text;
    if (this.texts.get(path) === text) return;
    if (this.texts.has(path))
      throw new UsageError(`Two different files would both become ${path}.`, 'Rename one.');
    this.texts.set(path, text);
    for (const name of usesOf(file)) {
      const place = posix.join(posix.dirname(path), name);
      if (isAbsolute(name) || place.startsWith('../') || !/\.lib\.ya?ml$/i.test(name)) {
        throw new UsageError(
          `${file.path}: the library ${quoted(name)} cannot be copied with it.`,
          'Keep libraries among the exercises, name them *.lib.yaml, and give relative paths.',
        );
      }
      this.add(readYaml(findLibrary(name, file.path)!.path), place, '#/definitions/library');
    }
  }

  /** A copy that does not load is our fault, and must not reach a class. */
  confirm(id: string, path: string): void {
    const source = (at: string): SourceFile | undefined =>
      this.texts.has(at) ? { path: at, bytes: Buffer.from(this.texts.get(at)!) } : undefined;
    const { suite, diagnostics } = loadSuite(source(path)!, {
      id,
      findLibrary: (name, from) => source(posix.join(posix.dirname(from), name)),
    });
    if (!suite) throw new Error(`The copy of ${id} is broken: ${diagnostics[0].message}`);
  }
}

/** For students, each exercise must have a part that is not hidden. */
export function exerciseFiles(
  exercises: readonly Exercise[],
  reader: 'student' | 'grader',
): PlannedFile[] {
  const copies = new Copies(reader === 'student');
  for (const exercise of exercises) {
    let file = readYaml(exercise.file);
    if (reader === 'student' && hasHiddenPart(exercise)) {
      const text = withoutHiddenParts(exercise, file.data as ExerciseFile, (name) =>
        librariesOf(name, exercise.file),
      );
      file = YamlFile.parse(exercise.file, text);
    }
    const path = `${DEFAULT_EXERCISES}/${exercise.id}.yaml`;
    copies.add(file, path);
    copies.confirm(exercise.id, path);
  }
  return [...copies.texts].map(([path, content]) => ({ path, content }));
}

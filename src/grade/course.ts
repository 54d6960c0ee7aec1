/** The instructor's exercises, read once. Workers get these bytes, so a later edit cannot split a run. */
import { type Loaded, type Suite, loadSuite } from '../cases/suite';
import { type Exercise, ExerciseError } from '../exercise/exercise';
import type { LibraryReader } from '../exercise/read-exercise';
import { courseIds } from '../io/check';
import { findExercises, findLibrary } from '../io/exercises';
import { readSource } from '../io/files';
import { UsageError } from '../io/usage-error';
import type { Diagnostic } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { type PageExercise, pageExercise } from '../page/data';
import { fileError } from '../text/diagnostics';
import { digest } from './digest';

/** All that loading one exercise reads. */
export interface PackedExercise {
  readonly id: string;
  readonly seed: string;
  readonly source: SourceFile;
  readonly libraries: Map<string, SourceFile | undefined>;
  /** The same exactly if the cases are, wherever the files lie. */
  readonly digest: string;
}

export interface Course {
  /** Without their cases, which take much memory and which only the workers need. */
  readonly exercises: readonly Exercise[];
  /** These two are in the order of `exercises`. */
  readonly pages: readonly PageExercise[];
  readonly packed: readonly PackedExercise[];
  /** The ids that solution files can be meant for, including those that are not graded. */
  readonly ids: readonly string[];
  /** The exercises marked `solvable: false`, which count for no one. */
  readonly skipped: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

const libraryKey = (name: string, from: string): string => `${from}\0${name}`;

function pack(id: string, source: SourceFile, seed: string): [Loaded, PackedExercise] {
  const libraries: PackedExercise['libraries'] = new Map();
  const recording: LibraryReader = (name, from) => {
    const library = findLibrary(name, from);
    libraries.set(libraryKey(name, from), library);
    return library;
  };
  const loaded = loadSuite(source, { id, seed, findLibrary: recording });
  const contents = [source, ...libraries.values()].map((file) => file?.bytes ?? '');
  return [loaded, { id, seed, source, libraries, digest: digest(id, seed, ...contents) }];
}

export function unpack({ id, seed, source, libraries }: PackedExercise): Suite {
  const recorded: LibraryReader = (name, from) => libraries.get(libraryKey(name, from));
  return loadSuite(source, { id, seed, findLibrary: recorded }).suite!;
}

function studentsCopy(path: string): Diagnostic {
  const message = "This is a student's copy of the exercise: it lacks the hidden parts.";
  return fileError(path, 'students-copy', message, "Give --exercises the instructor's own folder.");
}

/** Throws an `ExerciseError` with every mistake: no one is graded on part of a course. */
export function loadCourse(target: string, seed: string): Course {
  const files = findExercises([target]);
  const exercises: Exercise[] = [];
  const pages: PageExercise[] = [];
  const packed: PackedExercise[] = [];
  const skipped: string[] = [];
  const errors: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  for (const { id, path } of files) {
    const source = readSource(path);
    if (!('bytes' in source)) {
      errors.push(source);
      continue;
    }
    const [{ suite, diagnostics }, exercise] = pack(id, source, seed);
    (suite ? warnings : errors).push(...diagnostics);
    if (suite?.exercise.withheld) errors.push(studentsCopy(path));
    if (suite?.exercise.solvable) {
      exercises.push(suite.exercise);
      pages.push(pageExercise(suite));
      packed.push(exercise);
    } else skipped.push(id);
  }
  if (errors.length > 0) throw new ExerciseError(errors);
  if (exercises.length === 0)
    throw new UsageError('There is nothing to grade: every exercise is marked "solvable: false".');
  return { exercises, pages, packed, ids: courseIds(files), skipped, warnings };
}

import type { ExerciseFile, Library } from '../generated/exercise-file';
import { validateExercise, validateLibrary } from '../generated/validators';
import { checkOption, configure, findMachine } from '../machines/configure';
import { type Diagnostic, Mistake, TOO_LARGE } from '../model/diagnostic';
import type { Dialect, Machine, Options, SourceFile } from '../model/machine';
import { quoted } from '../text/words';
import { Definitions, asArray } from './definitions';
import type { Exercise, Part } from './exercise';
import { readParts } from './read-parts';
import { validate } from './validate';
import { YamlFile } from './yaml-file';

/** Finds the library that the file `from` names. One file must always get one path. */
export type LibraryReader = (name: string, from: string) => SourceFile | undefined;

export interface ReadExercise {
  /** Left out if the file is not YAML or names no usable machine. Lacks the parts that have mistakes. */
  readonly draft?: Exercise;
  readonly diagnostics: Diagnostic[];
}

interface LibraryFile {
  readonly file: YamlFile;
  readonly data: Library;
}

const MAX_LIBRARIES = 50;

const builtInLibraries = new Map<Machine, LibraryFile[]>();

function builtInLibrary(machine: Machine | undefined): LibraryFile[] {
  if (machine?.library === undefined) return [];
  if (!builtInLibraries.has(machine)) {
    const file = YamlFile.parse(`(built into ${machine.name})`, machine.library);
    builtInLibraries.set(machine, [{ file, data: file.data as Library }]);
  }
  return builtInLibraries.get(machine)!;
}

/** Gathers libraries depth first, each once, so that a file comes after those that it uses. */
class Libraries {
  readonly loaded: LibraryFile[] = [];
  readonly files: YamlFile[] = [];
  readonly refusals: Diagnostic[] = [];
  readonly paths = new Set<string>();
  complete = true;

  constructor(private readonly find: LibraryReader) {}

  gather({ file, data }: LibraryFile): void {
    asArray(data.use ?? []).forEach((name, index) => {
      const source = this.find(name, file.path);
      if (source && this.paths.has(source.path)) return;
      if (source && this.paths.size < MAX_LIBRARIES) return this.load(source);
      this.complete = false;
      const mistake = source
        ? new Mistake(TOO_LARGE, `An exercise can use up to ${MAX_LIBRARIES} libraries.`)
        : new Mistake(
            'missing-library',
            `The library ${quoted(name)} cannot be read.`,
            'Give its path from the folder of this file.',
          );
      file.report(Array.isArray(data.use) ? ['use', index] : ['use'], mistake);
    });
  }

  private load(source: SourceFile): void {
    this.paths.add(source.path);
    const file = YamlFile.read(source);
    if (file instanceof YamlFile) this.files.push(file);
    else this.refusals.push(file);
    const valid = file instanceof YamlFile ? validate<Library>(file, validateLibrary) : undefined;
    if (!valid || valid.damaged([])) this.complete = false;
    if (!valid) return;
    const library = { file: file as YamlFile, data: valid.data };
    this.gather(library);
    this.loaded.push(library);
  }
}

function readDialect(file: YamlFile, machine: Machine, options: Options): Dialect | undefined {
  const valid = Object.entries(options).filter(([key, value = '']) => {
    const which = Object.hasOwn(machine.options, key) ? 'value' : 'key';
    return file.attempt(['options', key], () => (checkOption(machine, key, value), true), which);
  });
  return file.attempt(['options'], () => configure(machine, Object.fromEntries(valid)));
}

/** Finds every mistake that shows without making cases. */
export function readExercise(
  source: SourceFile,
  id: string,
  findLibrary: LibraryReader,
): ReadExercise {
  const file = YamlFile.read(source);
  if (!(file instanceof YamlFile)) return { diagnostics: [file] };
  const valid = validate<ExerciseFile>(file, validateExercise);
  if (!valid) return { diagnostics: file.problems.sorted() };
  const { data, damaged } = valid;
  const machine = damaged(['machine'])
    ? undefined
    : file.attempt(['machine'], () => findMachine(data.machine ?? 'post'));
  const options = Object.fromEntries(
    Object.entries(data.options ?? {}).map(([key, value]) => [key, asArray(value).join(',')]),
  );
  const dialect = machine && readDialect(file, machine, options);

  const libraries = new Libraries(findLibrary);
  libraries.gather({ file, data });
  const definitions = new Definitions(dialect?.tape?.blanks ?? []);
  definitions.incomplete =
    !machine ||
    !libraries.complete ||
    ['use', 'classes', 'functions'].some((key) => damaged([key]));
  definitions.add([...builtInLibrary(machine), ...libraries.loaded, { file, data }]);
  const parts: Part[] = readParts({ file, definitions, dialect, damaged }, data);

  const diagnostics = [
    ...libraries.refusals,
    ...[...libraries.files, file].flatMap(({ problems }) => problems.sorted()),
  ];
  if (!machine || !dialect) return { diagnostics };
  const { title = '', statement, source: origin, hint, best, withheld, solvable = true } = data;
  const texts = { title, statement, source: origin, hint };
  return {
    draft: {
      id,
      file: source.path,
      ...texts,
      best,
      withheld,
      solvable,
      machine,
      options,
      dialect,
      libraries: [...libraries.paths],
      parts,
    },
    diagnostics,
  };
}

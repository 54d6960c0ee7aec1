/** Reads a program that comes without an exercise to say what machine it is for. */
import { NOT_STARTED, isStarter } from '../judge/starter';
import { configure, findMachine } from '../machines/configure';
import { MACHINES } from '../machines/registry';
import { type Diagnostic, unlessMistake } from '../model/diagnostic';
import type { Dialect, Machine, Options, SourceFile } from '../model/machine';
import type { Program } from '../model/program';
import { fileError } from '../text/diagnostics';
import { listed } from '../text/words';
import { exerciseSolvedBy, solutionsCalled } from './course-files';
import { YAML } from './exercises';
import { kindOf, readSource } from './files';
import { UsageError } from './usage-error';

export interface OpenedProgram {
  readonly source: SourceFile;
  readonly machine: Machine;
  readonly options: Options;
  readonly dialect: Dialect;
  readonly program: Program;
  /** Warnings only. */
  readonly diagnostics: Diagnostic[];
}

/** The student's fault: a file that is no program. */
export class ProgramError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics[0].message);
  }
}

type Attempt = Omit<OpenedProgram, 'program'> & { readonly program?: Program };

function attempt(source: SourceFile, machine: Machine, options: Options): Attempt {
  const dialect = configure(machine, options);
  return { source, machine, options, dialect, ...dialect.parse(source) };
}

/** The extension is tried first, but the content decides. */
function guess(source: SourceFile, options: Options): Attempt {
  const extensions = source.path.toLowerCase().split('/').at(-1)!.split('.').slice(1);
  const likely = MACHINES.find((machine) =>
    machine.extensions.some((extension) => extensions.includes(extension)),
  );
  const first = likely && attempt(source, likely, options);
  if (first?.program) return first;
  const attempts = MACHINES.filter((machine) => machine !== likely).flatMap(
    (machine) => unlessMistake(() => attempt(source, machine, options)) ?? [],
  );
  // A machine on which the empty program is legal reads too much as nothing.
  const readable = attempts.filter(({ program }) => program && program.length > 0);
  if (readable.length === 1 || first) return readable.length === 1 ? readable[0] : first!;
  const [{ code } = { code: '' }] = attempts[0]?.diagnostics ?? [];
  if (
    ['binary-file', 'foreign-format', 'too-large', 'empty-program'].includes(code) &&
    readable.length === 0
  )
    return attempts[0];
  const names = (readable.length > 0 ? readable.map(({ machine }) => machine) : MACHINES).map(
    ({ name }) => name,
  );
  const problem =
    readable.length > 0
      ? 'is a program of several machines'
      : 'is not a valid program of any machine';
  throw new UsageError(
    `${source.path} ${problem}.`,
    `${YAML.test(source.path) ? 'If it is an exercise, give its solution instead. ' : ''}Name its machine with --machine: ${listed(names, 'or')}.`,
  );
}

function noSuchFile(path: string): UsageError {
  const meant = solutionsCalled(path);
  return new UsageError(
    kindOf(path) ? `${path} is a folder, not a program.` : `There is no file ${path}.`,
    meant.length > 0
      ? `Did you mean ${listed(meant, 'or')}?`
      : "Give the path of a program's file.",
  );
}

/**
 * With no machine named, a solution in a course is read as `check` reads it, and `given` adds to its
 * exercise's options. Throws a `ProgramError` if the file is no program, and a `UsageError` or
 * `Mistake` on bad flags.
 */
export function openProgram(
  path: string,
  machineName: string | undefined,
  given: Options,
): OpenedProgram {
  const named = machineName === undefined ? undefined : findMachine(machineName);
  if (kindOf(path) !== 'file') throw noSuchFile(path);
  const exercise = named ? undefined : exerciseSolvedBy(path)?.exercise;
  const machine = named ?? exercise?.machine;
  const options = { ...exercise?.options, ...given };
  const source = readSource(path);
  if (!('bytes' in source)) throw new ProgramError([source]);
  if (MACHINES.some((each) => isStarter({ machine: each }, source))) {
    const message = 'Not started: the file has only comments.';
    throw new ProgramError([
      fileError(source.path, NOT_STARTED, message, 'Write your program below them.'),
    ]);
  }
  const { program, ...rest } = machine ? attempt(source, machine, options) : guess(source, options);
  if (!program) throw new ProgramError(rest.diagnostics);
  return { ...rest, program };
}

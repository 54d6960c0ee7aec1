/** Makes the HTML pages. A plain check has no need of this module: load it with `import()`. */
import { gzipSync } from 'node:zlib';
import { forStudent } from '../judge/judge';
import type { CheckReport } from '../model/result';
import { type StudentResults, gatherClass } from '../page/class-data';
import { type PageExercise, type RunData, pageExercise } from '../page/data';
import { type PageAssets, pageDocument } from '../page/document';
import { packBytes, workOf } from '../page/work';
import { readAppendix } from './appendix';
import type { Checked } from './check';
import { kindOf, readSource, writeAtomically } from './files';
import type { OpenedProgram } from './programs';
import { UsageError } from './usage-error';

let unpacked: PageAssets | undefined;

function assets(): PageAssets {
  unpacked ??= JSON.parse(readAppendix('page'));
  return unpacked!;
}

function isReplaceable(path: string): boolean {
  if (/\.html?$/i.test(path) || kindOf(path) !== 'file') return true;
  const old = readSource(path);
  return 'bytes' in old && /^(<!doctype html>|$)/i.test(packBytes(old.bytes.subarray(0, 15)));
}

/** A `--html` whose file name was forgotten takes the next argument, which is somebody's work. */
export function savePage(path: string, page: string): void {
  if (!isReplaceable(path))
    throw new UsageError(
      `${path} is not a page, so it is left as it is.`,
      'Give --html a file name of its own, as in --html report.html.',
    );
  writeAtomically(path, page);
}

/** The page of `check --html`. It shows the results as they are: `check` has hidden what it must. */
export function checkPage(checked: readonly Checked[], { errors }: CheckReport): string {
  return pageDocument(assets(), {
    kind: 'student',
    exercises: checked.map(({ suite }) => pageExercise(suite)),
    work: checked.map(({ result, source }) => workOf(result, source?.bytes)),
    broken: errors && [...new Set(errors.map(({ file }) => file))],
  });
}

/** The page of `run --html`. */
export function runPage(
  { source, machine, options }: OpenedProgram,
  run: Pick<RunData, 'input' | 'budget'>,
): string {
  return pageDocument(assets(), {
    kind: 'run',
    file: source.path,
    machine: machine.name,
    options,
    program: packBytes(source.bytes),
    ...run,
  });
}

/** A page to hand to one student. Of a hidden part it keeps only the name, verdict and score. */
export function studentPage(
  exercises: readonly PageExercise[],
  { student, results, programs }: StudentResults,
): string {
  const work = results.map((result, at) => workOf(forStudent(result), programs[at]));
  return pageDocument(assets(), { kind: 'student', student, exercises, work });
}

/** The instructor's page: the grid, and every student's replays with hidden parts in full. */
export function classPage(
  exercises: readonly PageExercise[],
  students: Iterable<StudentResults>,
): string {
  const { data, blocks } = gatherClass(exercises, students, (json) =>
    gzipSync(json, { level: 3 }).toString('base64'),
  );
  return pageDocument(assets(), data, blocks);
}

/** `tapemark grade`: find the class, judge it, publish the reports. */
import { join } from 'node:path';
import { version } from '../../package.json';
import { seedOf } from '../io/check';
import { withPool } from '../io/workers';
import type { Diagnostic } from '../model/diagnostic';
import { grouped, listed, plural } from '../text/words';
import { type Course, loadCourse } from './course';
import { digest } from './digest';
import { ClassJudge, type GradedStudent } from './judge-class';
import { type PublishOptions, publish } from './publish';
import { readRoster } from './roster';
import { type RunHeader, type Shard, readShards, recordShard, shareOf } from './shards';
import { Spool } from './spool';
import { staged } from './stage';
import { type ClassList, listClass } from './students';
import { readSubmission } from './submission';

export interface OutputOptions {
  readonly out: string;
  readonly roster?: string;
  readonly assignment?: string;
  readonly studentPages?: boolean;
}

export interface GradeOptions extends OutputOptions {
  readonly exercises: string;
  /** The folder within each submission. */
  readonly solutions: string;
  readonly seed?: string;
  readonly prove: boolean;
  readonly shard?: Shard;
  readonly workers?: number;
}

export interface Listener {
  warnings(diagnostics: readonly Diagnostic[]): void;
  progress(text: string): void;
}

export interface Graded {
  /** The text of `summary.txt`. */
  readonly summary: string;
  /** How much work it was. */
  readonly effort: string;
}

/** Starting a worker costs as much as judging about this many programs. */
const PROGRAMS_PER_WORKER = 40;

function publishOptions(options: OutputOptions, students: readonly string[]): PublishOptions {
  const roster = options.roster === undefined ? undefined : readRoster(options.roster, students);
  return { ...options, roster };
}

function headerOf(
  course: Course,
  { students, strays }: ClassList,
  options: GradeOptions,
): RunHeader {
  const settings = [version, options.prove, options.solutions, course.ids, students];
  const oneSubmission = `A student is named "${options.solutions}". Give the folder of all submissions, not one of them.`;
  const left = (names: readonly string[], why: string): string[] =>
    names.length > 0 ? [`Left out, ${why}: ${listed(names, 'and')}.`] : [];
  return {
    run: digest(JSON.stringify(settings), ...course.packed.map((exercise) => exercise.digest)),
    exercises: course.pages,
    students,
    notes: [
      ...(students.includes(options.solutions) ? [oneSubmission] : []),
      ...left(strays, 'as not a folder'),
      ...left(course.skipped, 'as not solvable'),
    ],
  };
}

export function gradeClass(
  submissions: string,
  options: GradeOptions,
  listener: Listener,
): Promise<Graded> {
  const { exercises, out, solutions, shard } = options;
  const list = listClass(submissions, { '--exercises': exercises, '--out': out });
  const course = loadCourse(exercises, seedOf(options));
  listener.warnings(course.warnings);
  const publishing = publishOptions(options, list.students);
  const header = headerOf(course, list, options);
  const students = shard ? shareOf(list.students, shard) : list.students;
  const small = students.length * course.exercises.length <= PROGRAMS_PER_WORKER;

  return staged(out, async (stage) => {
    const spool = new Spool(join(stage.folder, 'spool'));
    const judge = new ClassJudge(course, spool, options.prove);
    const ofAll = (done: number): string =>
      `${grouped(done)} of ${plural(students.length, 'student')}`;
    function* inOrder(): Generator<GradedStudent> {
      for (const [at, student] of students.entries()) {
        listener.progress(`Wrote the reports of ${ofAll(at)}`);
        yield judge.graded(student);
      }
    }
    try {
      let done = 0;
      await withPool(options.workers ?? (small ? 1 : undefined), (pool) =>
        judge.judge(
          students,
          (student) => readSubmission(join(submissions, student), solutions, course),
          pool,
          () => listener.progress(`Judged ${ofAll(++done)}`),
        ),
      );
      const graded = shard ? recordShard(stage, { ...header, ...shard }, inOrder()) : inOrder();
      const programs = `${plural(judge.programs, 'program')}, ${grouped(judge.distinctPrograms)} distinct`;
      return {
        summary: publish(stage, header, graded, publishing),
        effort: `Graded ${plural(students.length, 'student')} (${programs}).`,
      };
    } finally {
      spool.close();
    }
  });
}

export function mergeShards(targets: readonly string[], options: OutputOptions): Promise<Graded> {
  const { header, students } = readShards(targets);
  const publishing = publishOptions(options, header.students);
  return staged(options.out, (stage) => ({
    summary: publish(stage, header, students, publishing),
    effort: `Merged ${plural(header.students.length, 'student')}.`,
  }));
}

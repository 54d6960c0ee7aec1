/**
 * A shard's file holds all that merging needs. Its lines are JSON: a header, each student, and a
 * digest of what came before, so that a file cut short or edited is never taken for grades.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { causeOf, kindOf, listFiles } from '../io/files';
import { UsageError } from '../io/usage-error';
import type { PageExercise } from '../page/data';
import { listed } from '../text/words';
import type { GradedStudent } from './judge-class';
import type { Stage } from './stage';

export interface Shard {
  /** Counts from 1. */
  readonly index: number;
  readonly count: number;
}

/** What all shards of one run have in common. */
export interface RunHeader {
  /** A digest of the release, the exercises, the seed, the flags and the list of students. */
  readonly run: string;
  readonly exercises: readonly PageExercise[];
  readonly students: readonly string[];
  /** Things for the instructor to look at that concern no student. */
  readonly notes: readonly string[];
}

type ShardFile = RunHeader & Shard & { readonly path: string };

const FILE_NAME = /^shard-\d+-of-\d+\.jsonl$/;
const NEWLINE = 10;

/** A stretch of the sorted class, so that the shards in order are the class in order. */
export function shareOf<T>(students: readonly T[], { index, count }: Shard): T[] {
  const end = (shard: number): number => Math.ceil((students.length * shard) / count);
  return students.slice(end(index - 1), end(index));
}

/** Passes the students on, and writes each to the shard's file. */
export function* recordShard(
  stage: Stage,
  header: RunHeader & Shard,
  students: Iterable<GradedStudent>,
): Generator<GradedStudent> {
  const path = `shard-${header.index}-of-${header.count}.jsonl`;
  const hash = createHash('sha256');
  const record = (data: unknown): void => {
    const line = `${JSON.stringify(data)}\n`;
    hash.update(line);
    stage.write(path, line);
  };
  record(header);
  for (const student of students) {
    const programs = student.programs.map(
      (bytes) => bytes && Buffer.from(bytes).toString('base64'),
    );
    record({ ...student, programs });
    yield student;
  }
  stage.write(path, `"${hash.digest('hex')}"\n`);
}

/** The lines before the digest. */
function* linesOf(path: string): Generator<string> {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path} cannot be read: ${causeOf(error)}.`);
  }
  const end = bytes.lastIndexOf(NEWLINE, -2) + 1;
  const expected = `"${createHash('sha256').update(bytes.subarray(0, end)).digest('hex')}"\n`;
  if (end === 0 || !bytes.subarray(end).equals(Buffer.from(expected)))
    throw new UsageError(`${path} is damaged or was edited.`, 'Grade that shard again.');
  for (let from = 0; from < end;) {
    const to = bytes.indexOf(NEWLINE, from);
    yield bytes.toString('utf8', from, to);
    from = to + 1;
  }
}

function shardFilesIn(target: string): ShardFile[] {
  const paths =
    kindOf(target) === 'file'
      ? [target]
      : listFiles(target, (name) => name === 'feedback')
          .files.filter((file) => FILE_NAME.test(basename(file)))
          .map((file) => join(target, file));
  if (paths.length === 0)
    throw new UsageError(`${target} holds no shard.`, 'Give the --out folders of "grade --shard".');
  return paths.map((path) => {
    const [header] = linesOf(path);
    return { ...JSON.parse(header), path };
  });
}

/** One file for each shard, in order. */
function completeSet(files: readonly ShardFile[]): ShardFile[] {
  const [first] = files;
  const foreign = files.find(({ run, count }) => run !== first.run || count !== first.count);
  if (foreign)
    throw new UsageError(
      `${first.path} and ${foreign.path} are shards of different runs.`,
      'All need the same exercises, seed, flags, list of students, number of shards and release of tapemark.',
    );
  const byIndex = new Map<number, ShardFile>();
  for (const file of files) {
    const twin = byIndex.get(file.index);
    if (twin)
      throw new UsageError(
        `${twin.path} and ${file.path} are both shard ${file.index}.`,
        'Give one.',
      );
    byIndex.set(file.index, file);
  }
  const indexes = Array.from({ length: first.count }, (_, at) => at + 1);
  const absent = indexes.filter((index) => !byIndex.has(index));
  if (absent.length > 0) {
    const names = listed(
      absent.map((index) => `${index}/${first.count}`),
      'or',
    );
    throw new UsageError(`There is no shard ${names}.`, 'Merging needs every shard.');
  }
  return indexes.map((index) => byIndex.get(index)!);
}

function* studentsOf(files: readonly ShardFile[]): Generator<GradedStudent> {
  for (const { path } of files) {
    const lines = linesOf(path);
    lines.next();
    for (const line of lines) {
      const student = JSON.parse(line);
      const programs = (student.programs as (string | null)[]).map((text) =>
        text === null ? undefined : Buffer.from(text, 'base64'),
      );
      yield { ...student, programs };
    }
  }
}

/** The whole class, from shard files or from folders that hold them. One shard is in memory at a time. */
export function readShards(targets: readonly string[]): {
  header: RunHeader;
  students: Iterable<GradedStudent>;
} {
  const files = completeSet(targets.flatMap(shardFilesIn));
  return { header: files[0], students: studentsOf(files) };
}

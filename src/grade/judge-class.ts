/** Judges each distinct program of a class once, in any order, and hands the results back in order. */
import type { Pool } from '../io/workers';
import { replayOpening } from '../judge/counterexample';
import type { SourceFile } from '../model/machine';
import type { ExerciseResult } from '../model/result';
import { MAX_CLASS_PROGRAM_BYTES, type StudentResults } from '../page/class-data';
import type { Course } from './course';
import { digest } from './digest';
import { type Judged, notJudged } from './judge-task';
import type { Spool, Stored } from './spool';

/** Students in hand for each worker, so that none waits while files are read. */
const LANES_PER_WORKER = 2;

/** One distinct program for one exercise. It has `result` once it is judged. */
interface Entry {
  readonly program?: Stored;
  result?: Stored;
  trouble?: string;
}

/** A student's answer to one exercise. It has no `path` if there was no file to judge. */
interface Answer {
  readonly path?: string;
  readonly entry: Entry;
}

interface Pending {
  readonly exercise: number;
  readonly source: SourceFile;
  readonly entry: Entry;
}

export interface GradedStudent extends StudentResults {
  /** Why programs were not judged, for the instructor alone. */
  readonly troubles: readonly string[];
}

/** Makes the result that of the same program in a file of another name. */
function relabel(result: ExerciseResult, path: string): void {
  const opening = replayOpening(result.solution!);
  result.solution = path;
  for (const { diagnostics, counterexample } of [result, ...result.parts]) {
    for (const diagnostic of diagnostics) diagnostic.file = path;
    if (counterexample)
      counterexample.replay = replayOpening(path) + counterexample.replay.slice(opening.length);
  }
}

export class ClassJudge {
  private readonly entries = new Map<string, Entry>();
  private readonly answers = new Map<string, Answer[]>();
  /** The number of solution files that were read. */
  programs = 0;

  constructor(
    private readonly course: Course,
    private readonly spool: Spool,
    private readonly prove: boolean,
  ) {}

  get distinctPrograms(): number {
    return this.entries.size;
  }

  /** `read` is called once for each student, and `done` after each. */
  async judge(
    students: readonly string[],
    read: (student: string) => (SourceFile | ExerciseResult)[],
    pool: Pick<Pool, 'size' | 'run'>,
    done: () => void,
  ): Promise<void> {
    const queue = students.values();
    const lane = async (): Promise<void> => {
      for (const student of queue) {
        await this.judgeAll(this.admit(student, read(student)), pool);
        done();
      }
    };
    await Promise.all(Array.from({ length: LANES_PER_WORKER * pool.size }, lane));
  }

  graded(student: string): GradedStudent {
    const answers = this.answers.get(student)!;
    const results = answers.map(({ path, entry }) => {
      const result: ExerciseResult = JSON.parse(this.spool.read(entry.result!).toString());
      if (path !== undefined && path !== result.solution) relabel(result, path);
      return result;
    });
    return {
      student,
      results,
      programs: answers.map(({ entry }) => entry.program && this.spool.read(entry.program)),
      troubles: answers.flatMap(({ entry: { trouble } }, at) =>
        trouble === undefined ? [] : [`${results[at].exercise}: ${trouble}`],
      ),
    };
  }

  /** Records a student's answers, and returns the programs that no one has handed in before. */
  private admit(student: string, found: readonly (SourceFile | ExerciseResult)[]): Pending[] {
    const pending: Pending[] = [];
    const answers = found.map((source, exercise): Answer => {
      if ('verdict' in source) return { entry: { result: this.store(JSON.stringify(source)) } };
      const { path, bytes } = source;
      const key = digest(String(exercise), bytes);
      this.programs++;
      if (!this.entries.has(key)) {
        const program = bytes.length > MAX_CLASS_PROGRAM_BYTES ? undefined : this.spool.add(bytes);
        const entry: Entry = { program };
        this.entries.set(key, entry);
        pending.push({ exercise, source, entry });
      }
      return { path, entry: this.entries.get(key)! };
    });
    this.answers.set(student, answers);
    return pending;
  }

  private async judgeAll(pending: readonly Pending[], pool: Pick<Pool, 'run'>): Promise<void> {
    if (pending.length === 0) return;
    const { packed, exercises } = this.course;
    const jobs = pending.map(({ exercise, source }) => ({ exercise: packed[exercise], source }));
    let judged: Judged[];
    try {
      judged = await pool.run('judgeJobs', { jobs, prove: this.prove });
    } catch (error) {
      // The worker died. Each program is tried alone, so that only the one at fault is lost.
      if (pending.length > 1) {
        for (const one of pending) await this.judgeAll([one], pool);
        return;
      }
      judged = [notJudged(exercises[pending[0].exercise], pending[0].source, error)];
    }
    pending.forEach(({ entry }, at) => {
      entry.result = this.store(judged[at].result);
      entry.trouble = judged[at].trouble;
    });
  }

  private store(json: string): Stored {
    return this.spool.add(Buffer.from(json));
  }
}

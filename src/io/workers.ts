/** Runs the named tasks of `cli/tasks.ts` on all cores, or in this thread where that cannot be done. */
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { type TaskInput, type TaskName, type TaskOutput, runTask } from '../cli/tasks';

/**
 * The heap of one worker. A task that passes it is rejected, and a new worker takes the next.
 * From 2 GB up, V8 lets a heap grow to four times its live data before it collects.
 */
const HEAP_MB = 1024;
/** The default lets each worker keep far more garbage than our short-lived values need. */
const YOUNG_HEAP_MB = 12;

export interface Pool {
  /** How many tasks run at once. */
  readonly size: number;
  /** Tasks start in the order of the calls. Inputs and outputs must survive `structuredClone`. */
  run<Name extends TaskName>(task: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>;
  /** Ends the workers, with any task that they have not finished. */
  close(): Promise<void>;
}

/** A course that ships only the single file has no piscina, and the sources are no worker file. */
function findPiscina(): typeof Piscina | undefined {
  if (__filename.endsWith('.ts')) return undefined;
  try {
    return (createRequire(__filename)('piscina') as { Piscina: typeof Piscina }).Piscina;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

/** One task at a time, so that the caller sees each result before the next task starts. */
function inThisThread(): Pool {
  let last: Promise<unknown> = Promise.resolve();
  let closed = false;
  const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
  return {
    size: 1,
    run(task, input) {
      const result = last.then(() => {
        if (closed) throw new Error('The pool is closed.');
        return runTask({ task, input });
      });
      last = result.then(turn, turn);
      return result;
    },
    close: async () => void (closed = true),
  };
}

function openPool(size = availableParallelism()): Pool {
  const Threads = size > 1 ? findPiscina() : undefined;
  if (!Threads) return inThisThread();
  const threads = new Threads({
    filename: __filename,
    name: 'runTask',
    minThreads: size,
    maxThreads: size,
    recordTiming: false,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
  });
  return {
    size,
    run: (task, input) => threads.run({ task, input }),
    close: () => threads.destroy(),
  };
}

/** Gives `work` a pool of `size` workers (default: one for each core), and closes it afterwards. */
export async function withPool<T>(
  size: number | undefined,
  work: (pool: Pool) => Promise<T>,
): Promise<T> {
  const pool = openPool(size);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

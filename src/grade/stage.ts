/** The output folder. Files are written aside, and moved into place only when all are complete. */
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf } from '../io/files';
import { UsageError } from '../io/usage-error';

const PREFIX = '.tapemark-partial-';

function isRunning(pid: number): boolean {
  try {
    // Signal 0 sends nothing: it only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

function removeLeftovers(out: string): void {
  for (const name of readdirSync(out)) {
    const pid = name.startsWith(PREFIX) ? Number.parseInt(name.slice(PREFIX.length)) : 0;
    if (pid > 0 && !isRunning(pid)) rmSync(join(out, name), { recursive: true, force: true });
  }
}

export class Stage {
  /** The scratch file of each path in the output folder. */
  private readonly files = new Map<string, string>();

  constructor(
    private readonly out: string,
    /** For scratch files. It lies in `out`, because a rename cannot cross file systems. */
    readonly folder: string,
  ) {}

  /** Adds to the file that will become `path`. */
  write(path: string, content: string): void {
    if (!this.files.has(path)) this.files.set(path, join(this.folder, String(this.files.size)));
    appendFileSync(this.files.get(path)!, content);
  }

  commit(): void {
    const folders = new Set([...this.files.keys()].map((path) => dirname(join(this.out, path))));
    for (const folder of folders) mkdirSync(folder, { recursive: true });
    for (const [path, scratch] of this.files) renameSync(scratch, join(this.out, path));
  }
}

/** Whatever interrupts `work`, the files of an earlier run stay as they were. */
export async function staged<T>(out: string, work: (stage: Stage) => T | Promise<T>): Promise<T> {
  let folder: string | undefined;
  try {
    mkdirSync(out, { recursive: true });
    removeLeftovers(out);
    folder = mkdtempSync(join(out, `${PREFIX}${process.pid}-`));
    const stage = new Stage(out, folder);
    const result = await work(stage);
    stage.commit();
    return result;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UsageError(`${out} cannot be written: ${causeOf(error)}.`);
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

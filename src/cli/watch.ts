import { statSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf, listFiles } from '../io/files';
import { reportError } from './report-error';
import { STDOUT, inform, isTerminal, print } from './terminal';

const POLL_MS = 250;

function fingerprint(paths: readonly string[]): string {
  const files = paths.flatMap((path) =>
    kindOf(path) === 'folder' ? listFiles(path).files.map((file) => join(path, file)) : [path],
  );
  const stamp = (file: string): string => {
    const stats = kindOf(file) && statSync(file, { throwIfNoEntry: false });
    return stats ? `${file} ${stats.mtimeMs} ${stats.size}` : file;
  };
  return files.map(stamp).join('\n');
}

/**
 * Runs `action` now and whenever a file under `paths()` changes. Polling also sees files that do
 * not exist yet, editors that save by renaming, and folders shared with a virtual machine.
 */
export function watch(paths: () => readonly string[], action: () => void | Promise<void>): void {
  let seen: string | undefined;
  const poll = async (): Promise<void> => {
    const watched = paths();
    const now = fingerprint(watched);
    if (now !== seen) {
      if (isTerminal(STDOUT)) print('\x1b[2J\x1b[H');
      try {
        await action();
      } catch (error) {
        reportError(error);
      }
      // A run can bring new files to watch, such as libraries. Their arrival is no change.
      seen = paths().join() === watched.join() ? now : fingerprint(paths());
      inform('Watching for changes. Press Ctrl-C to stop.\n');
    }
    setTimeout(poll, POLL_MS);
  };
  void poll();
}

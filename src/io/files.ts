import {
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { type Diagnostic, TOO_LARGE } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { fileError } from '../text/diagnostics';
import { MAX_FILE_BYTES, fileTooLarge } from '../text/read-text';
import { compareText, grouped } from '../text/words';
import { UsageError } from './usage-error';

const MAX_FILES = 20_000;
const MAX_DEPTH = 12;

export const slashed = (path: string): string => path.split(sep).join('/');

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  ELOOP: 'it is a link that loops',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

export function causeOf(error: unknown): string {
  const { code = 'an unknown error' } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? `the system reports ${code}`;
}

export function kindOf(path: string): 'folder' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

/** Reads a regular file of allowed size. It never blocks on a pipe. `shown` is its path in reports. */
export function readSource(path: string, shown = slashed(path)): SourceFile | Diagnostic {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) {
      const what = stats.isDirectory() ? 'a folder' : 'a pipe or a device';
      return fileError(
        shown,
        'unreadable-file',
        `This is ${what}, not a file.`,
        'Replace it with a text file.',
      );
    }
    if (stats.size > MAX_FILE_BYTES) return fileTooLarge(shown);
    const bytes = new Uint8Array(stats.size);
    return { path: shown, bytes: bytes.subarray(0, readSync(descriptor, bytes)) };
  } catch (error) {
    return fileError(shown, 'unreadable-file', `The file cannot be read: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export interface Listing {
  /** Sorted paths from the folder, with `/`. A link is listed as a file, and never followed. */
  readonly files: string[];
  /** Set if the folder holds too much to list in full. */
  readonly overflow?: Diagnostic;
}

/** Leaves out hidden entries, `node_modules`, and the folders that `skip` names. Nearest files first. */
export function listFiles(folder: string, skip: (name: string) => boolean = () => false): Listing {
  const files: string[] = [];
  const pending = [''];
  for (const prefix of pending) {
    if (files.length + pending.length > MAX_FILES) {
      const message = `The folder holds more than the limit of ${grouped(MAX_FILES)} entries.`;
      return {
        files: files.sort(compareText),
        overflow: fileError(slashed(folder), TOO_LARGE, message),
      };
    }
    let entries;
    try {
      entries = readdirSync(join(folder, prefix), { withFileTypes: true });
    } catch {
      continue;
    }
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules' || name === '__MACOSX') continue;
      if (!entry.isDirectory()) files.push(prefix + name);
      else if (!skip(name) && prefix.split('/').length <= MAX_DEPTH)
        pending.push(`${prefix}${name}/`);
    }
  }
  return { files: files.sort(compareText) };
}

/** Replaces the file in one step, so that an interrupted run leaves the earlier one whole. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } catch (error) {
    if (kindOf(temporary)) rmSync(temporary);
    throw new UsageError(`${path} cannot be written: ${causeOf(error)}.`);
  }
}

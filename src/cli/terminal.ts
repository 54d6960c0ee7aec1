import { fstatSync, writeSync } from 'node:fs';
import { PLAIN, type Style } from '../report/style';

export const STDOUT = 1;
export const STDERR = 2;
type Stream = typeof STDOUT | typeof STDERR;

const streamOf = (stream: Stream): NodeJS.WriteStream =>
  stream === STDOUT ? process.stdout : process.stderr;

/** Setting up `process.stdout` takes milliseconds, so a pipe or a file does without it. */
export function isTerminal(stream: Stream): boolean {
  try {
    return fstatSync(stream).isCharacterDevice() && streamOf(stream).isTTY === true;
  } catch {
    return false;
  }
}

export function styleFor(stream: Stream): Style {
  if (process.env.NO_COLOR || process.env.TERM === 'dumb' || !isTerminal(stream)) return PLAIN;
  const paint = (on: number, off: number) => (text: string) =>
    text && `\x1b[${on}m${text}\x1b[${off}m`;
  return {
    red: paint(31, 39),
    green: paint(32, 39),
    yellow: paint(33, 39),
    bold: paint(1, 22),
    dim: paint(2, 22),
  };
}

/** Writes all of the text before it returns. A reader that has left, as `head` does, is no error. */
function write(stream: Stream, text: string): void {
  if (isTerminal(stream)) return void streamOf(stream).write(text);
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(stream, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Data. */
export function print(text: string): void {
  write(STDOUT, text);
}

/** Progress, warnings and errors. */
export function inform(text: string): void {
  write(STDERR, text);
}

/** JSON that is also safe on a terminal and in a CI log: the escapes change no value. */
export function jsonText(data: unknown): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(data, undefined, 2).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|#(?=#\[[\w.-]{2})/g, escape)}\n`;
}

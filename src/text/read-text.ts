import { type Diagnostic, TOO_LARGE } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import { type Decoded, decode } from './decode';
import { fileError } from './diagnostics';
import { grouped } from './words';

export const MAX_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_LINES = 100_000;

export interface TextFile extends Decoded {
  /** `text` split at line ends; in `text` itself they are all LF. */
  readonly lines: readonly string[];
}

/** Files that people hand in by mistake, by their first bytes. */
const FOREIGN: readonly (readonly [magic: string, name: string])[] = [
  ['PK\x03\x04', 'a Word or other office document, or a ZIP archive'],
  ['\xd0\xcf\x11\xe0', 'a Word or other office document'],
  ['{\\rtf', 'a rich text (RTF) document'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['GIF87a', 'a GIF picture'],
  ['GIF89a', 'a GIF picture'],
  ['RIFF', 'a WebP picture or a media file'],
  ['\x1f\x8b', 'a gzip archive'],
  ['Rar!', 'a RAR archive'],
  ['7z\xbc\xaf', 'a 7-Zip archive'],
  ['!BDN', 'an Outlook mailbox'],
  ['\x7fELF', 'a compiled program'],
  ['version https://git-lfs', 'a Git LFS pointer'],
];

const AS_TEXT = 'Save it as plain text (UTF-8).';

export function fileTooLarge(path: string): Diagnostic {
  const message = `The file is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB.`;
  return fileError(path, TOO_LARGE, message, 'Check that this is the right file.');
}

export function unknownEncoding(path: string): Diagnostic {
  const message = 'The file is not in UTF-8, UTF-16, Windows-1251 or Windows-1252.';
  return fileError(path, 'unknown-encoding', message, AS_TEXT);
}

/** Empties the two lines of a Markdown code fence that encloses all of the text. */
function withoutFence(text: string): string {
  const [opening, blankLines] = /^(\s*)```[\w-]* *(?=\n)/.exec(text) ?? [];
  const trimmed = text.trimEnd();
  if (opening === undefined || !trimmed.endsWith('\n```')) return text;
  return blankLines + trimmed.slice(opening.length, -3);
}

/** The one place where a user's bytes become text. Refuses what is not text, by name if it can. */
export function readText({ path, bytes }: SourceFile): TextFile | { refusal: Diagnostic } {
  if (bytes.length > MAX_FILE_BYTES) return { refusal: fileTooLarge(path) };
  const opening = String.fromCharCode(...bytes.subarray(0, 32));
  const foreign = FOREIGN.find(([magic]) => opening.startsWith(magic));
  if (foreign) {
    return { refusal: fileError(path, 'foreign-format', `The file is ${foreign[1]}.`, AS_TEXT) };
  }
  const decoded = decode(bytes);
  // DOS editors end a file with Ctrl-Z, and joined files carry byte-order marks in the middle.
  const text = withoutFence(
    decoded.text.replace(/\r{1,2}\n|\r|\u0085|\u2028|\u2029/g, '\n').replace(/\ufeff|\x1a$/g, ''),
  );
  if (/[\0-\x08\x0e-\x1a]/.test(text)) {
    return { refusal: fileError(path, 'binary-file', 'The file is binary, not text.', AS_TEXT) };
  }
  const lines = text.split('\n', MAX_LINES + 2);
  if (lines.length > MAX_LINES + 1) {
    const message = `The file has more than the limit of ${grouped(MAX_LINES)} lines.`;
    return { refusal: fileError(path, TOO_LARGE, message, 'Check that this is the right file.') };
  }
  return { ...decoded, text, lines };
}

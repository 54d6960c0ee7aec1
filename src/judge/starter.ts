/** The file that a student starts from, and how to tell that it has not been touched. */
import type { Exercise } from '../exercise/exercise';
import type { SourceFile } from '../model/machine';
import { readText } from '../text/read-text';
import { printable } from '../text/words';

export const NOT_STARTED = 'not-started';

/** On some machines the empty program is legal, so emptiness alone does not say "not started". */
const INVITATION = 'Write your program below this line.';

/** A statement fits in an exercise file, so a larger file need not be decoded. */
const MAX_STARTER_BYTES = 512 * 1024;

export function starterText({ title, statement = '', machine }: Exercise): string {
  const task = statement.trim() === '' ? [] : [...statement.trim().split('\n'), ''];
  return [title, '', ...task, INVITATION]
    .map((line) => `${`${machine.comment} ${printable(line)}`.trimEnd()}\n`)
    .join('');
}

/** Whether the file still has the invitation, and nothing but comments. */
export function isStarter({ machine }: Pick<Exercise, 'machine'>, source: SourceFile): boolean {
  if (source.bytes.length > MAX_STARTER_BYTES) return false;
  const file = readText(source);
  if ('refusal' in file || !file.text.includes(INVITATION)) return false;
  return file.lines.every((line) => line.trim() === '' || line.trim().startsWith(machine.comment));
}

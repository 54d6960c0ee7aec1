import { nearest } from './suggest';

/** Words after which a lone number is a heading's, not a jump's. */
const HEADING =
  /^(task|problem|exercise|question|lab|homework|hw|assignment|program|part|group|variant|задача|задание|упражнение|вариант|группа|программа|ejercicio|problema|esercizio|zadatak|aufgabe|exercice)/i;

/**
 * Whether a line above a program is a name, a title, a date or a ruler. In doubt it is not: a
 * mistyped instruction must be reported, never skipped. `keywords` are the notation's own words.
 */
export function isTitle(line: string, keywords: readonly string[]): boolean {
  const text = line.trim();
  if (/^([-=_*~])\1{2,}$/.test(text) || /^\d{1,4}([-./])\d{1,2}\1\d{2,4}$/.test(text)) return true;
  if (/[<>←→⇐⇒≠]|\+\+|!=|:=/.test(text)) return false;
  const words = text.match(/\p{L}+/gu) ?? [];
  const [first] = words;
  if (first === undefined || !words.some((word) => word.length >= 3 || /\p{Lo}/u.test(word)))
    return false;
  // A word with nothing but numbers after it has the shape of an instruction.
  if (words.length === 1)
    return HEADING.test(first) || (!/\d/.test(text) && !nearest(first, keywords));
  const followedByNumber = /^[^\p{L}]*\p{L}+[\s(,]*\d/u.test(text);
  if (followedByNumber && !HEADING.test(first)) return false;
  if (first.length <= 2) return first.length === 2 || /^\p{Lu}\.\s*\p{Lu}/u.test(text);
  // "Mark Ivanov" is a name, but "mrak the cell" may be an instruction with a comment.
  return !nearest(first, keywords) || words.every((word) => /^\p{Lu}\p{Ll}/u.test(word));
}

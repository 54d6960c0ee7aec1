import { distance } from 'fastest-levenshtein';
import { listed } from './words';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 100) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.floor(word.length / 3) + 1 + (word.length === 2 ? 1 : 0);
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    let edits = distance(typed, known);
    // Two swapped letters are one slip.
    if (edits === 2 && sortedLetters(typed) === sortedLetters(known)) edits = 1;
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A hint for an unknown name: the near miss, or else the choices. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const near = nearest(word, all);
  if (near !== undefined) return `Did you mean "${near}"?`;
  return all.length > 0 && all.length <= 20 ? `Use ${listed(all, 'or')}.` : undefined;
}

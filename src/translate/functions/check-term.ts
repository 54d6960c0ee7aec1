import { type Term, partsOf } from '../../engines/recursion/term';
import { MAX_LINES } from '../../text/read-text';
import { grouped } from '../../text/words';
import { MAX_DEPTH, tooLarge } from '../limits';

/** Throws a `Mistake` unless the term, with each definition written out, is safe to walk. */
export function checkTerm(term: Term): void {
  const written = 'With its definitions written out, the function';
  if (term.size > MAX_LINES)
    throw tooLarge(`${written} has more than the limit of ${grouped(MAX_LINES)} parts.`);
  for (let level = [term], depth = 0; level.length > 0; level = level.flatMap(partsOf)) {
    if (++depth > MAX_DEPTH)
      throw tooLarge(`${written} is nested deeper than the limit of ${grouped(MAX_DEPTH)}.`);
  }
}

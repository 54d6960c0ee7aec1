import type { Initial, Term } from '../../engines/recursion/term';
import type { RecursiveProgram } from '../../machines/recursive/program';
import { joinedLines } from '../code';
import type { Construction, Line } from '../construction';
import { checkTerm } from '../functions/check-term';
import { checkLength } from '../limits';

const projection = (place: number, arity: number): string =>
  arity < 10 ? `I${place}${arity}` : `I_${place}^${arity}`;

function spell(term: Initial): string[] {
  const { arity } = term;
  if (term.kind === 'successor') return ['Sc'];
  if (term.kind === 'projection') return [projection(term.index + 1, arity)];
  if (arity === 0) return [String(term.value)];
  if (arity === 1 && term.value === 0n) return ['Z'];
  checkLength(Number(term.value));
  const zero = arity === 1 ? 'Z' : `Z o ${projection(1, arity)}`;
  return ['(', ...Array<string>(Number(term.value)).fill('Sc o '), `${zero})`];
}

/** Brackets stand around every operator, so that nothing rests on precedence. */
function write(term: Term, pieces: Line[]): void {
  const put = (...parts: (string | Term)[]): void => {
    for (const part of parts) {
      if (typeof part === 'string') pieces.push({ text: part, from: term.line });
      else write(part, pieces);
    }
    // A line holds several pieces.
    checkLength(pieces.length / 8);
  };
  switch (term.kind) {
    case 'composition':
      put('(', term.outer, ' o (');
      term.inner.forEach((inner, index) => (index > 0 ? put(', ', inner) : put(inner)));
      return put('))');
    case 'recursion':
      return put('(', term.base, ' PR ', term.step, ')');
    case 'minimisation':
      return term.until === 'zero' ? put('Mn[', term.test, ']') : put('(mu ', term.test, ')');
    default:
      return spell(term).forEach((text) => put(text));
  }
}

/** The answer as one expression in the initial functions, with no name and no equation. */
export const flattenRecursive: Construction<RecursiveProgram> = {
  from: ['recursive'],
  to: 'recursive',
  build({ program: { term } }) {
    checkTerm(term);
    const pieces: Line[] = [{ text: 'f = ', from: term.line }];
    write(term, pieces);
    return { lines: joinedLines(pieces) };
  },
};

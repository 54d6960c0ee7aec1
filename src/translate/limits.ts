import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { MAX_LINES } from '../text/read-text';
import { grouped } from '../text/words';

export const MAX_ARITY = 100;
/** The most functions inside one another, with definitions written out. */
export const MAX_DEPTH = 1000;

export function tooLarge(limit: string): Mistake {
  const hint = 'Translate a smaller program. For a register program, --arity may save enough.';
  return new Mistake(TOO_LARGE, `The translation is too large. ${limit}`, hint);
}

/** Constructions call this as they write, so that a huge result is refused before it is built. */
export function checkLength(lines: number): void {
  if (lines > MAX_LINES) throw tooLarge(`It passes the limit of ${grouped(MAX_LINES)} lines.`);
}

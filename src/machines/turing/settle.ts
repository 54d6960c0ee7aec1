/** Applies a course's options to what a file says. */
import type { Diagnostics } from '../../text/diagnostics';
import { latinLetters } from '../../text/typography';
import { type TuringDescription, type TuringState, namedSymbols } from './description';
import { warnOfDoubts } from './doubts';
import { type Listing, MAX_RULES, MAX_TAPES, refuseSize } from './formats/listing';
import type { Course } from './options';

const MAX_SYMBOLS = 1000;
const MAX_PAIRS = 500_000;

const ACCEPTING = /^(?:halt-)?accept$/i;
const FINAL = /^(?:halt|reject$)/i;

function withRoles(listing: Listing, course: Course): TuringState[] {
  const states = listing.states.map((state) => {
    if (listing.marksAccepting) return state;
    const { name } = state;
    const keyword = latinLetters(name);
    const rejects = course.reject.includes(name);
    if (!rejects && (course.accept.includes(name) || ACCEPTING.test(keyword)))
      return { ...state, final: true, accepts: true };
    return rejects || course.final.includes(name) || FINAL.test(keyword)
      ? { ...state, final: true }
      : state;
  });
  if (!listing.marksAccepting && course.final.length + course.reject.length > 0) return states;
  // The course leaves the names open, so a state without rules is where the student means to end.
  const busy = new Set(listing.rules.map(({ from }) => from));
  return states.map((state, id) => (busy.has(id) ? state : { ...state, final: true }));
}

function checkSize(
  { tapes, states, rules }: Listing,
  symbols: number,
  problems: Diagnostics,
): void {
  if (tapes > MAX_TAPES) refuseSize(problems, MAX_TAPES, 'tapes', rules[0]?.line);
  else if (rules.length > MAX_RULES) refuseSize(problems, MAX_RULES, 'rules');
  else if (symbols > MAX_SYMBOLS) refuseSize(problems, MAX_SYMBOLS, 'symbols');
  else if (states.length * (symbols + 1) > MAX_PAIRS)
    refuseSize(problems, MAX_PAIRS, 'pairs of a state and a symbol');
}

export function settle(listing: Listing, course: Course, problems: Diagnostics): TuringDescription {
  const symbols = namedSymbols(listing.rules);
  checkSize(listing, symbols.size, problems);
  warnOfDoubts(listing, symbols, course, problems);
  return {
    tapes: listing.tapes,
    states: withRoles(listing, course),
    start: listing.start,
    rules: listing.rules,
    wall: course.wall ?? listing.wall,
    missingRule: course.missingRule ?? listing.missingRule ?? 'stop',
  };
}

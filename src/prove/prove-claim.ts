/** Searches with ever more detail, and has the checker confirm what is found. */
import { check } from './checker/check';
import { OutOfReach, Work, attempt } from './checker/out-of-reach';
import { degreeOf } from './checker/polynomial';
import type { Claim, Goal } from './claim/claim';
import { type Subject, problemOf } from './models/subject';
import { search } from './search/search';

const DETAILS = [0n, 1n, 3n];
/** The checker unfolds each node once, which the search has done too. */
const CHECK_WORK = 1e8;

/** The degrees of invariant that are worth a try: that of the result, then that of the steps. */
export function degreesFor({ value, registers, tapes = [], maxSteps }: Goal): number[] {
  const lengths = tapes.flatMap(({ runs }) => runs.map(({ length }) => length));
  const wanted = [...(value ? [value.dividend] : []), ...(registers?.values() ?? []), ...lengths];
  const degree = Math.max(1 + degreeOf(value?.divisor ?? []), ...wanted.map(degreeOf));
  return maxSteps && degreeOf(maxSteps) > degree ? [degree, degreeOf(maxSteps)] : [degree];
}

/** Nothing if the claim is proved, and otherwise what first stood in the way. */
export function obstacleTo<Control>(
  subject: Subject<Control>,
  claim: Claim,
  work: Work,
): OutOfReach | undefined {
  const problem = problemOf(subject, claim);
  const degrees = degreesFor(claim.goal);
  let obstacle: OutOfReach | undefined;
  for (const detail of DETAILS) {
    const outcome = attempt(() => {
      const certificate = search(problem, subject.hints, { detail, degrees }, work);
      if (!check(problem, certificate, new Work(CHECK_WORK)))
        throw new OutOfReach('the checker refused the proof that was found');
    });
    if (!(outcome instanceof OutOfReach)) return undefined;
    obstacle ??= outcome;
  }
  return obstacle;
}

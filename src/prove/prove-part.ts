import type { Case } from '../cases/case';
import { TableProgram } from '../engines/table/table-program';
import type { Part } from '../exercise/exercise';
import type { Program } from '../model/program';
import { plural } from '../text/words';
import { check } from './checker/check';
import { OutOfReach, Work } from './checker/out-of-reach';
import { degreeOf } from './checker/polynomial';
import { type Claim, claimsOf } from './claim/claim';
import { type Subject, problemOf } from './models/subject';
import { tapeSubject } from './models/tape-subject';
import { search } from './search/search';

export interface ProofAttempt {
  /** Whether the program meets all that the part demands of its runs, on the whole domain. */
  readonly proved: boolean;
  /** One sentence: how it was proved, or what stood in the way and what was only tested. */
  readonly summary: string;
  /** Cases on which a failed proof suggests that the program is wrong. The judge runs them. */
  readonly leads?: Iterable<Case>;
}

const WORK = 3_000_000;
const DETAILS = [0n, 1n, 3n];

const knownClaims = new WeakMap<Part, Claim[] | OutOfReach>();

function attempt<T>(action: () => T): T | OutOfReach {
  try {
    return action();
  } catch (error) {
    if (error instanceof OutOfReach) return error;
    throw error;
  }
}

function proveClaim<Control>(subject: Subject<Control>, claim: Claim, work: Work): number {
  const problem = problemOf(subject, claim);
  const { value, registers, tapes, maxSteps } = claim.goal;
  const wanted = [
    value ?? [],
    ...(registers?.values() ?? []),
    ...(tapes ?? []).flatMap(({ runs }) => runs.map(({ length }) => length)),
  ];
  const degree = Math.max(1, ...wanted.map(degreeOf));
  const degrees = maxSteps ? [degree, degree + 1] : [degree];
  let obstacle = '';
  for (const detail of DETAILS) {
    const finding = attempt(() => search(problem, subject.hints, { detail, degrees }, work));
    if (finding instanceof OutOfReach) obstacle ||= finding.reason;
    else if ('obstacle' in finding) obstacle ||= finding.obstacle;
    else if (check(problem, finding.certificate, new Work(WORK))) return finding.nodes.length;
    else obstacle = 'the checker refused the proof that was found';
  }
  throw new OutOfReach(obstacle);
}

/** Tries to prove a program that has passed its cases. */
export function provePart(program: Program, part: Part): ProofAttempt {
  if (!(program instanceof TableProgram))
    return { proved: false, summary: 'No method of proof applies to this machine.' };
  if (!knownClaims.has(part))
    knownClaims.set(
      part,
      attempt(() => claimsOf(part)),
    );
  const claims = knownClaims.get(part)!;
  const nodes =
    claims instanceof OutOfReach
      ? claims
      : attempt(() => {
          const subject = tapeSubject(program, claims);
          const work = new Work(WORK);
          return claims.reduce((sum, claim) => sum + proveClaim(subject, claim, work), 0);
        });
  return nodes instanceof OutOfReach
    ? { proved: false, summary: `Only tested, because ${nodes.reason}.` }
    : {
        proved: true,
        summary: `Proved for every input, by invariants for ${plural(nodes, 'set')} of states.`,
      };
}

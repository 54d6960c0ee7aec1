import type { Case } from '../cases/case';
import { CounterProgram } from '../engines/counter/counter-program';
import { TableProgram } from '../engines/table/table-program';
import type { Part } from '../exercise/exercise';
import type { Program } from '../model/program';
import { OutOfReach, Work, attempt } from './checker/out-of-reach';
import { type Claim, claimsOf } from './claim/claim';
import type { TapeLayout } from './claim/input';
import { growthLeads, leadsFor } from './leads';
import { counterSubject } from './models/counter-subject';
import type { Subject } from './models/subject';
import { tapeSubject } from './models/tape-subject';
import { degreesFor, obstacleTo } from './prove-claim';
import { Doubt } from './search/search';

export interface ProofAttempt {
  /** Whether the program meets all that the part demands of its runs, on the whole domain. */
  readonly proved: boolean;
  /** One sentence: how it was proved, or what stood in the way and what was only tested. */
  readonly summary: string;
  /** Cases on which a failed proof suggests that the program is wrong. The judge runs them. */
  readonly leads?: Iterable<Case>;
}

/** The work for one part, which each degree of the goal past the first makes 4 times as much. */
const BASE_WORK = 600_000;
const WORK_PER_INSTRUCTION = 10_000;
const MAX_WORK = 30_000_000;
/** With macros written out. */
const MAX_LENGTH = 20_000;

/** By part and layout: the claims are the same for a whole class of students. */
const knownClaims = new WeakMap<Part, Map<string, Claim[] | OutOfReach>>();

function cachedClaims(part: Part, layout?: TapeLayout): Claim[] {
  if (!knownClaims.has(part)) knownClaims.set(part, new Map());
  const known = knownClaims.get(part)!;
  const key = JSON.stringify(layout);
  const claims = known.get(key) ?? attempt(() => claimsOf(part, layout));
  known.set(key, claims);
  if (claims instanceof OutOfReach) throw claims;
  return claims;
}

/** Throws an `OutOfReach` if the method does not apply to the program or to the part. */
export function statementOf(
  program: Program,
  part: Part,
): { subject: Subject<unknown>; claims: Claim[] } {
  if ((program.expandedLength ?? program.length) > MAX_LENGTH)
    throw new OutOfReach('the program is too long for a proof');
  if (program instanceof CounterProgram) {
    const claims = cachedClaims(part);
    return { subject: counterSubject(program, claims), claims };
  }
  if (program instanceof TableProgram && program.convention.blocks) {
    const { blocks, blanks = [] } = program.convention;
    const claims = cachedClaims(part, { ...blocks, blanks });
    return { subject: tapeSubject(program, blocks, claims), claims };
  }
  throw new OutOfReach(
    'proofs cover only deterministic programs on one tape or on registers of numbers',
  );
}

function provedSummary(claims: readonly Claim[]): string {
  const halting = claims.filter(({ goal }) => !goal.halts.includes('never')).length;
  if (halting === 0) return 'Proved for every input: invariants rule out every wrong ending.';
  const where = halting < claims.length ? ' where it must' : '';
  return `Proved for every input: invariants rule out every wrong ending, and a falling count shows that the program halts${where}.`;
}

const onlyTested = ({ reason }: OutOfReach): string => `Only tested, because ${reason}.`;

/** Tries to prove a program that has passed its cases. */
export function provePart(program: Program, part: Part): ProofAttempt {
  const statement = attempt(() => statementOf(program, part));
  if (statement instanceof OutOfReach) return { proved: false, summary: onlyTested(statement) };
  const { subject, claims } = statement;
  const length = program.expandedLength ?? program.length;
  const degree = Math.max(...claims.flatMap(({ goal }) => degreesFor(goal)));
  const work = new Work(
    Math.min(MAX_WORK, (BASE_WORK + WORK_PER_INSTRUCTION * length) * 4 ** (degree - 1)),
  );
  const untimed = claims.map((claim) => ({
    ...claim,
    goal: { ...claim.goal, maxSteps: undefined },
  }));
  for (const [index, claim] of untimed.entries()) {
    const obstacle = obstacleTo(subject, claim, work);
    if (!obstacle) continue;
    const leads = leadsFor(program, part, subject, untimed.slice(index), obstacle instanceof Doubt);
    return { proved: false, summary: onlyTested(obstacle), leads };
  }
  const slow = part.limits.steps && claims.find((claim) => obstacleTo(subject, claim, work));
  if (slow) {
    const summary = 'The limit on steps was only tested; all else was proved for every input.';
    return { proved: false, summary, leads: growthLeads(program, part, slow) };
  }
  return { proved: true, summary: provedSummary(claims) };
}

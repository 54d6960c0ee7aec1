/** What the full engine and the judge make of a draft that the quick runs have not ruled out. */
import type { Suite } from '../cases/suite';
import { judge } from '../judge/judge';
import { type CaseVerdict, type Failure, runCase } from '../judge/run-case';
import type { Instruction } from '../machines/post/instruction';
import type { Program } from '../model/program';
import type { Evidence } from '../model/result';
import type { Draft } from './draft';
import { listingText } from './listing';
import { Plugged } from './plugged';

/** The work for a look at a case, and for the first few cases that a look does not settle. */
const WORK = 2000;
const MORE_WORK = 500_000;
const SECOND_LOOKS = 4;
/** One undecided program holds the bound down, so it is worth some seconds on one case. */
const LAST_LOOKS = [1e8, 1e9];

export interface Solution {
  readonly listing: readonly Instruction[];
  readonly evidence: Evidence;
}

export type Settlement =
  | { readonly kind: 'ruled-out' }
  /** The completions of the draft may differ, and this jump is the one to choose next. */
  | { readonly kind: 'open'; readonly jump: number }
  | { readonly kind: 'solution'; readonly solution: Solution }
  | { readonly kind: 'undecided'; readonly listing: readonly Instruction[] };

const RULED_OUT: Settlement = { kind: 'ruled-out' };

/** The failures on the judge's cases. Running out of work is none. */
function* failures({ plans }: Suite, program: Program, length: number): Generator<Failure> {
  let secondLooks = SECOND_LOOKS;
  for (const plan of plans) {
    for (const { cases } of plan.groups(length)) {
      for (const each of cases) {
        let verdict = runCase(program, plan.part, each, false, WORK);
        if (verdict === 'undecided' && secondLooks-- > 0)
          verdict = runCase(program, plan.part, each, false, MORE_WORK);
        if (typeof verdict === 'object') yield verdict;
      }
    }
  }
}

/** Whether far more work shows a failure on the first small case that a second look leaves open. */
function failsAtLast({ plans }: Suite, program: Program): boolean {
  for (const { part, smallGroups } of plans) {
    for (const each of smallGroups.flatMap(({ cases }) => cases)) {
      const look = (work: number): CaseVerdict => runCase(program, part, each, false, work);
      if (look(MORE_WORK) === 'undecided')
        return LAST_LOOKS.some((work) => typeof look(work) === 'object');
    }
  }
  return false;
}

function judged(suite: Suite, program: Program, listing: readonly Instruction[]): Settlement {
  const text = listingText(listing, suite.exercise.options);
  const result = judge(suite, { path: 'shortest.post', bytes: new TextEncoder().encode(text) });
  if (result.verdict === 'pass')
    return { kind: 'solution', solution: { listing, evidence: result.evidence } };
  // The judge also fails a program that is merely slow on a small case, which shows nothing.
  const shown = result.parts.some(
    ({ counterexample }) => counterexample && counterexample.halt !== 'unknown',
  );
  return shown || failsAtLast(suite, program) ? RULED_OUT : { kind: 'undecided', listing };
}

export function settle(suite: Suite, draft: Draft): Settlement {
  if (draft.size === 0) return { kind: 'open', jump: 0 };
  // A listing with an instruction that no path reaches runs as a shorter one, searched before.
  if (draft.openJumps === 0 && draft.listing().length < draft.length) return RULED_OUT;
  const plugged = new Plugged(draft, suite.exercise.options);
  let taken: number | undefined;
  for (const failure of failures(suite, plugged.program, draft.length)) {
    const jump = plugged.jumpTaken(failure);
    if (jump === undefined) return RULED_OUT;
    taken ??= jump;
  }
  // A jump that no case takes may matter on other inputs, so each choice for it is judged.
  if (draft.openJumps > 0) return { kind: 'open', jump: taken ?? plugged.openJumps[0] };
  return judged(suite, plugged.program, draft.listing());
}

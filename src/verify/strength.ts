/** How strong an exercise's cases are: which wrong variants of the reference pass them. */
import type { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import { explain } from '../judge/counterexample';
import { checkLimits } from '../judge/limits';
import { type Failure, runCase } from '../judge/run-case';
import { type Tester, testPart } from '../judge/test-part';
import type { Program } from '../model/program';
import { provePart } from '../prove/prove-part';
import { Diagnostics } from '../text/diagnostics';
import { type DeepSearch, firstFailure } from './deep-search';
import type { Survivor, VariantsResult } from './result';
import type { Variant, Variants } from './variants';

/** The work for each run of a first look, and how many runs of it can be inconclusive. */
const GLANCE_WORK = 2000;
const GLANCE_MISSES = 8;

/** Most variants fail outright on some small case. That spares waiting out a whole budget on another. */
function failsAtAGlance(program: Program, { part, smallGroups }: Plan): boolean {
  let misses = 0;
  for (const { cases } of smallGroups.slice(0, 3)) {
    for (const each of cases) {
      const verdict = runCase(program, part, each, false, GLANCE_WORK);
      if (typeof verdict === 'object') return true;
      if (verdict !== 'pass' && ++misses === GLANCE_MISSES) return false;
    }
  }
  return false;
}

/** The record of each part, or nothing if the program fails one. */
function passCases(program: Program, plans: readonly Plan[]): Tester[] | undefined {
  const testers: Tester[] = [];
  for (const plan of plans) {
    const problems = new Diagnostics('');
    checkLimits(program, plan, problems);
    const tester = problems.failed ? undefined : testPart(program, plan);
    if (!tester || tester.failure) return undefined;
    testers.push(tester);
  }
  return testers;
}

interface Refutation {
  readonly part: number;
  readonly failure: Failure;
  /** Whether the deeper cases found it. If not, a failed proof pointed to it. */
  readonly amongCases: boolean;
}

type Fate = 'caught' | 'proved' | 'unrefuted' | Refutation;

function fateOf(program: Program, plans: readonly Plan[], searches: readonly DeepSearch[]): Fate {
  const testers = passCases(program, plans);
  if (!testers) return 'caught';
  const open = plans.flatMap(({ part, exhaustive }, at) => {
    if (exhaustive && testers[at].assumed + testers[at].undecided === 0) return [];
    const { proved, leads = [] } = provePart(program, part);
    return proved ? [] : [{ at, leads }];
  });
  if (open.length === 0) return 'proved';
  if (open.some(({ at }) => plans[at].part.limits.proof)) return 'caught';
  for (const { at, leads } of open) {
    const found = searches[at].refute(program);
    const failure = found ?? firstFailure(program, plans[at].part, leads);
    if (failure) return { part: at, failure, amongCases: found !== undefined };
  }
  return 'unrefuted';
}

export interface Strength {
  readonly result: VariantsResult;
  /** The variants that pass the cases and were not shown wrong. */
  readonly passing: readonly Variant[];
}

/** `searches` has the deeper search of each part. */
export function measureStrength(
  { exercise, plans }: Suite,
  path: string,
  reference: Program,
  { variants, untried }: Variants,
  searches: readonly DeepSearch[],
): Strength {
  const original = reference.behaviour?.();
  const counts = { total: 0, untried, caught: 0, proved: 0, unrefuted: 0 };
  const survivors: Survivor[] = [];
  const passing: Variant[] = [];
  for (const variant of variants) {
    const { edit, text, program } = variant;
    const caught = plans.some((plan) => failsAtAGlance(program, plan));
    // An edit such as leaving out a jump to the next line changes nothing.
    if (!caught && original !== undefined && program.behaviour?.() === original) continue;
    const fate = caught ? 'caught' : fateOf(program, plans, searches);
    counts.total++;
    if (typeof fate === 'string') {
      counts[fate]++;
      if (fate !== 'caught') passing.push(variant);
      continue;
    }
    survivors.push({
      line: edit.line,
      before: [...edit.before],
      after: [...edit.after],
      program: text,
      part: plans[fate.part].part.name,
      counterexample: explain(
        exercise,
        `variant-of-${path.split('/').at(-1)}`,
        program,
        fate.failure,
        false,
      ),
      cases: fate.amongCases ? searches[fate.part].settingsFor(fate.failure.case) : undefined,
    });
  }
  const deepCases = searches.reduce((count, { cases }) => count + cases.length, 0);
  return { result: { ...counts, deepCases, survivors }, passing };
}

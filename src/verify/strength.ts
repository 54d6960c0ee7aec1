/** How strong an exercise's cases are: which wrong variants of the reference pass them. */
import type { Case } from '../cases/case';
import type { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import { explain } from '../judge/counterexample';
import { checkLimits } from '../judge/limits';
import type { Failure } from '../judge/run-case';
import { testPart } from '../judge/test-part';
import type { Program } from '../model/program';
import { provePart } from '../prove/prove-part';
import { Diagnostics } from '../text/diagnostics';
import { type DeepSearch, type Trial, firstFailure } from './deep-search';
import type { Survivor, VariantsResult } from './result';
import { SmallRun } from './small-run';
import type { Variant, Variants } from './variants';

function breaksLimits(program: Program, plan: Plan): boolean {
  const problems = new Diagnostics('');
  checkLimits(program, plan, problems);
  return problems.failed;
}

/** A part in which a variant is neither caught by a small case nor proved right. */
interface OpenPart {
  readonly at: number;
  readonly leads: Iterable<Case>;
}

function openParts(program: Program, plans: readonly Plan[]): OpenPart[] {
  return plans.flatMap((plan, at) => {
    const tester = plan.exhaustive && testPart(program, plan);
    if (tester && !tester.failure && tester.assumed + tester.undecided === 0) return [];
    const { proved, leads = [] } = provePart(program, plan.part);
    return proved ? [] : [{ at, leads }];
  });
}

export interface Strength {
  readonly result: VariantsResult;
  /** The variants that were not shown wrong. */
  readonly passing: readonly Variant[];
}

interface OpenVariant {
  readonly variant: Variant;
  readonly parts: readonly OpenPart[];
  /** Its fate if the deeper search finds no fault. */
  readonly otherwise: 'stalled' | 'unrefuted';
}

class Measurement {
  readonly counts = { caught: 0, stalled: 0, proved: 0, unrefuted: 0 };
  readonly survivors: Survivor[] = [];
  readonly passing: Variant[] = [];
  readonly open: OpenVariant[] = [];
  private readonly smallRuns: readonly SmallRun[];
  private readonly original?: string;

  constructor(
    private readonly suite: Suite,
    private readonly path: string,
    reference: Program,
  ) {
    this.smallRuns = suite.plans.map((plan) => new SmallRun(plan, reference));
    this.original = reference.behaviour?.();
  }

  /** Settles the variant by the small cases or by a proof, or else leaves it open. */
  sift(variant: Variant): void {
    const { plans } = this.suite;
    const { program } = variant;
    if (this.smallRuns.some((run) => run.failsAtAGlance(program)))
      return this.settle(variant, 'caught');
    // An edit such as leaving out a jump to the next line changes nothing.
    if (this.original !== undefined && program.behaviour?.() === this.original) return;
    const verdicts = this.smallRuns.map((run) => run.verdict(program));
    if (verdicts.includes('fails') || plans.some((plan) => breaksLimits(program, plan)))
      return this.settle(variant, 'caught');
    if (verdicts.includes('stalls')) {
      const parts = plans.map((_, at) => ({ at, leads: [] }));
      return void this.open.push({ variant, parts, otherwise: 'stalled' });
    }
    const parts = openParts(program, plans);
    if (parts.length === 0) this.settle(variant, 'proved');
    else if (parts.some(({ at }) => plans[at].part.limits.proof)) this.settle(variant, 'caught');
    else this.open.push({ variant, parts, otherwise: 'unrefuted' });
  }

  /** Only a variant that is shown wrong is worth the wait for the exercise's own large cases. */
  search(searches: readonly DeepSearch[], trials: readonly Trial[][]): void {
    const { plans } = this.suite;
    for (const { variant, parts, otherwise } of this.open) {
      const { program } = variant;
      const refuted = parts.some(({ at, leads }) => {
        const { part } = plans[at];
        const found = searches[at].refute(program, trials[at]);
        const failure = found ?? firstFailure(program, part, leads);
        if (!failure) return false;
        if (plans.some((plan) => testPart(program, plan).failure)) this.settle(variant, 'caught');
        else
          this.survive(
            variant,
            part.name,
            failure,
            found && searches[at].deep.settingsFor(found.case),
          );
        return true;
      });
      if (!refuted) this.settle(variant, otherwise);
    }
  }

  private settle(variant: Variant, fate: keyof typeof this.counts): void {
    this.counts[fate]++;
    if (fate === 'proved' || fate === 'unrefuted') this.passing.push(variant);
  }

  private survive(
    { edit, text, program }: Variant,
    part: string,
    failure: Failure,
    cases: Survivor['cases'],
  ): void {
    const path = `variant-of-${this.path.split('/').at(-1)}`;
    this.survivors.push({
      line: edit.line,
      before: [...edit.before],
      after: [...edit.after],
      program: text,
      part,
      counterexample: explain(this.suite.exercise, path, program, failure, false),
      cases,
    });
  }
}

/** `searches` has the deeper search of each part. */
export function measureStrength(
  suite: Suite,
  path: string,
  reference: Program,
  { variants, untried }: Variants,
  searches: readonly DeepSearch[],
): Strength {
  const measurement = new Measurement(suite, path, reference);
  for (const variant of variants) measurement.sift(variant);
  const trials = searches.map((search) => search.trials(measurement.open.length));
  measurement.search(searches, trials);
  const { counts, survivors, passing } = measurement;
  const total = Object.values(counts).reduce((sum, count) => sum + count, survivors.length);
  return {
    result: { total, untried, ...counts, deepCases: trials.flat().length, survivors },
    passing,
  };
}

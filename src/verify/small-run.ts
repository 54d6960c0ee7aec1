/** The small cases, run as the judge would but without waiting out its whole budget. */
import type { Case } from '../cases/case';
import type { Plan } from '../cases/plan';
import { runCase } from '../judge/run-case';
import type { Program } from '../model/program';

const BRIEF_WORK = 1000;
/** Where the reference needs only brief work, a variant gets this much before it counts as stalled. */
const PATIENT_WORK = 100_000;
/** Once this many runs have shown nothing, the rest are not tried. */
const MAX_MISSES = 24;
/** The cases of a first look. Most variants fail one. */
const GLANCE = 8;

export class SmallRun {
  private readonly cases: readonly Case[];
  /** Those on which the reference must halt, and does so quickly. */
  private readonly quick: ReadonlySet<Case>;

  constructor(
    private readonly plan: Plan,
    reference: Program,
  ) {
    this.cases = plan.smallGroups.flatMap((group) => group.cases);
    this.quick = new Set(
      this.cases.filter(
        (each) =>
          !each.expected.halts.includes('never') &&
          this.run(reference, each, BRIEF_WORK) === 'pass',
      ),
    );
  }

  failsAtAGlance(variant: Program): boolean {
    return this.cases
      .slice(0, GLANCE)
      .some((each) => this.run(variant, each, BRIEF_WORK) === 'fail');
  }

  /** `stalls` if it fails no case outright, but runs on where the reference is quick. */
  verdict(variant: Program): 'fails' | 'stalls' | 'open' {
    let stalled = false;
    let misses = 0;
    for (const each of this.cases) {
      const patient: boolean = !stalled && this.quick.has(each);
      const verdict = this.run(variant, each, patient ? PATIENT_WORK : BRIEF_WORK);
      if (verdict === 'fail') return 'fails';
      if (verdict === 'pass') continue;
      stalled ||= patient;
      if (++misses === MAX_MISSES) break;
    }
    return stalled ? 'stalls' : 'open';
  }

  private run(program: Program, each: Case, work: number): 'pass' | 'fail' | 'unknown' {
    const verdict = runCase(program, this.plan.part, each, false, work);
    return typeof verdict === 'object' ? 'fail' : verdict === 'pass' ? 'pass' : 'unknown';
  }
}

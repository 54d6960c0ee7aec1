/** Runs programs on the deeper cases. Running out of work shows nothing here, and is no failure. */
import type { Case } from '../cases/case';
import type { Part } from '../exercise/exercise';
import { type Failure, runCase } from '../judge/run-case';
import { Tester } from '../judge/test-part';
import type { Program } from '../model/program';
import { DeepCases } from './deep-cases';

/**
 * A case belongs to the first tier whose `work` is enough for the reference. All variants share a
 * tier's `runs`, but each gets `least`. The last tier holds what the reference does not settle,
 * where a variant can still fail fast.
 */
const TIERS = [
  { work: 250, runs: 30_000, least: 400 },
  { work: 2000, runs: 1500, least: 16 },
  { work: 16_000, runs: 100, least: 2 },
  { work: 128_000, runs: 6, least: 0 },
  { work: 250, runs: 200, least: 6 },
];
const UNSETTLED = TIERS.length - 1;
/** A variant gets this many times the work of the tier. */
const SLACK = 4;
/** Work on runs of one program that show nothing, after which only the first tier's is granted. */
const MAX_WASTED = 250_000;

export interface Trial {
  readonly case: Case;
  readonly work: number;
}

/** The failure is shrunk. */
export function firstFailure(
  program: Program,
  part: Part,
  cases: Iterable<Case>,
): Failure | undefined {
  const tester = new Tester(program, part);
  tester.test(cases, false);
  return tester.failure;
}

/** Up to `count` of the items, evenly spaced from the first. */
function spaced<T>(items: readonly T[], count: number): readonly T[] {
  return items.length <= count
    ? items
    : Array.from({ length: count }, (_, at) => items[Math.floor((at * items.length) / count)]);
}

export class DeepSearch {
  readonly deep: DeepCases;
  /** The first case that the reference itself fails. */
  readonly referenceFailure?: Failure;
  private readonly tiers: Case[][] = TIERS.map(() => []);

  constructor(
    private readonly part: Part,
    seed: string,
    reference: Program,
  ) {
    this.deep = new DeepCases(part, seed, reference);
    let wasted = 0;
    for (const each of this.deep.cases) {
      let tier = 0;
      while (tier < UNSETTLED) {
        const { work } = TIERS[tier];
        const verdict = runCase(reference, part, each, false, work);
        if (verdict === 'pass') break;
        if (typeof verdict === 'object') {
          this.referenceFailure = firstFailure(reference, part, [each]) ?? verdict;
          return;
        }
        if (++tier === UNSETTLED) wasted += work;
        else if (wasted > MAX_WASTED && tier > 1) tier = UNSETTLED;
      }
      this.tiers[tier].push(each);
    }
  }

  /** The runs for each of so many variants, the cheapest first. */
  trials(variants: number): Trial[] {
    return TIERS.flatMap(({ work, runs, least }, tier) =>
      spaced(this.tiers[tier], Math.max(least, Math.floor(runs / variants))).map((each) => ({
        case: each,
        work: SLACK * work,
      })),
    );
  }

  refute(variant: Program, trials: readonly Trial[]): Failure | undefined {
    let wasted = 0;
    for (const trial of trials) {
      const work = wasted > MAX_WASTED ? TIERS[0].work : trial.work;
      const verdict = runCase(variant, this.part, trial.case, false, work);
      if (typeof verdict === 'object')
        return firstFailure(variant, this.part, [trial.case]) ?? verdict;
      if (verdict !== 'pass') wasted += work;
    }
    return undefined;
  }
}

import type { Case } from '../cases/case';
import type { CaseGroup, Plan } from '../cases/plan';
import { shrink } from '../cases/shrink';
import type { Part } from '../exercise/exercise';
import type { Program } from '../model/program';
import { type Failure, patience, runCase } from './run-case';

/** The work for each try at a simpler case. */
const SHRINK_WORK = 200_000;

/** Runs one program on cases of one part, and keeps the count. */
export class Tester {
  cases = 0;
  assumed = 0;
  undecided = 0;
  failure?: Failure;
  /** Whether the failure is a small case, so that all before it passed. */
  smallest = false;

  constructor(
    private readonly program: Program,
    private readonly part: Part,
  ) {}

  /** Stops at the first failure, and returns whether there was none. */
  test(cases: Iterable<Case>, small: boolean): boolean {
    const { program, part } = this;
    for (const each of cases) {
      this.cases++;
      const verdict = runCase(
        program,
        part,
        each,
        small,
        patience(program, small, this.assumed + this.undecided),
      );
      if (verdict === 'assumed') this.assumed++;
      else if (verdict === 'undecided') this.undecided++;
      else if (verdict !== 'pass') {
        this.failure = small ? verdict : this.shrunk(verdict);
        this.smallest = small && this.undecided === 0;
        return false;
      }
    }
    return true;
  }

  private shrunk(failure: Failure): Failure {
    // A simpler case needs no more work than the one in hand, and mostly far less.
    const work = Math.max(SHRINK_WORK, Math.min(failure.outcome.steps, failure.granted));
    return shrink(this.part, failure, (simpler) => {
      const verdict = runCase(this.program, this.part, simpler, false, work);
      return typeof verdict === 'object' ? verdict : undefined;
    });
  }
}

export function groupsFor(program: Program, plan: Plan): Iterable<CaseGroup> {
  return plan.groups(program.expandedLength ?? program.length, program.constants);
}

/** Runs the plan's cases in order, up to the first failure. */
export function testPart(program: Program, plan: Plan): Tester {
  const tester = new Tester(program, plan.part);
  for (const { cases, small } of groupsFor(program, plan)) if (!tester.test(cases, small)) break;
  return tester;
}

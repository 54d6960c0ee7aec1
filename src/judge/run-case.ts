import type { Case } from '../cases/case';
import type { Part } from '../exercise/exercise';
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import type { Program } from '../model/program';
import type { Budget, Outcome, State } from '../model/run';
import { type Mismatch, compareState } from './compare';

/** The steps that a small case is sure to get, and that `run` gets by default. */
export const DEFAULT_BUDGET = 10_000_000;

/** Sweeps and transfer loops cost no time, so a run may go on this far while its work lasts. */
const FREE_STEPS = 1e15;
const MAX_WORK = 1e9;

export interface Failure {
  readonly case: Case;
  readonly start: State;
  readonly outcome: Outcome;
  readonly fault: Mismatch | { readonly kind: 'halt' } | { readonly kind: 'steps' };
  /** The number of steps that the run was sure to get. */
  readonly granted: number;
}

/** `assumed` and `undecided` pass without showing anything. */
export type CaseVerdict = 'pass' | 'assumed' | 'undecided' | Failure;

/**
 * The work allowed to a run whose running out is no failure. It falls as such runs pile up, so
 * that a slow right program is not charged the full price on every case.
 */
export function patience(program: Program, small: boolean, inconclusive: number): number {
  if (small && inconclusive < 2) return DEFAULT_BUDGET;
  const base = inconclusive < 2 ? 1_000_000 : inconclusive < 16 ? 200_000 : 20_000;
  return base + 8 * (program.expandedLength ?? program.length);
}

function budgetFor({ cases }: Part, { expected }: Case, strict: boolean, work: number): Budget {
  // One step past the limit shows that it is broken.
  const pastLimit = (expected.maxSteps ?? -1) + 1;
  const steps =
    cases.steps === undefined ? FREE_STEPS : cases.steps > pastLimit ? cases.steps : pastLimit;
  if (!strict) return { steps, work };
  const sure = cases.steps ?? DEFAULT_BUDGET;
  const wanted = sure > pastLimit ? sure : pastLimit;
  return { steps, work: wanted < MAX_WORK ? wanted : MAX_WORK };
}

/** Nothing if the input is too large to lay out. */
export function startOf(program: Program, { input }: Case): State | undefined {
  try {
    return program.start(input);
  } catch (error) {
    if (error instanceof Mistake && error.code === TOO_LARGE) return undefined;
    throw error;
  }
}

/** On a small case that must halt, running out of budget is a failure and `work` does not apply. */
export function runCase(
  program: Program,
  part: Part,
  each: Case,
  small: boolean,
  work: number,
): CaseVerdict {
  const { expected } = each;
  const mayRunOn = expected.halts.includes('never');
  const budget = budgetFor(part, each, small && !mayRunOn, work);
  const start = startOf(program, each);
  if (!start) return 'undecided';
  const outcome = program.run(start, budget);
  const { halt } = outcome;
  const tooSlow = expected.maxSteps !== undefined && outcome.steps > expected.maxSteps;
  let fault: Failure['fault'] | undefined;
  if (halt === 'unknown') {
    if (mayRunOn) return 'assumed';
    if (!small && !tooSlow) return 'undecided';
    fault = { kind: tooSlow ? 'steps' : 'halt' };
  } else if (!expected.halts.includes(halt)) {
    fault = { kind: 'halt' };
  } else if (halt === 'stop' || (halt === 'crash' && !expected.halts.includes('stop'))) {
    fault =
      compareState(program, expected, outcome) ??
      (tooSlow && (halt === 'stop' || !mayRunOn) ? { kind: 'steps' } : undefined);
  }
  const granted = Math.min(budget.steps, budget.work!);
  if (fault) return { case: each, start, outcome, fault, granted };
  const testsResult = expected.tapes || expected.head || expected.value !== undefined;
  if (halt !== 'stop' || !testsResult || !program.rivals) return 'pass';
  for (const rival of program.rivals(start, outcome)) {
    const mismatch = compareState(program, expected, rival);
    if (mismatch) return { case: each, start, outcome: rival, fault: mismatch, granted };
  }
  return 'pass';
}

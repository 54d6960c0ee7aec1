/** Joins a program and a claim into a problem for the checker. */
import type { Facts } from '../checker/facts';
import type { Configuration, Model, Problem } from '../checker/model';
import { ONE, type Polynomial, ZERO, add, equal, multiply, subtract } from '../checker/polynomial';
import type { Claim, Goal } from '../claim/claim';
import type { Quotient } from '../claim/evaluate';

/** Advice for the search. No proof rests on it. */
export interface Hints {
  /** The least value of a counter in a settled configuration. */
  readonly least: bigint;
  readonly maxCounters: number;
  /** Pairs of counters that the program compares with each other. */
  readonly compared: readonly (readonly [number, number])[];
}

/** A program with its machine's conventions. */
export interface Subject<Control> {
  readonly model: Model<Control>;
  readonly hints: Hints;
  start(claim: Claim): Configuration<Control>;
  /** Whether the facts show that the final state passes the goal's tests of tapes and registers. */
  meets(goal: Goal, final: Configuration<Control>, facts: Facts): boolean;
}

/** Whether the facts show that `result` is the value that is wanted. */
export function isValue(
  result: Polynomial,
  { dividend, divisor }: Quotient,
  facts: Facts,
): boolean {
  if (equal(divisor, ONE)) return facts.areEqual(result, dividend);
  const rest = subtract(dividend, multiply(result, divisor));
  return facts.isAtMost(ZERO, rest) && facts.isAtMost(add(rest, ONE), divisor);
}

function withoutClock<Control>({
  control,
  counters,
}: Configuration<Control>): Configuration<Control> {
  return { control, counters: counters.slice(0, -1) };
}

/** The model with one more counter, the last, for the steps made so far. */
function clocked<Control>(model: Model<Control>): Model<Control> {
  return {
    name: (control) => model.name(control),
    isCutPoint: (control) => model.isCutPoint(control),
    settle(from) {
      const to = model.settle(withoutClock(from));
      return 'question' in to ? to : { ...to, counters: [...to.counters, from.counters.at(-1)!] };
    },
    move(from) {
      const move = model.move(withoutClock(from));
      if ('question' in move) return move;
      const counters = [...move.to.counters, add(from.counters.at(-1)!, move.steps)];
      return { ...move, to: { ...move.to, counters } };
    },
  };
}

/** The rules are those by which `runCase` judges a single run. */
export function problemOf<Control>(subject: Subject<Control>, claim: Claim): Problem<Control> {
  const { parameters, goal } = claim;
  const { halts, accept, maxSteps } = goal;
  const mustHalt = !halts.includes('never');
  const start = subject.start(claim);
  return {
    model: maxSteps ? clocked(subject.model) : subject.model,
    parameters,
    start: maxSteps ? { ...start, counters: [...start.counters, ZERO] } : start,
    mustHalt,
    allows({ halt, accepted }, final, facts) {
      if (!halts.includes(halt)) return false;
      if (halt === 'never') return true;
      const isTimed = maxSteps && (halt === 'stop' || mustHalt);
      if (isTimed && !facts.isAtMost(final.counters.at(-1)!, maxSteps)) return false;
      if (halt === 'crash' && halts.includes('stop')) return true;
      return (
        (accept === undefined || accept === accepted) &&
        subject.meets(goal, maxSteps ? withoutClock(final) : final, facts)
      );
    },
  };
}

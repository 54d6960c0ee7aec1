/** Runs a machine that has several tapes and one choice at a time. */
import type { Budget, Halt, Outcome, State } from '../../model/run';
import { MAX_RUNS } from '../../model/tape';
import { grouped } from '../../text/words';
import { watchForRecurrence } from './recurrence';
import { Stepper } from './stepper';
import { OFF_THE_END, type Transitions } from './transitions';

/** Steps between two looks at the size of the tapes. */
const SLICE = 1 << 16;
/** The step at which the first search for a loop begins, and how that step grows. */
const FIRST_WATCH = 96;
const WATCH_GROWTH = 3;
/** The share of the steps so far for which a search lasts. */
const WATCH_SHARE = 16;
const MIN_WINDOW = 24;

/** The most cells that a run may add to its tapes, all together. */
const MAX_NEW_CELLS = 2 * MAX_RUNS;

export function runDeterministic(transitions: Transitions, start: State, budget: Budget): Outcome {
  const stepper = new Stepper(transitions, start);
  const maxSteps = Math.min(budget.steps, budget.work ?? budget.steps);
  const cells = (): number => stepper.reels.reduce((sum, { low, high }) => sum + high - low, 0);
  const maxCells = cells() + MAX_NEW_CELLS;
  const outcome = (halt: Halt, reason?: string, accepted = false): Outcome => {
    const { steps, line } = stepper;
    return { halt, steps, accepted, state: stepper.state(), line, reason };
  };
  for (let watchAt = FIRST_WATCH; ;) {
    stepper.advance(Math.min(maxSteps, watchAt, stepper.steps + SLICE));
    const ending = stepper.crashLine === undefined ? stepper.entry.ending : OFF_THE_END;
    if (ending) return outcome(ending.halt, ending.reason, ending.accepts);
    if (stepper.steps === maxSteps) return outcome('unknown');
    if (cells() > maxCells) {
      return outcome('unknown', `uses more than the limit of ${grouped(MAX_NEW_CELLS)} new cells`);
    }
    if (stepper.steps < watchAt) continue;
    const window = MIN_WINDOW + Math.min(SLICE, Math.floor(watchAt / WATCH_SHARE));
    const reason = watchForRecurrence(stepper, Math.min(maxSteps, watchAt + window));
    if (reason) return outcome('never', reason);
    watchAt *= WATCH_GROWTH;
  }
}

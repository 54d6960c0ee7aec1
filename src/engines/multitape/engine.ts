/** Runs and traces the machines that a table cannot hold: several tapes, or several choices. */
import type { Budget, Frame, Outcome, State } from '../../model/run';
import { runDeterministic } from './deterministic';
import { rivals } from './rivals';
import { type Finding, search } from './search';
import { Stepper } from './stepper';
import { type Choice, type MultitapeSource, Transitions } from './transitions';

export class MultitapeEngine {
  private readonly transitions: Transitions;
  /** The branch that the last run from a state reported, so that its trace shows the same one. */
  private readonly reported = new WeakMap<State, readonly Choice[]>();

  constructor(
    source: MultitapeSource,
    private readonly branches: boolean,
  ) {
    this.transitions = new Transitions(source);
  }

  /** Of a run that branches: the first branch that accepts, or else one that shows why none does. */
  run(start: State, budget: Budget): Outcome {
    if (!this.branches) return runDeterministic(this.transitions, start, budget);
    return this.follow(start, search(this.transitions, start, budget));
  }

  *rivals(start: State, first: Outcome): Generator<Outcome> {
    if (!this.branches) return;
    for (const found of rivals(this.transitions, start, first)) yield this.follow(start, found);
  }

  trace(start: State, from: number): Iterable<Frame> {
    if (this.branches && !this.reported.has(start))
      this.run(start, { steps: Number.MAX_SAFE_INTEGER });
    return new Stepper(this.transitions, start).trace(from, this.reported.get(start) ?? []);
  }

  private follow(start: State, { path, ...found }: Finding): Outcome {
    this.reported.set(start, path);
    const stepper = new Stepper(this.transitions, start);
    for (const choice of path) stepper.apply(choice);
    return { ...found, steps: path.length, state: stepper.state(), line: stepper.line };
  }
}

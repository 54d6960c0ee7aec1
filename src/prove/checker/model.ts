/** What the checker is told of a program and an exercise. Nothing here comes from the search. */
import type { Facts } from './facts';
import type { Polynomial } from './polynomial';

/** A set of states of a machine: one for each choice of values for the variables. */
export interface Configuration<Control> {
  /** All that is finite: the instruction, and on a tape the symbols of the runs. */
  readonly control: Control;
  /** The lengths of the runs, or the registers. */
  readonly counters: readonly Polynomial[];
}

/** The model cannot go on until `exceedsZero(question)` has an answer. */
export interface Question {
  readonly question: Polynomial;
}

export interface Ending {
  readonly halt: 'stop' | 'crash' | 'never';
  readonly accepted: boolean;
}

export interface Move<Control> {
  readonly to: Configuration<Control>;
  /** The machine's own steps. */
  readonly steps: Polynomial;
  readonly ending?: Ending;
}

/** A program, run on many states at once. */
export interface Model<Control> {
  /** Equal only for equal controls. */
  name(control: Control): string;
  /** The same states, written in the form that `move` needs. */
  settle(configuration: Configuration<Control>): Configuration<Control> | Question;
  /** Carries out at least one instruction, or ends the run. */
  move(configuration: Configuration<Control>): Move<Control> | Question;
  /** Where paths end. Any choice is sound; one that misses a cycle only runs out of work. */
  isCutPoint(control: Control): boolean;
}

/** The theorem to prove: every run from `start` ends as it should. */
export interface Problem<Control> {
  readonly model: Model<Control>;
  /** Variables up to this number describe the input, and keep their values throughout a run. */
  readonly parameters: number;
  readonly start: Configuration<Control>;
  readonly mustHalt: boolean;
  /** Whether the facts show that this end of a run is what the exercise demands. */
  allows(ending: Ending, final: Configuration<Control>, facts: Facts): boolean;
}

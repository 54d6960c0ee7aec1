/** One branch of a run, on tapes that are plain arrays. */
import { type Frame, NO_REGISTERS, type State } from '../../model/run';
import { type Run, type Tape, cellCount, coverHead } from '../../model/tape';
import type { Choice, Entry, Transitions } from './transitions';

const MARGIN = 32;

/** A tape and its head. Positions count from the head's starting cell. */
export class Reel {
  cells: Int32Array;
  /** The index in `cells` of position 0. */
  origin: number;
  position = 0;
  /** Every cell outside these positions is blank. A one-way tape ends at `low`. */
  low: number;
  high: number;
  /** How often the head has been held back by the end of the tape. */
  bumps = 0;

  constructor(tape: Tape, transitions: Transitions) {
    const { runs, head } = coverHead(tape);
    const length = cellCount(runs);
    this.cells = new Int32Array(length + 2 * MARGIN);
    this.origin = MARGIN + head;
    this.low = -head;
    this.high = length - head - 1;
    let at = MARGIN;
    for (const run of runs) this.cells.fill(transitions.code(run.symbol), at, (at += run.length));
  }

  /** Takes in the cell that the head has just reached. */
  extend(): void {
    if (this.position < this.low) this.low = this.position;
    else this.high = this.position;
    const { cells } = this;
    const index = this.origin + this.position;
    if (index >= 0 && index < cells.length) return;
    const shift = index < 0 ? cells.length : 0;
    this.cells = new Int32Array(2 * cells.length);
    this.cells.set(cells, shift);
    this.origin += shift;
  }

  tape(symbols: readonly string[]): Tape {
    const { cells, origin, low, high } = this;
    const runs: Run[] = [];
    for (let from = origin + low, to = from; from <= origin + high; from = to) {
      while (to <= origin + high && cells[to] === cells[from]) to++;
      runs.push({ symbol: symbols[cells[from]], length: to - from });
    }
    return { runs, head: this.position - low };
  }
}

export class Stepper {
  readonly reels: Reel[];
  control: number;
  steps = 0;
  /** The line of the move that left the tape, once one has. */
  crashLine?: number;
  private readonly under: number[];

  constructor(
    readonly transitions: Transitions,
    start: State,
  ) {
    this.reels = start.tapes.map((tape) => new Reel(tape, transitions));
    this.under = this.reels.map(({ cells, origin }) => cells[origin]);
    this.control = transitions.source.start;
  }

  get entry(): Entry {
    return this.transitions.entry(this.control, this.under);
  }

  /** As in `Outcome.line`. */
  get line(): number | undefined {
    const { choices, ending } = this.entry;
    return this.crashLine ?? (ending ?? choices[0]).line;
  }

  apply({ codes, moves, next, line }: Choice): void {
    const { reels, under } = this;
    const { wall } = this.transitions.source;
    for (let tape = 0; tape < reels.length; tape++) {
      const reel = reels[tape];
      reel.cells[reel.origin + reel.position] = codes[tape];
      const position = reel.position + moves[tape];
      if (wall && position < reel.low) {
        reel.bumps++;
        if (wall.bump === 'crash') this.crashLine = line;
      } else {
        reel.position = position;
        if (position < reel.low || position > reel.high) reel.extend();
      }
      under[tape] = reel.cells[reel.origin + reel.position];
    }
    this.control = next;
    this.steps++;
  }

  /** Takes the first choice each time, up to step `until`. Returns whether it got there. */
  advance(until: number): boolean {
    while (this.steps < until && this.crashLine === undefined) {
      const { choices } = this.entry;
      if (choices.length === 0) return false;
      this.apply(choices[0]);
    }
    return this.crashLine === undefined;
  }

  state(): State {
    const { symbols, source } = this.transitions;
    const wall = source.wall && { wall: source.wall.side };
    const tapes = this.reels.map((reel) => ({ ...reel.tape(symbols), ...wall }));
    return { tapes, registers: NO_REGISTERS };
  }

  /** The frames from step `from` on, with the choices of `path` and after it the first ones. */
  *trace(from: number, path: readonly Choice[]): Generator<Frame, void, number | undefined> {
    for (let shownFrom = from; ;) {
      const choice: Choice | undefined =
        this.crashLine === undefined ? (path[this.steps] ?? this.entry.choices[0]) : undefined;
      if (!choice) break;
      if (this.steps >= shownFrom) {
        shownFrom = (yield { ...this.frame(choice.line), action: choice.action }) ?? shownFrom;
      }
      this.apply(choice);
    }
    yield this.frame(this.line);
  }

  private frame(line: number | undefined): Frame {
    const positions = this.reels.map(({ position }) => position);
    return { step: this.steps, state: this.state(), line, node: this.control, positions };
  }
}

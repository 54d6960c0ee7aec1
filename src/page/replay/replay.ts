/** Random access to a run, in little memory: any frame is made again from the start when it is wanted. */
import type { Program } from '../../model/program';
import type { Frame, Halt, State } from '../../model/run';

/** A run that never ends is shown past its proof, for as long again within these bounds. */
const ENDLESS_STEPS = { least: 60, most: 1000 };
/** The frames kept near the one last asked for hold about this many runs and registers in all. */
const WINDOW_SIZE = 200_000;
const MAX_WINDOW = 2000;

type Frames = Iterator<Frame, void, number>;

export interface Ending {
  readonly halt: Halt;
  readonly steps: number;
  readonly line?: number;
}

/** What it costs to make or keep a state. */
export function stateSize({ tapes, registers }: State): number {
  return tapes.reduce((size, { runs }) => size + runs.length, 1 + registers.size);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export class Replay {
  /** The last step that is shown. */
  readonly length: number;
  readonly last: Frame;
  private window: Frame[] = [];
  private source?: Frames;
  private reach = 1;

  constructor(
    readonly program: Program,
    readonly start: State,
    readonly ending: Ending,
  ) {
    const { halt, steps } = ending;
    this.length =
      halt === 'never' ? steps + clamp(steps, ENDLESS_STEPS.least, ENDLESS_STEPS.most) : steps;
    this.last = this.frameAt(this.length);
    const size = Math.max(stateSize(start), stateSize(this.last.state));
    this.reach = clamp(Math.floor(WINDOW_SIZE / size), 1, MAX_WINDOW);
  }

  /** The last frame that is not after `step`. */
  frameAt(step: number): Frame {
    const { window, reach } = this;
    if (window.length === 0 || step < window[0].step || step > window.at(-1)!.step + reach) {
      // Starting a little early makes the next steps back free.
      this.source = this.framesFrom(Math.max(0, step - Math.floor(reach / 2)));
      window.length = 0;
    }
    while (this.source && (window.length === 0 || window.at(-1)!.step <= step)) {
      const { done, value } = this.source.next();
      if (done) this.source = undefined;
      else window.push(value);
      if (window.length > 2 * reach + 2) window.splice(0, reach);
    }
    return window.findLast((frame) => frame.step <= step) ?? window[0];
  }

  /** Up to `count` frames, evenly spaced from the first to the last, made in one pass. */
  *samples(count: number): Generator<Frame> {
    const gaps = Math.min(count - 1, this.length);
    let frames = this.framesFrom(0);
    let frame = frames.next().value ?? this.last;
    for (let index = 0; index < gaps; index++) {
      const step = Math.floor(index * (this.length / gaps));
      for (let made = 0; frame.step < step; made++) {
        // An engine that does not skip gets there sooner from the start than frame by frame.
        const restart =
          made === 1 && (step - frame.step) * stateSize(frame.state) > step / 50 + 2000;
        if (restart) frames = this.framesFrom(step);
        const next = frames.next(step).value;
        if (!next) break;
        frame = next;
      }
      yield frame;
    }
    yield this.last;
  }

  private framesFrom(step: number): Frames {
    return this.program.trace(this.start, step)[Symbol.iterator]();
  }
}

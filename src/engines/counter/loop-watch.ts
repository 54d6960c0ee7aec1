/** Decides, at each backward jump of a run, which stretch to examine as a pass of a loop. */
import type { Code } from './code';
import { ENDLESS, type Leaper } from './leaper';
import { endlessReason, repeatReason } from './never-reasons';
import type { Trail } from './trail';

/** A loop that the run is in, named by its backward jump. */
interface OpenLoop {
  readonly jump: number;
  readonly target: number;
  /** Where the stretch began, on the trail and in steps. */
  event: number;
  step: number;
  /** A path may repeat only every few passes, so each failure makes the next stretch longer. */
  passes: number;
  passesLeft: number;
}

/** A leap over fewer passes saves nothing, and would hide a path that takes several to repeat. */
const MIN_LEAP = 4;
const { floor } = Math;

export class LoopWatch {
  /** Set once the run is proved endless. */
  reason: string | undefined;
  /** The events examined so far, as a measure of work. */
  examined = 0;
  /** Outermost first. A loop counts as outside those that start after it. */
  private readonly open: OpenLoop[] = [];
  /** A configuration at the outermost loop, to catch repeats that are too long for the trail. */
  private anchor: { target: number; step: number; registers: readonly number[] } | undefined;

  constructor(
    private readonly code: Code,
    private readonly leaper: Leaper,
    readonly trail: Trail,
    private readonly registers: number[],
    private readonly maxSteps: number,
    private readonly proves: boolean,
  ) {}

  forget(): void {
    this.open.length = this.trail.length = 0;
  }

  /** Call just after a backward jump. Returns the number of steps that it leapt over. */
  jumped(jump: number, target: number, step: number): number {
    const { open, trail, leaper, registers } = this;
    const loop = this.loopOf(jump, target);
    if (!loop) open.push({ jump, target, event: trail.length, step, passes: 1, passesLeft: 1 });
    let leapt = 0;
    if (loop && --loop.passesLeft === 0) {
      const period = step - loop.step;
      const sure = leaper.examine(trail, loop.event, registers);
      this.examined += trail.length - loop.event;
      if (sure === ENDLESS && this.proves) {
        this.reason = endlessReason(this.code, leaper, trail, loop.event, period);
        return 0;
      }
      const affordable = floor((this.maxSteps - step) / period);
      const passes = sure < affordable ? sure : affordable;
      if (passes >= MIN_LEAP) {
        if (!leaper.leap(trail, loop.event, registers, passes)) this.forget();
        leapt = passes * period;
      }
      loop.passesLeft = loop.passes = leapt > 0 ? 1 : loop.passes + 1;
      loop.event = trail.length;
      loop.step = step + leapt;
    }
    if (this.proves) this.checkAnchor(target, step + leapt);
    return leapt;
  }

  /** Closes the loops inside this one, and gives this one if it is open. */
  private loopOf(jump: number, target: number): OpenLoop | undefined {
    const { open } = this;
    for (; open.length > 0; open.pop()) {
      const loop = open[open.length - 1];
      if (loop.jump === jump) return loop;
      if (loop.target < target || (loop.target === target && loop.jump > jump)) break;
    }
    return undefined;
  }

  private checkAnchor(target: number, step: number): void {
    const { anchor, registers } = this;
    if (!anchor || target < anchor.target) {
      this.anchor = { target, step, registers: registers.slice() };
    } else if (target === anchor.target) {
      for (let i = 0; i < registers.length; i++) if (registers[i] !== anchor.registers[i]) return;
      this.reason = repeatReason(this.code.instructions[target].line, step - anchor.step);
    }
  }
}

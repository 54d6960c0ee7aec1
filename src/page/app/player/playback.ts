/** The step that a stage is at, and the clock that moves it. */
import { clamp } from '../../replay/replay';

/** In steps a second. Powers of ten follow, as far as the length of the run gives them a use. */
const SPEEDS = [1, 4, 16];
/** A longer run starts at the third speed, not the second. */
const SHORT_RUN = 120;
/** After a slow frame or a hidden tab, the run goes on from where it was. */
const MAX_TICK_SECONDS = 0.1;

export class Playback {
  step = 0;
  playing = false;
  readonly speeds = [...SPEEDS];
  speed: number;
  private readonly watchers: (() => void)[] = [];
  private tick = 0;

  constructor(
    readonly length: number,
    signal: AbortSignal,
  ) {
    for (let speed = 100; speed < length; speed *= 10) this.speeds.push(speed);
    this.speed = SPEEDS[length <= SHORT_RUN ? 1 : 2];
    signal.addEventListener('abort', () => cancelAnimationFrame(this.tick));
  }

  /** Calls `watcher` now and after every change. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
    watcher();
  }

  /** Also pauses. */
  seek(step: number): void {
    cancelAnimationFrame(this.tick);
    this.moveTo(step, false);
  }

  toggle(): void {
    if (this.playing || this.length === 0) return this.seek(this.step);
    let position = this.step === this.length ? 0 : this.step;
    let before: number | undefined;
    const advance = (now: number): void => {
      position += this.speed * Math.min((now - (before ?? now)) / 1000, MAX_TICK_SECONDS);
      before = now;
      if (Math.floor(position) !== this.step)
        this.moveTo(Math.floor(position), position < this.length);
      if (this.playing) this.tick = requestAnimationFrame(advance);
    };
    this.moveTo(position, true);
    this.tick = requestAnimationFrame(advance);
  }

  private moveTo(step: number, playing: boolean): void {
    this.step = clamp(step, 0, this.length);
    this.playing = playing;
    for (const watcher of this.watchers) watcher();
  }
}

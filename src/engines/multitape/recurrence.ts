/**
 * Proves that a deterministic run never ends because a configuration recurs, each tape shifted by
 * its own amount.
 *
 * Take a stretch of the run that ends in the state it began in. It repeats for ever if every tape
 * again offers what the stretch looked at: the cells that the head visited and, on a tape whose
 * head has moved on, also all cells in that direction, since later rounds will reach them.
 */
import { lineList, plural } from '../../text/words';
import type { Reel, Stepper } from './stepper';

/** Comparing cells is this much cheaper than making a watched step. */
const CELLS_PER_STEP = 16;

class Snapshot {
  private readonly cells: Int32Array;
  private readonly low: number;
  private readonly bumps: number;
  private readonly position: number;
  /** The farthest that the head has been since, as offsets from `position`. */
  private lowest = 0;
  private highest = 0;
  compared = 0;

  constructor(private readonly reel: Reel) {
    this.cells = reel.cells.slice(reel.origin + reel.low, reel.origin + reel.high + 1);
    this.low = reel.low;
    this.bumps = reel.bumps;
    this.position = reel.position;
  }

  get shift(): number {
    return this.reel.position - this.position;
  }

  follow(): void {
    if (this.shift < this.lowest) this.lowest = this.shift;
    if (this.shift > this.highest) this.highest = this.shift;
  }

  recurs(oneWay: boolean): boolean {
    const { reel, shift, position } = this;
    // A shifted round would meet the end of the tape at another moment than this one did.
    if (oneWay && shift !== 0 && (shift < 0 || reel.bumps > this.bumps)) return false;
    const from = shift < 0 ? reel.low - position : this.lowest;
    const to = shift > 0 ? reel.high - position : this.highest;
    // Outwards from the head, where a difference is likeliest.
    for (let offset = 0; offset <= to || -offset >= from; offset++) {
      this.compared++;
      if (offset <= to && !this.same(offset)) return false;
      if (-offset >= from && !this.same(-offset)) return false;
    }
    return true;
  }

  private same(offset: number): boolean {
    const { cells, origin, position } = this.reel;
    const then = this.cells[this.position + offset - this.low] ?? 0;
    return then === (cells[origin + position + offset] ?? 0);
  }
}

function describe(shifts: readonly number[], period: number, lines: Set<number>): string {
  const through = `through ${lineList(lines)}`;
  const tape = shifts.findIndex((shift) => shift !== 0);
  if (tape < 0) return `repeats the same ${plural(period, 'step')} for ever ${through}`;
  return `runs ${shifts[tape] > 0 ? 'right' : 'left'} for ever on tape ${tape + 1} ${through}`;
}

/** Runs on up to step `until`, watching for the present configuration to come back. */
export function watchForRecurrence(stepper: Stepper, until: number): string | undefined {
  const { control, steps, reels } = stepper;
  const oneWay = stepper.transitions.source.wall !== undefined;
  const snapshots = reels.map((reel) => new Snapshot(reel));
  const lines = new Set<number>();
  const patience = (until - steps) * CELLS_PER_STEP;
  while (stepper.steps < until) {
    const [choice] = stepper.entry.choices;
    if (!stepper.advance(stepper.steps + 1)) return undefined;
    lines.add(choice.line);
    for (const snapshot of snapshots) snapshot.follow();
    if (stepper.control !== control) continue;
    if (snapshots.every((snapshot) => snapshot.recurs(oneWay))) {
      const shifts = snapshots.map(({ shift }) => shift);
      return describe(shifts, stepper.steps - steps, lines);
    }
    if (snapshots.some(({ compared }) => compared > patience)) return undefined;
  }
  return undefined;
}

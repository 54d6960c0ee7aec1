/**
 * Does many passes of a loop in one go.
 *
 * Say the last pass took the registers from v to v + d. If its path takes v + i * d to
 * v + (i + 1) * d for every i, then what each test looks at changes by a constant from pass to
 * pass, and the path stays the same until one of these values changes sign. If none ever does, the
 * loop is endless.
 */
import { type Code, STRIDE } from './code';
import { CHANGES, COPIES, TESTS, TRAIL_CAPACITY, type Trail } from './trail';

export const ENDLESS = Infinity;
const { floor } = Math;

export class Leaper {
  /** The registers that the examined pass wrote to, and d, which is good for those alone. */
  readonly written: number[] = [];
  readonly gains: Float64Array;
  /** How much more each register holds at this point of the next pass. Zero between uses. */
  private readonly slopes: Float64Array;
  private readonly marked: Uint8Array;
  private readonly words: Int32Array;

  constructor({ words, registers }: Code) {
    this.words = words;
    this.gains = new Float64Array(registers.length + 1);
    this.slopes = new Float64Array(registers.length + 1);
    this.marked = new Uint8Array(registers.length + 1);
  }

  /** How many more passes are sure to go like the one from event `from` to the end of the trail. */
  examine(trail: Trail, from: number, registers: readonly number[]): number {
    const { words, written, gains, slopes, marked } = this;
    const { kinds, places, values, drifts, length } = trail;
    written.length = 0;
    for (let event = from; event < length; event++) {
      const register = words[places[event] * STRIDE + 1];
      if ((kinds[event] & CHANGES) === 0 || marked[register]) continue;
      marked[register] = 1;
      written.push(register);
      gains[register] = slopes[register] = registers[register] - values[event];
    }
    let passes = ENDLESS;
    for (let event = from; event < length && passes > 0; event++) {
      const first = words[places[event] * STRIDE + 1];
      const second = words[places[event] * STRIDE + 2];
      if (kinds[event] & COPIES) slopes[first] = slopes[second];
      if ((kinds[event] & TESTS) === 0) continue;
      const value = values[event];
      const drift = (drifts[event] = slopes[first] - slopes[second]);
      if (drift === 0 || value * drift > 0) continue;
      const left = value === 0 ? 0 : floor((value - (value > 0 ? 1 : -1)) / -drift);
      if (left < passes) passes = left;
    }
    for (const register of written) {
      if (slopes[register] !== gains[register]) passes = 0;
      slopes[register] = marked[register] = 0;
    }
    return passes;
  }

  /**
   * Makes that many passes like the one just examined. An enclosing loop needs only the first and
   * the last of them on the trail, since a value that has one sign in both has it in between.
   * Returns false if they could not be put there.
   */
  leap(trail: Trail, from: number, registers: number[], passes: number): boolean {
    for (const register of this.written) registers[register] += passes * this.gains[register];
    const to = trail.length;
    if (to + 2 * (to - from) >= TRAIL_CAPACITY) return false;
    const copies = this.copiesIn(trail, from);
    if (copies === 'chained') return false;
    // Without copies the examined pass serves as the first.
    if (copies === 'some') repeat(trail, from, to, 1);
    repeat(trail, from, to, passes);
    return true;
  }

  /** Copies of copies may shuffle the registers differently in each pass that is left out. */
  private copiesIn({ kinds, places, length }: Trail, from: number): 'none' | 'some' | 'chained' {
    const { words, marked } = this;
    let any = false;
    for (let event = from; event < length; event++) {
      if ((kinds[event] & COPIES) === 0) continue;
      marked[words[places[event] * STRIDE + 1]] = 1;
      any = true;
    }
    if (!any) return 'none';
    let chained = false;
    for (let event = from; event < length; event++) {
      if (kinds[event] & COPIES && marked[words[places[event] * STRIDE + 2]]) chained = true;
    }
    for (const register of this.written) marked[register] = 0;
    return chained ? 'chained' : 'some';
  }
}

/** Adds the tests and copies of the examined pass, as they are that many passes later. */
function repeat(trail: Trail, from: number, to: number, passes: number): void {
  const { kinds, places, values, drifts } = trail;
  for (let event = from; event < to; event++) {
    if (kinds[event] & COPIES) trail.add(COPIES, places[event], 0);
    if (kinds[event] & TESTS)
      trail.add(TESTS, places[event], values[event] + passes * drifts[event]);
  }
}

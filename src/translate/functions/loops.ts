/** Programs on numbered registers whose only control is the loop, as in P''. */
import type { From } from '../construction';
import { checkLength } from '../limits';

/** From `loop` to its `end`: while the register is not 0, take 1 from it and run what is between. */
export interface Step {
  readonly op: 'inc' | 'loop' | 'end';
  readonly register: number;
  readonly from: From;
}

export class Loops {
  readonly steps: Step[] = [];
  /** What the steps that are added now come from. */
  from: From = '';
  /** How many loops are open. */
  protected depth = 0;
  private readonly lastUses = new Map<number, number>();

  inc(register: number, times = 1): void {
    for (let left = times; left > 0; left--) this.add('inc', register);
  }

  loop(register: number, body: () => void): void {
    const { from } = this;
    this.add('loop', register);
    this.depth++;
    body();
    this.depth--;
    this.from = from;
    this.add('end', register);
  }

  /** Empties a register, and for each unit adds 1 to each of `into`, as often as it is listed. */
  drain(register: number, into: readonly number[] = []): void {
    this.loop(register, () => into.forEach((each) => this.inc(each)));
  }

  /** `spare` holds zero before and after. */
  multiply(register: number, factor: number, spare: number): void {
    this.drain(register, [spare]);
    this.loop(spare, () => this.inc(register, factor));
  }

  /** The index of the last step on a register, or -1. */
  protected lastUse(register: number): number {
    return this.lastUses.get(register) ?? -1;
  }

  private add(op: Step['op'], register: number): void {
    this.lastUses.set(register, this.steps.length);
    checkLength(this.steps.push({ op, register, from: this.from }));
  }
}

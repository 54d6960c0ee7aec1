/**
 * A tape as three numbers: the code of the symbol under the head, and each side as digits, with the
 * nearest cell last. The blank is 0, so the endless blanks are leading zeros.
 */
import type { CounterOperation } from '../../engines/counter/listing';
import { Code } from '../code';
import { SPARE, dec, drain, goto, inc } from './counters';

export const [LEFT, HEAD, RIGHT] = ['left', 'head', 'right'];

export class NumberTape extends Code<CounterOperation> {
  constructor(private readonly base: number) {
    super();
  }

  /** Empties `HEAD` into a new last digit of the register. */
  push(register: string, base = this.base): void {
    drain(this, register, [SPARE]);
    drain(this, SPARE, Array<string>(base).fill(register));
    drain(this, HEAD, [register]);
  }

  /** Moves the last digit of the register to `HEAD`, which is empty. */
  pop(register: string, base = this.base): void {
    const again = this.place();
    const remainders = Array.from({ length: base }, () => this.label());
    this.add(...remainders.map((label) => dec(register, label)), inc(SPARE), goto(again));
    for (let remainder = base - 1; remainder >= 0; remainder--) {
      this.place(remainders[remainder]);
      if (remainder > 0) this.add(inc(HEAD));
    }
    drain(this, SPARE, [register]);
  }

  move(ahead: string, behind: string): void {
    this.push(behind);
    this.pop(ahead);
  }

  print(code: number): void {
    this.add({ op: 'zero', register: HEAD });
    this.raise(code);
  }

  /** Counts `HEAD` down, and puts back what was taken on every way out. */
  jumpIfHeadIs(code: number, target: number): void {
    const taken = Array.from({ length: code + 1 }, () => this.label());
    this.add(...taken.slice(0, code).map((label) => dec(HEAD, label)));
    this.add({ op: 'if-nonzero', register: HEAD, target: taken[code] });
    this.raise(code);
    this.add(goto(target));
    for (let count = code; count >= 0; count--) {
      this.place(taken[count]);
      if (count > 0) this.add(inc(HEAD));
    }
  }

  private raise(count: number): void {
    for (let left = count; left > 0; left--) this.add(inc(HEAD));
  }
}

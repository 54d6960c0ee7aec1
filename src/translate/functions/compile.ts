/** A recursive function as loops: the result is register 0, and the arguments are 1, 2, ... */
import type { Composition, Minimisation, Recursion, Term } from '../../engines/recursion/term';
import { checkTerm } from './check-term';
import { Loops, type Step } from './loops';

/** A larger number is built by doubling. */
const SMALL_NUMBER = 16n;

class Compiler extends Loops {
  /** How many registers the steps use. */
  registers: number;
  private readonly spare: number;
  private firstFree: number;

  constructor(arity: number) {
    super();
    this.spare = arity + 1;
    this.registers = this.firstFree = arity + 2;
  }

  /**
   * Sets `out` to the term's value, and changes no other register that is in use. `out` may be
   * one of `args`, which is what lets a recursion count up in place.
   */
  assign(term: Term, args: readonly number[], out: number): void {
    const { from, firstFree } = this;
    // An initial function is a piece of the definition that applies it.
    if (term.name !== undefined || !('text' in term) || from === '') this.from = term.line;
    if (term.kind === 'constant') this.constant(term.value, out);
    else if (term.kind === 'projection') this.copy(args[term.index], out);
    else if (term.kind === 'composition') this.compose(term, args, out);
    else if (term.kind === 'recursion') this.recurse(term, args, out);
    else if (term.kind === 'minimisation') this.minimise(term, args, out);
    else {
      this.copy(args[0], out);
      this.inc(out);
    }
    this.from = from;
    this.firstFree = firstFree;
  }

  /** It is free again when the current `assign` ends, and may hold anything. */
  private borrow(): number {
    this.registers = Math.max(this.registers, this.firstFree + 1);
    return this.firstFree++;
  }

  private borrowZero(): number {
    const register = this.borrow();
    this.clear(register);
    return register;
  }

  /** Outside all loops, a work register that nothing has used is still zero. */
  private clear(register: number): void {
    if (this.depth > 0 || this.lastUse(register) >= 0) this.drain(register);
  }

  private constant(value: bigint, out: number): void {
    this.clear(out);
    if (value <= SMALL_NUMBER) return this.inc(out, Number(value));
    [...value.toString(2)].forEach((bit, index) => {
      if (index > 0) this.multiply(out, 2, this.spare);
      this.inc(out, Number(bit));
    });
  }

  private copy(source: number, out: number): void {
    if (source === out) return;
    this.clear(out);
    this.drain(source, [out, this.spare]);
    this.drain(this.spare, [source]);
  }

  private move(source: number, out: number): void {
    if (source === out) return;
    this.clear(out);
    this.drain(source, [out]);
  }

  /** Every inner function is applied, needed or not, since it may be undefined. */
  private compose({ outer, inner }: Composition, args: readonly number[], out: number): void {
    const values = inner.map((each) => {
      if (each.kind === 'projection') return args[each.index];
      const value = inner.length === 1 ? out : this.borrow();
      this.assign(each, args, value);
      return value;
    });
    this.assign(outer, values, out);
  }

  private recurse({ base, step }: Recursion, args: readonly number[], out: number): void {
    const fixed = args.slice(0, -1);
    const value = fixed.includes(out) ? this.borrow() : out;
    const [rounds, counter] = [this.borrow(), this.borrowZero()];
    if (args[fixed.length] === value) this.move(value, rounds);
    else this.copy(args[fixed.length], rounds);
    this.assign(base, fixed, value);
    this.loop(rounds, () => {
      const start = this.steps.length;
      this.assign(step, [...fixed, counter, value], value);
      if (this.lastUse(counter) >= start) this.inc(counter);
    });
    this.move(value, out);
  }

  private minimise({ test, until }: Minimisation, args: readonly number[], out: number): void {
    const [candidate, goOn, outcome] = [this.borrowZero(), this.borrowZero(), this.borrow()];
    const missed = until === 'zero' ? outcome : this.borrowZero();
    this.inc(goOn);
    this.loop(goOn, () => {
      this.assign(test, [...args, candidate], outcome);
      if (until === 'nonzero') {
        this.inc(missed);
        this.loop(outcome, () => this.drain(missed));
      }
      this.loop(missed, () => {
        this.drain(missed);
        this.inc(candidate);
        this.inc(goOn);
      });
    });
    this.move(candidate, out);
  }
}

export function compile(term: Term): { steps: readonly Step[]; registers: number } {
  checkTerm(term);
  const compiler = new Compiler(term.arity);
  const args = Array.from({ length: term.arity }, (_, index) => index + 1);
  compiler.assign(term, args, 0);
  return compiler;
}

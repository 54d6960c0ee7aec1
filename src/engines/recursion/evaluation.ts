/** One run of a function. Its calls are kept in an array, so no depth can overflow the stack. */
import { loopPieces } from './closed-form';
import { MIN_ROUNDS, findShortcut } from './shortcut';
import { type Initial, type Recursion, type Term, applyInitial } from './term';

/** An application that has begun and not ended. */
export interface Call {
  readonly term: Exclude<Term, Initial>;
  readonly args: readonly bigint[];
  /** A composition's inner values so far, or a recursion's base value once it is known. */
  readonly values: bigint[];
  /** The y that a recursion's step or a minimisation's test is being applied to. */
  y: bigint;
  /** What a recursion's step is given as the previous value. */
  previous: bigint;
}

/** A shortcut takes about as long as this many operations. */
const SHORTCUT_WORK = 8;

// Under Jest every look-up of a global is slow.
const [toBigInt, toNumber] = [BigInt, Number];

export class Evaluation {
  steps = 0;
  /** The applications begun, of any function, and the work of shortcuts. */
  operations = 0;
  result?: bigint;
  /** Outermost first. */
  readonly calls: Call[] = [];
  /** Until there is a result: the next step, which applies this function to `args`. */
  next!: Initial;
  args!: readonly bigint[];

  constructor(term: Term, args: readonly bigint[]) {
    this.begin(term, args);
  }

  /** Goes on until there is a result, `maxSteps` are made, or `maxOperations` are passed. */
  advance(maxSteps: number, maxOperations: number): void {
    while (this.result === undefined && this.steps < maxSteps && this.operations < maxOperations) {
      this.steps++;
      this.deliver(applyInitial(this.next, this.args), maxSteps);
    }
  }

  /** Begins applications until the first of an initial function. */
  private begin(outermost: Term, given: readonly bigint[]): void {
    let term = outermost;
    let args = given;
    for (;;) {
      this.operations++;
      if (term.kind === 'composition') {
        this.calls.push({ term, args, values: [], y: 0n, previous: 0n });
        term = term.inner[0];
      } else if (term.kind === 'recursion') {
        this.calls.push({ term, args, values: [], y: 0n, previous: 0n });
        term = term.base;
        args = args.slice(0, -1);
      } else if (term.kind === 'minimisation') {
        this.calls.push({ term, args, values: [], y: 0n, previous: 0n });
        term = term.test;
        args = [...args, 0n];
      } else {
        this.next = term;
        this.args = args;
        return;
      }
    }
  }

  /** Hands a value outwards, until some call has another application to begin. */
  private deliver(delivered: bigint, maxSteps: number): void {
    const { calls } = this;
    let value = delivered;
    for (; calls.length > 0; calls.pop()) {
      const call = calls[calls.length - 1];
      const { term, args, values } = call;
      if (term.kind === 'composition') {
        if (values.length === term.inner.length) continue;
        const count = values.push(value);
        if (count < term.inner.length) return this.begin(term.inner[count], args);
        return this.begin(term.outer, values);
      }
      if (term.kind === 'minimisation') {
        if ((value === 0n) !== (term.until === 'zero'))
          return this.begin(term.test, [...args, ++call.y]);
        value = call.y;
        continue;
      }
      if (values.length === 0) values.push(value);
      else call.y++;
      call.previous = value;
      const last = args.length - 1;
      if (args[last] - call.y >= MIN_ROUNDS) this.skipRounds(term, call, maxSteps);
      value = call.previous;
      if (call.y === args[last]) continue;
      const stepArgs = [...args, value];
      stepArgs[last] = call.y;
      return this.begin(term.step, stepArgs);
    }
    this.result = value;
  }

  private skipRounds(term: Recursion, call: Call, maxSteps: number): void {
    const pieces = loopPieces(term);
    if (pieces.length === 0) return;
    this.operations += SHORTCUT_WORK;
    const allowed = toBigInt(maxSteps - this.steps);
    const shortcut = findShortcut(pieces, call.args, call.values[0], call.y, allowed);
    if (!shortcut) return;
    call.y = shortcut.rounds;
    call.previous = shortcut.value;
    this.steps += toNumber(shortcut.steps);
  }
}

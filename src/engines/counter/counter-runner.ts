import { COPY, type Code, DEC, GOTO, IF_EQUAL, INC, STRIDE } from './code';
import type { Leaper } from './leaper';
import { LoopWatch } from './loop-watch';
import type { Finding, Runner } from './register-program';
import { standInsFor } from './stand-ins';
import { CHANGES, COPIES, TESTS, TRAIL_CAPACITY, emptyTrail } from './trail';

/** Examining this many events costs about as much as one instruction. */
const EVENTS_PER_OPERATION = 4;

export class CounterRunner implements Runner {
  next = 0;
  last = -1;
  steps = 0;
  operations = 0;

  constructor(
    private readonly code: Code,
    private readonly leaper: Leaper,
    private exact: readonly bigint[],
  ) {}

  contents(): bigint[] {
    return [...this.exact];
  }

  advance(maxSteps: number, maxOperations: number, watch: boolean): Finding | undefined {
    const { values, span, restore } = standInsFor(this.exact);
    values.push(0);
    const limit = maxSteps - this.steps > span ? this.steps + span : maxSteps;
    const loops = new LoopWatch(this.code, this.leaper, emptyTrail(), values, limit, watch);
    this.step(values, loops, limit, maxOperations);
    this.operations += loops.examined / EVENTS_PER_OPERATION;
    this.exact = this.exact.map((_, register) => restore(values[register]));
    return loops.reason === undefined ? undefined : { halt: 'never', reason: loops.reason };
  }

  private step(values: number[], loops: LoopWatch, maxSteps: number, maxOperations: number): void {
    const { words, instructions } = this.code;
    const { trail } = loops;
    const stop = instructions.length;
    let { next, last, steps, operations } = this;
    while (next !== stop && steps < maxSteps && operations < maxOperations) {
      if (trail.length === TRAIL_CAPACITY) loops.forget();
      last = next++;
      const at = last * STRIDE;
      const opcode = words[at];
      const register = words[at + 1];
      const value = values[register];
      if (opcode === INC) {
        trail.add(CHANGES, last, value);
        values[register] = value + 1;
      } else if (opcode === DEC) {
        trail.add(TESTS | CHANGES, last, value);
        if (value === 0) next = words[at + 3];
        else values[register] = value - 1;
      } else if (opcode === GOTO) {
        trail.add(0, last, 0);
        next = words[at + 3];
      } else if (opcode === COPY) {
        trail.add(COPIES | CHANGES, last, value);
        values[register] = values[words[at + 2]];
      } else {
        const difference = value - values[words[at + 2]];
        trail.add(TESTS, last, difference);
        if ((difference === 0) === (opcode === IF_EQUAL)) next = words[at + 3];
      }
      steps++;
      operations++;
      if (next > last) continue;
      steps += loops.jumped(last, next, steps);
      if (loops.reason !== undefined) break;
    }
    this.next = next;
    this.last = last;
    this.steps = steps;
    this.operations = operations;
  }
}

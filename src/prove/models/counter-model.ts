/** A register program. Its control is the index of the next instruction. */
import type { CounterOperation } from '../../engines/counter/listing';
import type { Configuration, Ending, Model, Move, Question } from '../checker/model';
import { ONE, type Polynomial, ZERO, add, subtract } from '../checker/polynomial';
import { exceedsZero } from '../checker/split';
import { cutPoints } from './cut-points';

const STOP: Ending = { halt: 'stop', accepted: false };

/** Whether `p` is 0, or what to ask first. */
function isZero(p: Polynomial): boolean | Question {
  for (const question of [p, subtract(ZERO, p)]) {
    const answer = exceedsZero(question);
    if (answer === undefined) return { question };
    if (answer) return false;
  }
  return true;
}

export class CounterModel implements Model<number> {
  private readonly cuts: ReadonlySet<number>;

  /** The counters are the `registers`, in their order. */
  constructor(
    private readonly instructions: readonly CounterOperation[],
    private readonly registers: readonly string[],
  ) {
    this.cuts = cutPoints(0, (index) => {
      const instruction = instructions[index];
      if (!instruction) return [];
      if (instruction.op === 'goto') return [instruction.target];
      return 'target' in instruction ? [instruction.target, index + 1] : [index + 1];
    });
  }

  name(index: number): string {
    return String(index);
  }

  isCutPoint(index: number): boolean {
    return this.cuts.has(index);
  }

  settle(configuration: Configuration<number>): Configuration<number> {
    return configuration;
  }

  move(from: Configuration<number>): Move<number> | Question {
    const { control, counters } = from;
    if (control === this.instructions.length) return { to: from, steps: ZERO, ending: STOP };
    const instruction = this.instructions[control];
    const go = (next: number, values = counters): Move<number> => ({
      to: { control: next, counters: values },
      steps: ONE,
      ending: undefined,
    });
    if (instruction.op === 'goto') return go(instruction.target);
    const content = (name: string): Polynomial => counters[this.registers.indexOf(name)];
    const value = content(instruction.register);
    const set = (to: Polynomial): Move<number> =>
      go(control + 1, counters.with(this.registers.indexOf(instruction.register), to));
    if (instruction.op === 'inc') return set(add(value, ONE));
    if (instruction.op === 'zero') return set(ZERO);
    if (instruction.op === 'copy') return set(content(instruction.source));
    const zero = isZero(
      instruction.op === 'if-equal' ? subtract(value, content(instruction.other)) : value,
    );
    if (typeof zero !== 'boolean') return zero;
    if (zero !== (instruction.op === 'if-nonzero')) return go(instruction.target);
    return instruction.op === 'dec' ? set(subtract(value, ONE)) : go(control + 1);
  }
}

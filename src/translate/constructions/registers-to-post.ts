import type { CounterProgram } from '../../engines/counter/counter-program';
import { type Instruction, formatInstruction } from '../../machines/post/instruction';
import { postConventions } from '../../machines/post/machine';
import { BLANK } from '../../model/tape';
import type { Construction } from '../construction';
import { landings, onMarks } from '../tapes/marks';

/** Every Post instruction names its successor, so a `goto` stays only where it is an endless loop. */
export const registersToPost: Construction<CounterProgram> = {
  from: ['ram', 's', 'urm'],
  to: 'post',
  adapts: ['marks', 'crashes', 'test'],
  build({ program, arity, wanted }) {
    const { extra } = postConventions(wanted);
    const code = onMarks(program, arity, { extra, separator: BLANK, oneWay: false });
    const landing = landings(code);
    const kept = [...code.keys(), code.length].filter((index) => landing(index) === index);
    const numbers = new Map(kept.map((index, place) => [index, place + 1]));
    const numberOf = (index: number): number => numbers.get(landing(index))!;
    const instructionAt = (index: number): Omit<Instruction, 'line'> => {
      const each = code.at(index);
      if (!each) return { operation: 'stop', targets: [] };
      if (!('target' in each)) return { operation: each.op, targets: [numberOf(index + 1)] };
      const blank = each.op === 'if-marked' ? index + 1 : each.target;
      const marked = each.op === 'if-blank' ? index + 1 : each.target;
      const targets = wanted.test === 'mark-first' ? [marked, blank] : [blank, marked];
      return { operation: 'test', targets: targets.map(numberOf) };
    };
    const lines = kept.map((index, place) => ({
      text: formatInstruction(instructionAt(index), place),
      from: (code[index] ?? code[index - 1]).from,
    }));
    return { lines };
  },
};

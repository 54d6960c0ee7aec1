import type { CounterProgram } from '../../engines/counter/counter-program';
import type { CounterOperation, RegisterConvention } from '../../engines/counter/listing';
import { Code, type Placed, placed } from '../code';
import { drain } from './counters';

export interface Counters {
  readonly instructions: readonly Placed<CounterOperation>[];
  readonly convention: RegisterConvention;
}

/** The URM leaves its result where its first argument was. RAM and S have a register for it. */
export function withOwnResult({ instructions, convention }: CounterProgram): Counters {
  if (convention.result !== convention.argument(0))
    return { instructions: placed(instructions), convention };
  const result = 'result';
  const code = new Code<CounterOperation>();
  code.follow(placed(instructions), (each) => code.add(each));
  code.from = 'Move the result to its register.';
  drain(code, convention.result, [result]);
  return { instructions: code.finish(), convention: { ...convention, result } };
}

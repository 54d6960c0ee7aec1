import type { CounterProgram } from '../../engines/counter/counter-program';
import type { Construction } from '../construction';
import { rolesOf } from '../registers/counters';
import { withOwnResult } from '../registers/own-result';
import { sLines } from '../registers/write-s';

/** Any register that may hold an argument is an X, so without an arity nearly all of them are. */
export const registersToS: Construction<CounterProgram> = {
  from: ['ram', 'urm'],
  to: 's',
  build({ program, arity }) {
    const { instructions, convention } = withOwnResult(program);
    const names = new Map([[convention.result, 'Y']]);
    for (const [register, index] of rolesOf(instructions, convention, arity).inputs)
      names.set(register, `X${index + 1}`);
    return { lines: sLines(instructions, names) };
  },
};

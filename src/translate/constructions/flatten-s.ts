import type { CounterProgram } from '../../engines/counter/counter-program';
import { placed } from '../code';
import type { Construction } from '../construction';
import { ownNames } from '../registers/variables';
import { sLines } from '../registers/write-s';

export const flattenS: Construction<CounterProgram> = {
  from: ['s'],
  to: 's',
  build: ({ program }) => ({
    lines: sLines(placed(program.instructions), ownNames(program.registers)),
  }),
};

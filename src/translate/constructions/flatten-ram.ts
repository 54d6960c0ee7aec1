import type { CounterProgram } from '../../engines/counter/counter-program';
import { placed } from '../code';
import type { Construction } from '../construction';
import { simplified } from '../registers/counters';
import { ramLines } from '../registers/write-ram';

/** The reader has flattened the program already, by Čačić's definition. */
export const flattenRam: Construction<CounterProgram> = {
  from: ['ram'],
  to: 'ram',
  build: ({ program }) => ({ lines: ramLines(simplified(placed(program.instructions))) }),
};

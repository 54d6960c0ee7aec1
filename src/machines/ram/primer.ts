import type { Primer } from '../../model/machine';

export const primer = (): Primer => ({
  lines: [
    ['0. INC R2', 'add 1 to R2'],
    ['1. DEC R1, 3', 'take 1 from R1, or jump to instruction 3 if it holds 0'],
    ['2. GO TO 1', 'jump'],
  ],
  note: 'The result is in R0. The program stops at the number after its last instruction.',
});

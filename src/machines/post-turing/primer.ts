import type { Options, Primer } from '../../model/machine';

export const primer = ({ alphabet = '1', blank = 'B' }: Options): Primer => ({
  lines: [
    ['[A] RIGHT', 'move right; [A] labels the line'],
    ['    LEFT', 'move left'],
    [`    PRINT ${[...alphabet][0]}`, 'write a symbol'],
    [`    IF ${blank} GOTO A`, `jump if the head is on that symbol; ${blank} is the blank`],
  ],
  note: 'The program stops after its last line, or on a jump to a label that no line has, such as E.',
});

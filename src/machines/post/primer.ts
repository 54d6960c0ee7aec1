import type { Options, Primer } from '../../model/machine';

export const primer = ({ test, crashes }: Options): Primer => ({
  lines: [
    ['1. -> 2', 'move right, then go to instruction 2'],
    ['2. <- 3', 'move left'],
    [
      '3. ? 4 5',
      test === 'mark-first'
        ? 'go to 4 on a mark, and to 5 on a blank'
        : 'go to 4 on a blank, and to 5 on a mark',
    ],
    ['4. V 5', 'mark the cell'],
    ['5. X 6', 'erase the cell'],
    ['6. stop', 'stop'],
  ],
  note: crashes === 'false' ? '' : 'Marking a mark or erasing a blank is a crash.',
});

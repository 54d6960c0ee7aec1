import type { Options, Primer } from '../../model/machine';

export const primer = ({ n = '1' }: Options): Primer => ({
  lines: [
    ['λ', `add 1 to the cell, modulo ${Number(n) + 1}, and move left; \\ is the same`],
    ['R', 'move right'],
    ['(λR)', 'repeat what is in the brackets while the cell is not blank'],
  ],
  note: "The abbreviations r, r' and L add 1, subtract 1 and move left. They count as macros.",
});

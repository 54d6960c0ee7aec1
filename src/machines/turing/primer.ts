import type { Options, Primer } from '../../model/machine';

export const primer = ({ start = 'q0' }: Options): Primer => ({
  lines: [
    [`${start} a b R q1`, `in state ${start} on a: write b, move right, and go to state q1`],
    ['q1 _ _ L accept', '_ is the blank, and the moves are L, R and S (stay)'],
  ],
  note: `A run starts in ${start} and ends where no rule applies. It accepts in a state named "accept".\nWhere two tapes are allowed, a rule has an item for each: ${start} a,_ a,a R,S q1.`,
});

import type { Primer } from '../../model/machine';

export const primer = (): Primer => ({
  lines: [
    ['f = Sc o I23', 'composition; Z is zero, Sc the successor, and I23 the second of three'],
    ['g = I11 PR f', 'recursion on the last argument: f gets x, y and g(x, y)'],
    ['h = mu g', 'the least y at which g(x, y) is not 0'],
    ['k(x) = g(x, h(x))', 'an equation; a recursion has two, for 0 and for y + 1'],
  ],
  note: 'The last definition is the answer.',
});

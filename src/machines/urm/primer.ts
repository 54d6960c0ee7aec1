import type { Options, Primer } from '../../model/machine';

export function primer({
  'first-line': line = '1',
  'first-register': result = '1',
}: Options): Primer {
  const lines = [
    ['Z(3)', 'set R3 to 0'],
    ['S(3)', 'add 1 to R3'],
    ['T(3, 2)', 'copy R3 into R2'],
    ['J(1, 2, 9)', 'jump to instruction 9 if R1 and R2 are equal'],
  ];
  return {
    lines: lines.map(([code, meaning], index) => [`${Number(line) + index}. ${code}`, meaning]),
    note: `The result is in R${result}. The program stops at its end, or on a jump past it.`,
  };
}

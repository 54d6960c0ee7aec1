import type { Placed } from '../code';
import type { Line } from '../construction';
import type { Basic } from './counters';

export function ramLines(
  instructions: readonly Placed<Basic>[],
  nameOf: (register: string) => string = (register) => register,
): Line[] {
  const format = (each: Basic): string => {
    if (each.op === 'goto') return `GO TO ${each.target}`;
    const register = nameOf(each.register);
    return each.op === 'inc' ? `INC ${register}` : `DEC ${register}, ${each.target}`;
  };
  return instructions.map((each, index) => ({
    text: `${index}. ${format(each)}`,
    from: each.from,
  }));
}

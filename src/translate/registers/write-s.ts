/** Any counter program in the three instructions of S. */
import type { CounterOperation } from '../../engines/counter/listing';
import { Code, type Placed, labelledLines } from '../code';
import type { Line } from '../construction';
import { simplified } from './counters';
import { ALWAYS, variableNames, withAlways } from './variables';

type Plain =
  | { readonly op: 'inc' | 'take'; readonly register: string }
  | { readonly op: 'if-nonzero'; readonly register: string; readonly target: number };

const unlessZero = (register: string, target: number): Plain => ({
  op: 'if-nonzero',
  register,
  target,
});

export function sLines(
  instructions: readonly Placed<CounterOperation>[],
  given: ReadonlyMap<string, string>,
): Line[] {
  const code = new Code<Plain>();
  code.follow(simplified(instructions, ['if-nonzero', 'if-zero', 'zero']), (each, next) => {
    if (each.op === 'goto') {
      if (each.target !== next) code.add(unlessZero(ALWAYS, each.target));
      return;
    }
    const { register } = each;
    const jumpIfZero = (target: number): void => {
      const positive = code.label();
      code.add(unlessZero(register, positive), unlessZero(ALWAYS, target));
      code.place(positive);
    };
    switch (each.op) {
      case 'inc':
        return code.add({ op: 'inc', register });
      case 'dec':
        if (each.target !== next) jumpIfZero(each.target);
        return code.add({ op: 'take', register });
      case 'zero':
        return code.add({ op: 'take', register }, unlessZero(register, next - 1));
      case 'if-zero':
        return jumpIfZero(each.target);
      case 'if-nonzero':
        return code.add(unlessZero(register, each.target));
    }
  });
  const nameOf = variableNames(given);
  const plain = withAlways(code, { op: 'inc', register: ALWAYS });
  return labelledLines(plain, ({ op, register }, label) => {
    const name = nameOf(register);
    if (op === 'if-nonzero') return `IF ${name} != 0 GOTO ${label}`;
    return `${name} <- ${name} ${op === 'inc' ? '+' : '-'} 1`;
  });
}

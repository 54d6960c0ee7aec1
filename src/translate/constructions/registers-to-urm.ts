import type { CounterProgram } from '../../engines/counter/counter-program';
import type { CounterOperation } from '../../engines/counter/listing';
import { Code, placed } from '../code';
import type { Construction } from '../construction';
import { goto, inc, placesOf, rolesOf } from '../registers/counters';

type Cutland = CounterOperation & { op: 'zero' | 'inc' | 'copy' | 'if-equal' | 'goto' };

/** No program can name these. The first stays zero, and the others count up to a predecessor. */
const [ZERO, BELOW, ABOVE] = ['zero', 'below', 'above'];
/** The register of the first argument and the result. */
const FIRST = 'first';

const ifEqual = (register: string, other: string, target: number): Cutland => ({
  op: 'if-equal',
  register,
  other,
  target,
});

function write(code: Code<Cutland>, each: CounterOperation, next: number): void {
  switch (each.op) {
    case 'if-zero':
      return code.add(ifEqual(each.register, ZERO, each.target));
    case 'if-nonzero':
      return code.add(ifEqual(each.register, ZERO, next), goto(each.target));
    case 'dec': {
      const { register } = each;
      code.add(ifEqual(register, ZERO, each.target));
      code.add({ op: 'zero', register: BELOW }, { op: 'zero', register: ABOVE });
      const [again, found] = [code.place(), code.label()];
      code.add(inc(ABOVE), ifEqual(register, ABOVE, found));
      code.add(inc(BELOW), goto(again));
      code.place(found);
      return code.add({ op: 'copy', source: BELOW, register });
    }
    default:
      return code.add(each as Cutland);
  }
}

/** The URM cannot take 1 away, so it counts up to the predecessor. */
export const registersToUrm: Construction<CounterProgram> = {
  from: ['ram', 's'],
  to: 'urm',
  adapts: ['first-register', 'first-line'],
  build({ program: { instructions, convention }, arity, wanted }) {
    const firstRegister = Number(wanted['first-register'] ?? 1);
    const firstLine = Number(wanted['first-line'] ?? 1);
    const roles = rolesOf(instructions, convention, arity);
    const places = placesOf(roles, [...roles.locals, ZERO, BELOW, ABOVE]).set(FIRST, 0);
    const code = new Code<Cutland>();
    code.from = 'Clear the work registers, which further arguments would fill.';
    if (arity === undefined)
      for (const register of [...roles.locals, ZERO]) code.add({ op: 'zero', register });
    code.follow(placed(instructions), (each, next) => write(code, each, next));
    code.from = 'Copy the result to the first register.';
    code.add({ op: 'copy', source: convention.result, register: FIRST });

    const number = (register: string): number => firstRegister + places.get(register)!;
    const format = (each: Cutland): string => {
      if (each.op === 'zero') return `Z(${number(each.register)})`;
      if (each.op === 'inc') return `S(${number(each.register)})`;
      if (each.op === 'copy') return `T(${number(each.source)}, ${number(each.register)})`;
      const [a, b] = each.op === 'goto' ? [FIRST, FIRST] : [each.register, each.other];
      return `J(${number(a)}, ${number(b)}, ${firstLine + each.target})`;
    };
    const lines = code
      .finish()
      .map((each, index) => ({ text: `${firstLine + index}. ${format(each)}`, from: each.from }));
    return { lines };
  },
};

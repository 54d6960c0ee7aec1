import type { CounterProgram } from '../../engines/counter/counter-program';
import type { CounterOperation } from '../../engines/counter/listing';
import { Code } from '../code';
import type { Construction } from '../construction';
import { drain, placesOf, rolesOf, simplified } from '../registers/counters';
import { withOwnResult } from '../registers/own-result';
import { ramLines } from '../registers/write-ram';

/** The result is R0, the arguments keep their order from R1, and all other registers follow. */
export const registersToRam: Construction<CounterProgram> = {
  from: ['s', 'urm'],
  to: 'ram',
  build({ program, arity }) {
    const { instructions, convention } = withOwnResult(program);
    const basic = simplified(instructions);
    const roles = rolesOf(basic, convention, arity);
    const locals = roles.locals.filter((register) => register !== convention.result);
    const places = placesOf(roles, locals);
    const code = new Code<CounterOperation>();
    code.from = 'Clear the work registers, which further arguments would fill.';
    if (arity === undefined) for (const register of locals) drain(code, register);
    code.follow(basic, (each) => code.add(each));
    const nameOf = (register: string): string => `R${(places.get(register) ?? -1) + 1}`;
    return { lines: ramLines(simplified(code.finish()), nameOf) };
  },
};

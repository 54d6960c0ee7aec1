import type { CounterProgram } from '../../engines/counter/counter-program';
import { OutOfReach } from '../checker/out-of-reach';
import { type Polynomial, ZERO } from '../checker/polynomial';
import type { Claim, SymbolicInput } from '../claim/claim';
import { CounterModel } from './counter-model';
import type { Subject } from './subject';

const MAX_REGISTERS = 48;

export function counterSubject(program: CounterProgram, claims: readonly Claim[]): Subject<number> {
  const { instructions, convention } = program;

  function contentsOf(input: SymbolicInput): ReadonlyMap<string, Polynomial> {
    if (input.kind === 'tape') throw new Error('A register machine has no tape.');
    if (input.kind === 'registers') return input.registers;
    return new Map(input.args.map((arg, index) => [convention.argument(index), arg]));
  }

  // A register of the input that the program never names can still be tested at the end.
  const given = claims.flatMap(({ input }) => [...contentsOf(input).keys()]);
  const registers = [...new Set([...program.registers, ...given])];
  if (registers.length > MAX_REGISTERS)
    throw new OutOfReach(`the program uses more than ${MAX_REGISTERS} registers`);
  const compared = new Map<number, [number, number]>();
  for (const each of instructions) {
    if (each.op !== 'if-equal' || each.register === each.other) continue;
    const [a, b] = [registers.indexOf(each.register), registers.indexOf(each.other)];
    compared.set(a * MAX_REGISTERS + b, [a, b]);
  }

  return {
    model: new CounterModel(instructions, registers),
    hints: { least: 0n, maxCounters: MAX_REGISTERS + 1, compared: [...compared.values()] },
    start({ input }) {
      const contents = contentsOf(input);
      return { control: 0, counters: registers.map((name) => contents.get(name) ?? ZERO) };
    },
    meets({ value, registers: wanted = [] }, { counters }, facts) {
      const holds = (name: string, content: Polynomial): boolean =>
        facts.areEqual(counters[registers.indexOf(name)] ?? ZERO, content);
      return (
        (!value || holds(convention.result, value)) &&
        [...wanted].every(([name, content]) => holds(name, content))
      );
    },
  };
}

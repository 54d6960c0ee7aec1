import type { CounterProgram } from '../../engines/counter/counter-program';
import type { CounterOperation } from '../../engines/counter/listing';
import { OutOfReach } from '../checker/out-of-reach';
import { type Polynomial, ZERO } from '../checker/polynomial';
import type { Claim, SymbolicInput } from '../claim/claim';
import { CounterModel } from './counter-model';
import { type Hints, type Subject, isValue } from './subject';

const MAX_REGISTERS = 48;

/** The registers that are compared, and each of those with the registers that it is copied from. */
function comparedPairs(
  instructions: readonly CounterOperation[],
  registers: readonly string[],
): Hints['compared'] {
  const tests = instructions.flatMap((each) =>
    each.op === 'if-equal' && each.register !== each.other ? [[each.register, each.other]] : [],
  );
  const tested = new Set(tests.flat());
  const copies = instructions.flatMap((each) =>
    each.op === 'copy' && tested.has(each.register) ? [[each.source, each.register]] : [],
  );
  const pairs = [...tests, ...copies].map(
    ([a, b]) => [registers.indexOf(a), registers.indexOf(b)] as const,
  );
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
}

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

  return {
    model: new CounterModel(instructions, registers),
    hints: {
      least: 0n,
      maxCounters: MAX_REGISTERS + 1,
      compared: comparedPairs(instructions, registers),
    },
    start({ input }) {
      const contents = contentsOf(input);
      return { control: 0, counters: registers.map((name) => contents.get(name) ?? ZERO) };
    },
    meets({ value, registers: wanted = [] }, { counters }, facts) {
      const held = (name: string): Polynomial => counters[registers.indexOf(name)] ?? ZERO;
      return (
        (!value || isValue(held(convention.result), value, facts)) &&
        [...wanted].every(([name, content]) => facts.areEqual(held(name), content))
      );
    },
  };
}

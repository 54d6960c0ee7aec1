/** RAM, URM and S programs in one form, and their richer operations in terms of simpler ones. */
import {
  type CounterOperation,
  type Operation,
  type RegisterConvention,
  registersOf,
} from '../../engines/counter/listing';
import { Code, type Placed } from '../code';

export type Basic = Extract<CounterOperation, { op: 'inc' | 'dec' | 'goto' }>;

export const inc = (register: string): Basic & { op: 'inc' } => ({ op: 'inc', register });
export const dec = (register: string, target: number): Basic => ({ op: 'dec', register, target });
export const goto = (target: number): Basic & { op: 'goto' } => ({ op: 'goto', target });

/** Holds zero between two instructions of the source. No program can name it. */
export const SPARE = 'spare';

/** Empties a register, and for each unit adds 1 to each of `into`, as often as it is listed. */
export function drain(code: Code<CounterOperation>, register: string, into: string[] = []): void {
  const [again, done] = [code.place(), code.label()];
  code.add(dec(register, done), ...into.map(inc), goto(again));
  code.place(done);
}

/** Counts both down together, and puts back what was taken on either way out. */
function jumpIfEqual(
  code: Code<CounterOperation>,
  [a, b]: readonly string[],
  equal: number,
  unequal: number,
): void {
  const [again, aIsZero, bIsZero] = [code.place(), code.label(), code.label()];
  const [same, different] = [code.label(), code.label()];
  code.add(dec(a, aIsZero), dec(b, bIsZero), inc(SPARE), goto(again));
  code.place(aIsZero);
  code.add(dec(b, same), inc(b), goto(different));
  code.place(same);
  code.add(dec(SPARE, equal), inc(a), inc(b), goto(same));
  code.place(bIsZero);
  code.add(inc(a));
  code.place(different);
  code.add(dec(SPARE, unequal), inc(a), inc(b), goto(different));
}

function writeBasic(code: Code<CounterOperation>, each: CounterOperation, next: number): void {
  switch (each.op) {
    case 'zero':
      return drain(code, each.register);
    case 'copy':
      if (each.source === each.register) return;
      drain(code, each.register);
      drain(code, each.source, [each.register, SPARE]);
      return drain(code, SPARE, [each.source]);
    case 'if-zero':
      return code.add(dec(each.register, each.target), inc(each.register));
    case 'if-nonzero':
      return code.add(dec(each.register, next), inc(each.register), goto(each.target));
    case 'if-equal':
      return jumpIfEqual(code, [each.register, each.other], each.target, next);
    default:
      return code.add(each);
  }
}

/** The program in `inc`, `dec`, `goto` and the operations that are `kept`. */
export function simplified<Kept extends CounterOperation['op'] = never>(
  instructions: readonly Placed<CounterOperation>[],
  kept: readonly Kept[] = [],
): Placed<Basic | (CounterOperation & { op: Kept })>[] {
  const code = new Code<CounterOperation>();
  code.follow(instructions, (each, next) =>
    kept.includes(each.op as Kept) ? code.add(each) : writeBasic(code, each, next),
  );
  return code.finish() as Placed<Basic | (CounterOperation & { op: Kept })>[];
}

export interface Roles {
  /** The registers that may start with an argument, and its index. */
  readonly inputs: ReadonlyMap<string, number>;
  /** How many arguments there are, or else how many it takes to fill `inputs`. */
  readonly width: number;
  /** The registers that start at zero, with the result first if it is one of them. */
  readonly locals: readonly string[];
}

export function rolesOf(
  instructions: readonly Operation[],
  { argument, result }: RegisterConvention,
  arity: number | undefined,
): Roles {
  const inputs = new Map<string, number>();
  const locals: string[] = [];
  let width = arity ?? 0;
  for (const register of new Set([result, ...instructions.flatMap(registersOf)])) {
    const index = Number(register.slice(1)) - Number(argument(0).slice(1));
    if (index >= 0 && index < (arity ?? Infinity) && argument(index) === register) {
      inputs.set(register, index);
      width = Math.max(width, index + 1);
    } else {
      locals.push(register);
    }
  }
  return { inputs, width, locals };
}

/** A place for each register, from 0: the arguments in order, and then `locals`. */
export function placesOf({ inputs, width }: Roles, locals: readonly string[]): Map<string, number> {
  return new Map([...inputs, ...locals.map((name, index) => [name, width + index] as const)]);
}

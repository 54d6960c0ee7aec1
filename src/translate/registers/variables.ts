/** What the writers of S and S_n share. */
import { registerName } from '../../machines/s/variables';
import type { Code, Placed } from '../code';

/** Is never zero, so a test of it always jumps. No program can name it. */
export const ALWAYS = 'always';

/** Puts `operation`, which fills `ALWAYS`, before a program that tests it. */
export function withAlways<O extends { readonly register: string }>(
  code: Code<O>,
  operation: O,
): Placed<O>[] {
  const instructions = code.finish();
  if (!instructions.some((each) => each.register === ALWAYS)) return instructions;
  return [
    { ...operation, from: 'This variable is never 0, so a test of it always jumps.' },
    ...instructions.map((each) =>
      'target' in each ? { ...each, target: (each.target as number) + 1 } : each,
    ),
  ];
}

/** The names that are the language's own already. */
export function ownNames(registers: readonly string[]): Map<string, string> {
  return new Map(
    registers.filter((name) => registerName(name) === name).map((name) => [name, name]),
  );
}

/** A register that has no name in `given` gets the first Z that is free. */
export function variableNames(given: ReadonlyMap<string, string>): (register: string) => string {
  const names = new Map(given);
  const taken = new Set(given.values());
  let last = 0;
  return (register) => {
    while (!names.has(register)) if (!taken.has(`Z${++last}`)) names.set(register, `Z${last}`);
    return names.get(register)!;
  };
}

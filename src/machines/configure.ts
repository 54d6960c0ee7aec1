import { Mistake } from '../model/diagnostic';
import type { Dialect, Machine, Options } from '../model/machine';
import { suggest } from '../text/suggest';
import { quoted } from '../text/words';
import { MACHINES } from './registry';

export function findMachine(name: string): Machine {
  const machine = MACHINES.find((known) => known.name === name.toLowerCase());
  if (machine) return machine;
  const hint = suggest(
    name,
    MACHINES.map((known) => known.name),
  );
  throw new Mistake('unknown-machine', `There is no machine ${quoted(name)}.`, hint);
}

/** Throws a `Mistake` unless the machine has the option and the value suits it. */
export function checkOption(machine: Machine, key: string, value: string): void {
  if (!Object.hasOwn(machine.options, key)) {
    const hint = suggest(key, Object.keys(machine.options)) ?? 'Remove it.';
    throw new Mistake(
      'unknown-option',
      `The machine ${machine.name} has no option ${quoted(key)}.`,
      hint,
    );
  }
  const { values, check, description } = machine.options[key];
  if (values && !values.includes(value)) {
    throw new Mistake(
      'bad-option',
      `The option ${key} cannot be ${quoted(value)}.`,
      suggest(value, values),
    );
  }
  const problem = check?.(value);
  if (problem) throw new Mistake('bad-option', `The option ${key} ${problem}.`, description);
}

export function configure(machine: Machine, options: Options): Dialect {
  for (const [key, value = ''] of Object.entries(options)) checkOption(machine, key, value);
  return machine.configure(options);
}

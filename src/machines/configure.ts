import { Mistake } from '../model/diagnostic';
import type { Dialect, Machine, Options, Parsed, SourceFile } from '../model/machine';
import { readText, unknownEncoding } from '../text/read-text';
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

/** Garbled comments do no harm, so the encoding is named only when the program cannot be read. */
function namingEncoding(parsed: Parsed, source: SourceFile): Parsed {
  if (parsed.program || source.bytes.every((byte) => byte < 0x80)) return parsed;
  const file = readText(source);
  return 'garbled' in file && file.garbled
    ? { diagnostics: [unknownEncoding(source.path), ...parsed.diagnostics] }
    : parsed;
}

export function configure(machine: Machine, options: Options): Dialect {
  for (const [key, value = ''] of Object.entries(options)) checkOption(machine, key, value);
  const dialect = machine.configure(options);
  return { ...dialect, parse: (source) => namingEncoding(dialect.parse(source), source) };
}

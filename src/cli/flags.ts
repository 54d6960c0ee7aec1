/** Flags and exit codes that several commands share. */
import { InvalidArgumentError, Option } from 'commander';
import { MACHINES } from '../machines/registry';
import type { Options } from '../model/machine';

export const EXIT = { passed: 0, failed: 1, badExerciseOrUsage: 2, internalError: 3 } as const;

const MAX_WORKERS = 256;

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Also reads 1e9, 1_000 and 1,000. */
export function wholeNumber(text: string): number {
  const number = /^\d+((?:[,_]\d{3})*|e\d+)$/.test(text) ? Number(text.replace(/[,_]/g, '')) : NaN;
  if (!Number.isSafeInteger(number))
    throw new InvalidArgumentError(`Give a whole number up to ${Number.MAX_SAFE_INTEGER}.`);
  return number;
}

export function keyAndValue(text: string, earlier: Options = {}): Options {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { ...earlier, [key]: value };
}

export interface MachineFlags {
  machine?: string;
  option?: Options;
}

export const machineFlag = (): Option =>
  new Option(
    '-m, --machine <name>',
    `${MACHINES.map(({ name }) => name).join(', ')} (default: that of its exercise, or told from the file)`,
  );

export const optionFlag = (): Option =>
  new Option(
    '-o, --option <key=value>',
    'a convention of the machine, as under "options" in an exercise (repeatable)',
  ).argParser(keyAndValue);

export const seedFlag = (): Option =>
  new Option('--seed <seed>', 'the seed of the sampled cases (default: $TAPEMARK_SEED, or 0)');

export const formatFlag = (formats: readonly string[] = ['text', 'json']): Option =>
  new Option('-f, --format <format>', 'the form of the output').choices(formats).default('text');

function workerCount(text: string): number {
  if (!/^\d{1,3}$/.test(text) || Number(text) < 1 || Number(text) > MAX_WORKERS)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_WORKERS}.`);
  return Number(text);
}

export const workersFlag = (): Option =>
  new Option(
    '-j, --workers <count>',
    'how many threads to use (default: one for each core)',
  ).argParser(workerCount);

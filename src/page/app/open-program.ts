import { configure, findMachine } from '../../machines/configure';
import type { Dialect, Options } from '../../model/machine';
import type { Program } from '../../model/program';
import { unpackBytes } from '../work';

export interface Opened {
  readonly dialect: Dialect;
  readonly program: Program;
}

/** Reads a program as the command did. Only one that was read without error is ever in a page. */
export function openProgram(
  { machine, options }: { machine: string; options: Options },
  path: string,
  packed: string,
): Opened {
  const dialect = configure(findMachine(machine), options);
  const { program, diagnostics } = dialect.parse({ path, bytes: unpackBytes(packed) });
  if (!program) throw new Error(diagnostics[0].message);
  return { dialect, program };
}

/** "Post machine, marks: n" */
export function machineText({ machine, options }: { machine: string; options: Options }): string {
  const settings = Object.entries(options).map(([key, value]) => `${key}: ${value}`);
  return [findMachine(machine).title, ...settings].join(', ');
}

import { DEFAULT_BUDGET } from '../judge/run-case';
import type { Input } from '../model/run';
import { type Execution, type RunReport, runReport } from '../report/run-report';
import { parseInput } from '../text/input-syntax';
import { type OpenedProgram, openProgram } from './programs';
import { UsageError } from './usage-error';

/** The flags of `tapemark run`, with their values written the same way. */
export interface RunOptions {
  machine?: string;
  options?: Record<string, string | undefined>;
  /** One tape, or one for each of the machine's tapes: `1[1]1`. */
  tape?: string | string[];
  /** The same, with `^` to repeat a cell: `[1] 1^500`. */
  runs?: string | string[];
  /** `2,3` */
  args?: string;
  /** `R1=2,R5=7` */
  registers?: string;
  /** The most steps to make. The default is 10,000,000. */
  budget?: number;
  trace?: boolean;
}

export function inputOf({ dialect }: OpenedProgram, flags: RunOptions): Input {
  const { tape = [], runs = [], args, registers } = flags;
  return parseInput({ tapes: [tape].flat(), runs: [runs].flat(), args, registers }, dialect);
}

export function execute(opened: OpenedProgram, flags: RunOptions): Execution {
  const { program } = opened;
  const { budget = DEFAULT_BUDGET } = flags;
  if (!Number.isSafeInteger(budget) || budget < 0)
    throw new UsageError('The budget must be a whole number of steps.');
  const start = program.start(inputOf(opened, flags));
  return { program, start, outcome: program.run(start, { steps: budget }) };
}

/** Runs a program file and returns what `run --format json` prints. Throws if it is no program. */
export function run(file: string, flags: RunOptions = {}): RunReport {
  return runReport(
    execute(openProgram(file, flags.machine, flags.options ?? {}), flags),
    flags.trace ?? false,
  );
}

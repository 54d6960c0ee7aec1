import type { Command } from 'commander';

import { openProgram } from '../../io/programs';
import { type RunOptions, execute, inputOf } from '../../io/run';
import { DEFAULT_BUDGET } from '../../judge/run-case';
import { diagnosticsText } from '../../report/diagnostic-text';
import { runReport, runText } from '../../report/run-report';
import { formatInput } from '../../text/input-syntax';
import {
  type MachineFlags,
  formatFlag,
  machineFlag,
  optionFlag,
  repeated,
  wholeNumber,
} from '../flags';
import { STDERR, STDOUT, inform, jsonText, print, styleFor } from '../terminal';

type RunFlags = RunOptions & MachineFlags & { budget: number; format: string; html?: string };

const EXAMPLES = `
In a tape, each character is a cell, _ or a space is a blank, [x] marks the head, and \\ escapes.

Examples:
  tapemark run add.post --tape '1[1]1' --trace
  tapemark run add.post --runs '[1] 1^500 _ 1^20'
  tapemark run product.ram --args 6,7 --html product.html`;

async function runCommand(file: string, flags: RunFlags): Promise<void> {
  const opened = openProgram(file, flags.machine, flags.option ?? {});
  inform(diagnosticsText(opened.diagnostics, styleFor(STDERR)));
  const execution = execute(opened, flags);
  const trace = flags.trace ?? false;
  print(
    flags.format === 'json'
      ? jsonText(runReport(execution, trace))
      : runText(execution, trace, styleFor(STDOUT)),
  );
  if (flags.html === undefined) return;
  const { runPage, savePage } = await import('../../io/pages.js');
  const input = formatInput(inputOf(opened, flags));
  savePage(flags.html, runPage(opened, { input, budget: flags.budget }));
}

/** Adds the argument and the flags that name a program and what to run it on. */
export function withProgramAndInput(command: Command): Command {
  return command
    .argument('<file>', 'the program')
    .showHelpAfterError(
      `  An input is written as in --args 2,3 or --tape '1[1]1'. Add --help to see the usage.`,
    )
    .addOption(machineFlag())
    .addOption(optionFlag())
    .option(
      '-t, --tape <cells>',
      'an initial tape, such as 1[1]1 (repeat it for several tapes)',
      repeated,
    )
    .option('--runs <cells>', 'a long initial tape, with ^ to repeat a cell: [1] 1^500', repeated)
    .option('-a, --args <values>', "arguments such as 2,3, laid out by the machine's convention")
    .option('--registers <values>', 'initial registers, such as R1=2,R5=7')
    .option('-b, --budget <steps>', 'the most steps to make', wholeNumber, DEFAULT_BUDGET);
}

export function defineRun(cli: Command): void {
  withProgramAndInput(cli.command('run'))
    .description('run a program on one input')
    .option('--trace', 'show every step (of a long run, the first and last 1,000)')
    .addOption(formatFlag())
    .option('--html <file>', 'also write a page that replays the run')
    .addHelpText('after', EXAMPLES)
    .action(runCommand);
}

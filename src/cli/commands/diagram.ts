import type { Command } from 'commander';
import { openProgram } from '../../io/programs';
import { type RunOptions, execute } from '../../io/run';
import { diagnosticsText } from '../../report/diagnostic-text';
import { type MachineFlags, formatFlag } from '../flags';
import { STDERR, inform, print, styleFor } from '../terminal';
import { withProgramAndInput } from './run';

type DiagramFlags = RunOptions & MachineFlags & { format: 'svg' | 'dot' };

const EXAMPLES = `
With an input, the path of that run is marked.

Examples:
  tapemark diagram add.post > add.svg
  tapemark diagram add.post --tape '1[1]1' > path.svg
  tapemark diagram add.post --format dot | dot -Tpdf > add.pdf`;

async function diagramCommand(file: string, flags: DiagramFlags): Promise<void> {
  const { diagramText } = await import('../../page/diagram/write.js');
  const opened = openProgram(file, flags.machine, flags.option ?? {});
  inform(diagnosticsText(opened.diagnostics, styleFor(STDERR)));
  const input = flags.tape ?? flags.runs ?? flags.args ?? flags.registers;
  const run = input === undefined ? undefined : execute(opened, flags);
  print(diagramText(opened.program, opened.source.path, flags.format, run));
}

export function defineDiagram(cli: Command): void {
  withProgramAndInput(cli.command('diagram'))
    .description('draw a program as a diagram')
    .addOption(formatFlag(['svg', 'dot']).default('svg'))
    .addHelpText('after', EXAMPLES)
    .action(diagramCommand);
}

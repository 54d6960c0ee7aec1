import { Command } from 'commander';
import { version } from '../../package.json';
import { COMMANDS } from './commands/registry';
import { reportError } from './report-error';
import { inform, print } from './terminal';

const EXIT_HELP = `
Exit status: 0 all passed; 1 a solution failed, is unreadable or is missing;
2 a bad exercise or bad usage; 3 a fault in tapemark itself.`;

export async function main(args: readonly string[]): Promise<void> {
  const cli = new Command('tapemark')
    .description(
      'Checks programs for Post machines, Turing machines, register machines and their kin.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: inform })
    .showHelpAfterError('  Add --help to see the usage.')
    .addHelpText('after', EXIT_HELP);
  for (const define of COMMANDS) define(cli);
  try {
    await cli.parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = reportError(error);
  }
}

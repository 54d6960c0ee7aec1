import { type Command, Option } from 'commander';
import type { InitOptions } from '../../course/init';
import { printable } from '../../text/words';
import { STDERR, inform, print, styleFor } from '../terminal';

const EXAMPLES = `
A course is the students' copy: it holds no solution and no hidden part. Nothing is overwritten.

Examples:
  tapemark init course post/add-one-b post/double    two bundled exercises
  tapemark init course post --ci gitlab              all for the Post machine
  tapemark init upload exercises --bundle gradescope your own, for Gradescope`;

async function initCommand(folder: string, targets: string[], flags: InitOptions): Promise<void> {
  const { init } = await import('../../course/init.js');
  const { lines, warnings } = init(folder, targets, flags);
  for (const warning of warnings)
    inform(`${styleFor(STDERR).yellow('warning')}: ${printable(warning)}\n`);
  for (const line of lines) print(`${printable(line)}\n`);
}

export function defineInit(cli: Command): void {
  cli
    .command('init')
    .description("make a course for students, or a grading host's bundle")
    .argument('<dir>', 'the folder to write')
    .argument(
      '[exercises...]',
      'files, folders or ids (default: exercises/, or else the bundled ones)',
    )
    .addOption(
      new Option('--ci <service>', "the course's workflow")
        .choices(['github', 'gitlab', 'none'])
        .default('github'),
    )
    .addOption(
      new Option('--bundle <host>', "write this host's autograder in place of a course")
        .choices(['gradescope', 'classroom50'])
        .conflicts('ci'),
    )
    .option('--seed <seed>', 'a secret seed for the Gradescope bundle (default: $TAPEMARK_SEED)')
    .addHelpText('after', EXAMPLES)
    .action(initCommand);
}

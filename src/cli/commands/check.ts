import { type Command, CommanderError } from 'commander';
import { type CheckOptions, checkFiles } from '../../io/check';
import { DEFAULT_EXERCISES } from '../../io/exercises';

import { DEFAULT_SOLUTIONS } from '../../io/solutions';
import type { CheckReport } from '../../model/result';
import { HOSTS } from '../../report/hosts/registry';
import { CHECK_FORMATS, type Outcome, deliver, deliverAborted } from '../check-output';
import { EXIT, formatFlag, seedFlag } from '../flags';
import { reportError } from '../report-error';
import { exerciseTarget } from '../targets';
import { watch } from '../watch';

interface CheckFlags extends CheckOptions {
  format: string;
  html?: string;
  watch?: boolean;
}

const EXAMPLES = `
Examples:
  tapemark check                                   every exercise in exercises/
  tapemark check post/add-one-b                    one exercise, by its id
  tapemark check post/add-one-b --solution my.post
  tapemark check --watch
  tapemark check --html report.html                also a page that replays each failure
  tapemark check --format junit > report.xml

The formats gradescope, prairielearn, classroom50 and vpl exit with 0 when a solution fails.`;

function exitStatus({ errors, results }: CheckReport): number {
  if (errors) return EXIT.badExerciseOrUsage;
  return results.every(({ verdict }) => verdict === 'pass') ? EXIT.passed : EXIT.failed;
}

/** Returns a function that writes the page, and gives the exit status if it cannot. */
async function pageWriter(path: string): Promise<(outcome: Outcome) => number | undefined> {
  const { checkPage, savePage } = await import('../../io/pages.js');
  return ({ report, checked }) => {
    try {
      return void savePage(path, checkPage(checked, report));
    } catch (error) {
      return reportError(error);
    }
  };
}

async function checkCommand(targets: string[], flags: CheckFlags): Promise<void> {
  const writePage = flags.html === undefined ? undefined : await pageWriter(flags.html);
  let libraries: string[] = [];
  const checkOnce = (): void => {
    try {
      const outcome = checkFiles(targets.map(exerciseTarget), {
        ...flags,
        confined: HOSTS.has(flags.format),
      });
      libraries = outcome.checked.flatMap(({ suite }) => suite.exercise.libraries);
      const status = writePage?.(outcome) ?? exitStatus(outcome.report);
      process.exitCode = deliver(flags.format, outcome, status);
    } catch (error) {
      process.exitCode = deliverAborted(flags.format, error, reportError(error));
    }
  };
  if (!flags.watch) return checkOnce();
  watch(
    () => [
      ...targets,
      DEFAULT_EXERCISES,
      flags.solution ?? flags.solutions ?? DEFAULT_SOLUTIONS,
      ...libraries,
    ],
    checkOnce,
  );
}

export function defineCheck(cli: Command): void {
  const command = cli
    .command('check')
    .description('check solutions against exercises')
    .argument(
      '[exercises...]',
      'exercise files, folders or ids, or files in solutions/ (default: exercises/)',
    )
    .option('--solutions <dir>', 'the folder of solutions (default: solutions/)')
    .option('--solution <file>', 'one solution file')
    .addOption(seedFlag())
    .addOption(formatFlag(CHECK_FORMATS))
    .option('--html <file>', 'also write a page that replays each failure')
    .option('--no-prove', 'only test; do not try to prove solutions right for every input')
    .option('--reveal', 'show hidden parts in full, for the instructor')
    .option('-w, --watch', 'check again whenever a file changes')
    .addHelpText('after', EXAMPLES)
    .action(checkCommand);
  // Commander reads every flag that it knows before it complains of the others.
  command.exitOverride((error) => {
    if (error.exitCode === 0) throw error;
    const status = deliverAborted(command.opts().format, error, EXIT.badExerciseOrUsage);
    throw new CommanderError(status, error.code, error.message);
  });
}

import type { Command } from 'commander';
import { type CheckOptions, checkFiles } from '../../io/check';
import { DEFAULT_EXERCISES } from '../../io/exercises';
import { DEFAULT_SOLUTIONS } from '../../io/solutions';
import type { CheckReport } from '../../model/result';
import { textReport } from '../../report/text';
import { EXIT, formatFlag, seedFlag } from '../flags';
import { STDOUT, jsonText, print, styleFor } from '../terminal';
import { watch } from '../watch';

interface CheckFlags extends CheckOptions {
  format: string;
  watch?: boolean;
}

const EXAMPLES = `
Examples:
  tapemark check                                   every exercise in exercises/
  tapemark check post/add-one-b                    one exercise, by its id
  tapemark check post/add-one-b --solution my.post
  tapemark check --watch`;

function exitStatus({ errors, results }: CheckReport): number {
  if (errors) return EXIT.badExerciseOrUsage;
  return results.every(({ verdict }) => verdict === 'pass') ? EXIT.passed : EXIT.failed;
}

function checkCommand(targets: string[], flags: CheckFlags): void {
  let libraries: string[] = [];
  const checkOnce = (): void => {
    const { report, checked } = checkFiles(targets, flags);
    libraries = checked.flatMap(({ suite }) => suite.exercise.libraries);
    print(flags.format === 'json' ? jsonText(report) : textReport(report, styleFor(STDOUT)));
    process.exitCode = exitStatus(report);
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
  cli
    .command('check')
    .description('check solutions against exercises')
    .argument('[exercises...]', 'exercise files, folders or ids (default: exercises/)')
    .option('--solutions <dir>', 'the folder of solutions (default: solutions/)')
    .option('--solution <file>', 'one solution file')
    .addOption(seedFlag())
    .addOption(formatFlag())
    .option('--no-prove', 'only test; do not try to prove solutions right for every input')
    .option('--reveal', 'show hidden parts in full, for the instructor')
    .option('-w, --watch', 'check again whenever a file changes')
    .addHelpText('after', EXAMPLES)
    .action(checkCommand);
}

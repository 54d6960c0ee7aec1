import { isAbsolute, posix } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { GradeOptions } from '../../grade/grade';
import type { Shard } from '../../grade/shards';
import { DEFAULT_EXERCISES } from '../../io/exercises';
import { slashed } from '../../io/files';
import { DEFAULT_SOLUTIONS } from '../../io/solutions';
import { UsageError } from '../../io/usage-error';
import { diagnosticsText } from '../../report/diagnostic-text';
import { printable } from '../../text/words';
import { seedFlag, workersFlag } from '../flags';
import { Progress } from '../progress';
import { STDERR, inform, print, styleFor } from '../terminal';

const EXAMPLES = `
Examples:
  tapemark grade submissions --exercises exercises --out grades
  tapemark grade submissions --out grades --roster canvas.csv --assignment 'Homework 1'
  tapemark grade submissions --out shards/2 --shard 2/4
  tapemark grade --merge shards --out grades`;

function shardOf(text: string): Shard {
  const [index, count] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count)
    throw new InvalidArgumentError('Write it as I/N, with I from 1 to N, and N up to 9999.');
  return { index, count };
}

function innerFolder(text: string): string {
  const path = posix.normalize(slashed(text)).replace(/\/$/, '');
  if (isAbsolute(text) || path.split('/')[0] === '..')
    throw new InvalidArgumentError('Give a path within each submission, such as "solutions".');
  return path;
}

async function gradeCommand(
  folders: string[],
  flags: GradeOptions & { merge?: boolean },
): Promise<void> {
  if (!flags.merge && folders.length > 1)
    throw new UsageError('Give one folder, which holds a subfolder for each student.');
  if (flags.shard && flags.roster !== undefined)
    throw new UsageError('A roster needs the whole class.', 'Give --roster with --merge instead.');
  const { gradeClass, mergeShards } = await import('../../grade/grade.js');
  const progress = new Progress();
  const grading = flags.merge
    ? mergeShards(folders, flags)
    : gradeClass(folders[0], flags, {
        warnings: (diagnostics) => inform(diagnosticsText(diagnostics, styleFor(STDERR))),
        progress: (text) => progress.show(text),
      });
  const { summary, effort } = await grading.finally(() => progress.clear());
  print(summary);
  inform(`${effort} The reports are in ${printable(flags.out)}.\n`);
}

export function defineGrade(cli: Command): void {
  cli
    .command('grade')
    .description('grade a whole class')
    .argument(
      '<submissions...>',
      'a folder with a subfolder for each student (with --merge: shards)',
    )
    .option('--exercises <dir>', 'your own exercises', DEFAULT_EXERCISES)
    .requiredOption('--out <dir>', 'where to write the grades, the feedback and the summary')
    .option(
      '--solutions <dir>',
      'the folder of solutions within each submission',
      innerFolder,
      DEFAULT_SOLUTIONS,
    )
    .option(
      '--roster <file>',
      'a CSV of the class from Moodle or Canvas, whose rows grades.csv follows',
    )
    .option('--assignment <title>', 'give grades.csv one column of totals, with this heading')
    .option('--student-pages', 'write an HTML page for each student too')
    .addOption(seedFlag())
    .option('--no-prove', 'only test; do not try to prove solutions right for every input')
    .addOption(workersFlag())
    .option('--shard <i/n>', 'grade only the i-th of n shares of the class', shardOf)
    .addOption(
      new Option('--merge', 'join the output of every shard').conflicts([
        'shard',
        'seed',
        'exercises',
        'solutions',
        'prove',
      ]),
    )
    .addHelpText('after', EXAMPLES)
    .action(gradeCommand);
}

import { type Command, InvalidArgumentError } from 'commander';
import { ExerciseError } from '../../exercise/exercise';
import { seedOf } from '../../io/check';
import { findExercises } from '../../io/exercises';
import { UsageError } from '../../io/usage-error';
import { DEFAULT_MAX_LENGTH, MAX_LENGTH } from '../../shortest/result';
import { quoted } from '../../text/words';
import { formatFlag, seedFlag, workersFlag } from '../flags';
import { Progress } from '../progress';
import { STDOUT, jsonText, print, styleFor } from '../terminal';

interface ShortestFlags {
  maxLength?: number;
  seed?: string;
  format: string;
  workers?: number;
}

const EXAMPLES = `
Examples:
  tapemark shortest post/add-one-b
  tapemark shortest post/add-one-e --max-length 12`;

function programLength(text: string): number {
  if (!/^\d{1,2}$/.test(text) || Number(text) < 1 || Number(text) > MAX_LENGTH)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_LENGTH}.`);
  return Number(text);
}

async function shortestCommand(target: string, flags: ShortestFlags): Promise<void> {
  const { withPool } = await import('../../io/workers.js');
  const { suiteOf } = await import('../../io/shortest-task.js');
  const { findShortest } = await import('../../shortest/shortest.js');
  const { shortestText } = await import('../../shortest/text.js');
  const [file, ...others] = findExercises([target]);
  if (others.length > 0) {
    const hint = `Name one, such as ${quoted(file.id)}.`;
    throw new UsageError(`${quoted(target)} holds ${others.length + 1} exercises.`, hint);
  }
  const seed = seedOf(flags);
  const suite = suiteOf(file, seed);
  const { name } = suite.exercise.machine;
  if (name !== 'post') {
    const message = `The exercise ${quoted(file.id)} is for the machine "${name}".`;
    throw new UsageError(message, 'The search covers only exercises with "machine: post".');
  }
  const progress = new Progress();
  const report = await withPool(flags.workers, (pool) =>
    findShortest(suite, {
      maxLength: flags.maxLength,
      async search(subtree) {
        const result = await pool.run('searchSubtree', { file, seed, subtree });
        if ('errors' in result) throw new ExerciseError(result.errors);
        return result;
      },
      progress({ length, original }, share, lowerBound) {
        const stage = `Length ${length}${original ? ', counting the solutions' : ''}`;
        progress.show(
          `${stage}: ${Math.floor(100 * share)}%. No solution is shorter than ${lowerBound}.`,
        );
      },
    }),
  ).finally(() => progress.clear());
  print(flags.format === 'text' ? shortestText(report, styleFor(STDOUT)) : jsonText(report));
}

export function defineShortest(cli: Command): void {
  const { withShortcuts, without } = DEFAULT_MAX_LENGTH;
  cli
    .command('shortest')
    .description('find and count the shortest Post programs that solve an exercise')
    .argument('<exercise>', 'an exercise file or id')
    .option(
      '--max-length <count>',
      `the most instructions to try (default: ${withShortcuts}, or ${without} if a crash or an endless run can pass)`,
      programLength,
    )
    .addOption(seedFlag())
    .addOption(formatFlag())
    .addOption(workersFlag())
    .addHelpText('after', EXAMPLES)
    .action(shortestCommand);
}

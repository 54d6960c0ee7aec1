import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import { courseIds, seedOf } from '../../io/check';
import { findExercises } from '../../io/exercises';
import { DEFAULT_SOLUTIONS } from '../../io/solutions';
import type { Verification, VerifyReport } from '../../verify/result';
import { EXIT, formatFlag, seedFlag, workersFlag } from '../flags';
import { Progress } from '../progress';
import { STDOUT, jsonText, print, styleFor } from '../terminal';

interface VerifyFlags {
  solutions: string;
  seed?: string;
  format: string;
  workers?: number;
}

const EXAMPLES = `
Examples:
  tapemark verify                                  every exercise in exercises/
  tapemark verify post/add-one-b --solutions answers`;

function exitStatus(verifications: readonly Verification[]): number {
  const verdicts = verifications.map(({ verdict }) => verdict);
  if (verdicts.includes('invalid')) return EXIT.badExerciseOrUsage;
  return verdicts.includes('fail') ? EXIT.failed : EXIT.passed;
}

async function verifyCommand(targets: string[], flags: VerifyFlags): Promise<void> {
  const { withPool } = await import('../../io/workers.js');
  const { closingText, verificationText } = await import('../../verify/text.js');
  const files = findExercises(targets);
  const shared = { solutions: flags.solutions, ids: courseIds(files), seed: seedOf(flags) };
  const style = styleFor(STDOUT);
  const progress = new Progress();
  const exercises: Verification[] = [];
  await withPool(Math.min(files.length, flags.workers ?? availableParallelism()), async (pool) => {
    const tasks = files.map((file) => pool.run('verifyFile', { file, ...shared }));
    // A failure is thrown in its turn below, not as soon as it happens.
    void Promise.allSettled(tasks);
    for (const task of tasks) {
      const verification = await task;
      exercises.push(verification);
      if (flags.format === 'text') print(verificationText(verification, style));
      else progress.show(`Verified ${exercises.length} of ${files.length}`);
    }
  }).finally(() => progress.clear());
  const report: VerifyReport = { version: 1, exercises };
  print(flags.format === 'text' ? closingText(exercises, style) : jsonText(report));
  process.exitCode = exitStatus(exercises);
}

export function defineVerify(cli: Command): void {
  cli
    .command('verify')
    .description('check that exercises pass right programs and fail wrong ones')
    .argument('[exercises...]', 'exercise files, folders or ids (default: exercises/)')
    .option(
      '--solutions <dir>',
      'the folder of reference and known wrong solutions',
      DEFAULT_SOLUTIONS,
    )
    .addOption(seedFlag())
    .addOption(formatFlag())
    .addOption(workersFlag())
    .addHelpText('after', EXAMPLES)
    .action(verifyCommand);
}

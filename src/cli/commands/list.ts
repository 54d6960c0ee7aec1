import type { Command } from 'commander';
import { readExercise } from '../../exercise/read-exercise';
import {
  DEFAULT_EXERCISES,
  bundledExercises,
  findExercises,
  findLibrary,
  wayToCourse,
} from '../../io/exercises';
import { kindOf, readSource } from '../../io/files';
import { hasErrors } from '../../model/diagnostic';
import { diagnosticsText } from '../../report/diagnostic-text';
import { columns } from '../../report/style';
import { printable } from '../../text/words';
import { EXIT, formatFlag } from '../flags';
import { STDERR, inform, jsonText, print, styleFor } from '../terminal';

function listCommand(
  targets: string[],
  { format, bundled }: { format: string; bundled?: boolean },
): void {
  const useBundled = bundled || (targets.length === 0 && !kindOf(DEFAULT_EXERCISES));
  if (useBundled && !bundled)
    inform(
      `There is no folder "exercises" here. ${wayToCourse() ?? 'These come with tapemark:'}\n`,
    );
  const exercises = findExercises(useBundled ? [bundledExercises()] : targets).flatMap(
    ({ id, path }) => {
      const source = readSource(path);
      const { draft, diagnostics } =
        'bytes' in source ? readExercise(source, id, findLibrary) : { diagnostics: [source] };
      if (draft && !hasErrors(diagnostics))
        return [{ id, machine: draft.machine.name, title: draft.title }];
      inform(diagnosticsText(diagnostics, styleFor(STDERR)));
      process.exitCode = EXIT.badExerciseOrUsage;
      return [];
    },
  );
  if (format === 'json') return print(jsonText({ version: 1, exercises }));
  print(
    columns(exercises.map(({ id, title }) => [printable(id), printable(title)]))
      .map((line) => `${line}\n`)
      .join(''),
  );
}

export function defineList(cli: Command): void {
  cli
    .command('list')
    .description('list exercises')
    .argument(
      '[exercises...]',
      'files, folders or ids (default: exercises/, or else the bundled ones)',
    )
    .option('--bundled', 'list the exercises that come with tapemark')
    .addOption(formatFlag())
    .action(listCommand);
}

import type { Command } from 'commander';
import { ExerciseError } from '../../exercise/exercise';
import { findExercises, loadExerciseFile } from '../../io/exercises';
import { exerciseText } from '../../report/exercise-text';
import { exerciseTarget } from '../targets';
import { STDOUT, print, styleFor } from '../terminal';

function showCommand(target: string): void {
  const pages = findExercises([exerciseTarget(target)]).map((file) => {
    const { suite, diagnostics } = loadExerciseFile(file);
    if (!suite) throw new ExerciseError(diagnostics);
    return exerciseText(suite, styleFor(STDOUT));
  });
  print(pages.join('\n'));
}

export function defineShow(cli: Command): void {
  cli
    .command('show')
    .description('print the statement of an exercise, with examples and the notation')
    .argument('<exercise>', 'an exercise file or id')
    .action(showCommand);
}

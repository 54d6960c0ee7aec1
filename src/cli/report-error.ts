import { CommanderError } from 'commander';
import { ExerciseError } from '../exercise/exercise';
import { ProgramError } from '../io/programs';
import { UsageError } from '../io/usage-error';
import { Mistake } from '../model/diagnostic';
import { diagnosticsText } from '../report/diagnostic-text';
import { printable } from '../text/words';
import { EXIT } from './flags';
import { STDERR, inform, styleFor } from './terminal';

/** Prints an error without a stack, and returns the exit status that says whose fault it is. */
export function reportError(error: unknown): number {
  const style = styleFor(STDERR);
  if (error instanceof CommanderError)
    return error.exitCode === 0 ? EXIT.passed : EXIT.badExerciseOrUsage;
  if (error instanceof ProgramError || error instanceof ExerciseError) {
    inform(diagnosticsText(error.diagnostics, style));
    return error instanceof ProgramError ? EXIT.failed : EXIT.badExerciseOrUsage;
  }
  if (error instanceof UsageError || error instanceof Mistake) {
    inform(
      `${style.red('error')}: ${printable(error.message)}\n${error.hint ? `  ${printable(error.hint)}\n` : ''}`,
    );
    return EXIT.badExerciseOrUsage;
  }
  const detail =
    process.env.TAPEMARK_DEBUG && error instanceof Error ? error.stack : printable(String(error));
  inform(
    `${style.red('error')}: tapemark itself failed. Please report this, with the files.\n  ${detail}\n`,
  );
  return EXIT.internalError;
}

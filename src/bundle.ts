/** The single-file build: a command when it is run, and the source of every other file in dist/. */
import { main } from './cli/main';

export * as library from './index';
export { runTask } from './cli/tasks';
export { describeExerciseFile } from './jest/describe-exercise';
export { dependencyExtractor, preset, transformer } from './jest/hooks';
export { main };

if (require.main === module) void main(process.argv.slice(2));

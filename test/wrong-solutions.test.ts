/**
 * Each file in a `.wrong` folder says in its first line how it fails: `fails: crash on 1[1]` gives
 * the halting kind and the initial state of the smallest counterexample, and `fails: too-long` the
 * code of an error.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exercisesIn, loadExerciseFile } from '../src/io/exercises';
import { listFiles } from '../src/io/files';
import { judge } from '../src/judge/judge';
import { ROOT } from './support/cli';
import { sourceOf } from './support/in-memory';

describe.each(exercisesIn(join(ROOT, 'exercises')))('$id', (exercise) => {
  const folder = join(ROOT, 'solutions', `${exercise.id}.wrong`);

  test('each known wrong solution fails as it says', () => {
    const { suite } = loadExerciseFile(exercise);
    const { files } = listFiles(folder);
    expect(files).not.toHaveLength(0);
    for (const file of files) {
      const text = readFileSync(join(folder, file), 'utf8');
      const { verdict, counterexample, diagnostics } = judge(suite!, sourceOf(text, file));
      const how = counterexample
        ? `${counterexample.halt} on ${counterexample.given}`
        : diagnostics[0]?.code;
      expect([file, verdict, how]).toEqual([file, 'fail', /fails: (.*)/.exec(text)?.[1]]);
    }
  });
});

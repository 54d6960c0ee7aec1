import { ADD_ONE, ONE_STEP } from './support/class';
import { scratch, tapemark } from './support/cli';
import { readSchema, schemaErrors } from './support/schemas';

/** Walks to the blank before the block, and marks it and the one before. */
const ADD_TWO = '1. <- 2\n2. ? 3 1\n3. V 4\n4. <- 5\n5. V 6\n6. stop\n';
const EXERCISE = ADD_ONE.replace('n + 1', 'n + 2');
/** Erases the block from the left, then marks one cell. */
const TO_ZERO = '1. X 2\n2. -> 3\n3. ? 6 4\n4. X 5\n5. -> 3\n6. V 7\n7. stop\n';

const folder = scratch({
  'exercises/sound.yaml': EXERCISE,
  'exercises/weak.yaml': `${ADD_ONE.replace('B(n)', 'A(n)').replace('n + 1', '0')}cases: { size: 1, large: 0 }\n`,
  'exercises/unsolved.yaml': EXERCISE,
  'exercises/broken.yaml': 'title: Broken\n',
  'answers/sound.post': ADD_TWO,
  'answers/sound.wrong/one-step.post': ONE_STEP,
  'answers/weak.post': TO_ZERO,
});
const verify = (...args: string[]) =>
  tapemark(['verify', '--solutions', 'answers', ...args], folder);

test('a sound exercise is verified', () => {
  const { status, stdout } = verify('sound');
  expect(stdout).toMatch(
    /^PASS +sound\n[^]*known wrong +1 of 1 fail\n[^]* 0 wrong and surviving\n/,
  );
  expect(status).toBe(0);
});

test('an exercise weakened to n <= 1 has a surviving variant and the missing case named', () => {
  const { status, stdout } = verify('weak');
  expect(stdout).toMatch(
    /answers\/weak.post:3:1: error: .*line 3 as "3. \? 6 7".*\n +Missing case: n = 2, start \[1\]11\./,
  );
  expect(stdout).toContain('"cases: { size: 2, large: 0 }" catches it.');
  expect(status).toBe(1);
});

test('the JSON fits its schema, and is the same on any number of workers', () => {
  const { status, stdout } = verify('--format', 'json', '--workers', '2');
  const report = JSON.parse(stdout);
  expect(report.exercises).toMatchObject([
    { exercise: 'broken', verdict: 'invalid' },
    { exercise: 'sound', verdict: 'pass' },
    { exercise: 'unsolved', verdict: 'fail', diagnostics: [{ code: 'no-reference' }] },
    { exercise: 'weak', verdict: 'fail' },
  ]);
  expect(status).toBe(2);
  expect(schemaErrors('verify', report)).toEqual([]);
  expect(readSchema('verify').definitions).toMatchObject(readSchema('check').definitions);
  expect(verify('--format', 'json', '--workers', '1').stdout).toBe(stdout);
});

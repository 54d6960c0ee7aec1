/** What only the command adds to the hosts' formats: exit status, files, and errors before any result. */
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { scratch, tapemark } from './support/cli';

const EXERCISE = 'title: Add one\nfor: { n: nat }\ngiven: B(n)\nexpect: E(n + 1)\n';
const WRONG = '1. <- 2\n2. V 3\n3. stop\n';

const folder = scratch({
  'exercises/add.yaml': EXERCISE,
  'exercises/absent.yaml': EXERCISE,
  'solutions/add.post': WRONG,
  'broken.yaml': EXERCISE.replace('E(n + 1)', 'E(n +'),
  'summary.md': 'earlier\n',
  'private.txt': '1. confidential\n',
});

/** Each throws, or is false, unless the output is a result that gives no marks. */
const GIVES_NOTHING: Record<string, (output: string) => boolean> = {
  json: (output) => JSON.parse(output).score === 0,
  junit: (output) =>
    parseXml(output).root!.name === 'testsuites' && /<(failure|error)/.test(output),
  github: (output) => /^::error /m.test(output),
  gradescope: (output) => JSON.parse(output).score === 0,
  prairielearn: (output) => JSON.parse(output).score === 0,
  classroom50: (output) => JSON.parse(output).tests[0].passed === false,
  vpl: (output) => output.endsWith('\nGrade :=>> 0\n'),
};

test.each([
  ['json', 1, 2],
  ['junit', 1, 2],
  ['github', 1, 2],
  ['gradescope', 0, 0],
  ['prairielearn', 0, 0],
  ['classroom50', 0, 2],
  ['vpl', 0, 0],
])('%s always gives a result: status %d on a failure, %d on an error', (format, failed, error) => {
  const outcomes = [[], ['broken.yaml'], ['--bogus']].map((args) => {
    const { status, stdout } = tapemark(['check', ...args, '--format', format], folder);
    return [status, GIVES_NOTHING[format](stdout)];
  });
  expect(outcomes).toEqual([failed, error, error].map((status) => [status, true]));
});

test('an exercise that does not exist still gives a result', () => {
  const { status, stdout } = tapemark(['check', 'nowhere', '-f', 'prairielearn'], folder);
  expect([status, JSON.parse(stdout).format_errors]).toEqual([
    0,
    [expect.stringContaining('nowhere')],
  ]);
});

test('the job summary is appended, and its loss changes nothing else', () => {
  const check = (path: string) =>
    tapemark(['check', 'add', '-f', 'github'], folder, { GITHUB_STEP_SUMMARY: path });
  const { stdout } = check('summary.md');
  expect(readFileSync(join(folder, 'summary.md'), 'utf8')).toMatch(/^earlier\n## 0 of 1 exercise/);
  expect(check('exercises')).toEqual({
    status: 1,
    stdout,
    stderr: expect.stringMatching(/^warning/),
  });
});

test('a seed from the environment is in neither the report nor the page', () => {
  const env = { TAPEMARK_SEED: 'open-sesame' };
  const { stdout } = tapemark(['check', 'add', '-f', 'json', '--html', 'page.html'], folder, env);
  const page = readFileSync(join(folder, 'page.html'), 'utf8');
  expect(JSON.parse(stdout).seed).toBe('');
  expect(page).toMatch(/^<!doctype html>/i);
  expect(stdout + page).not.toContain('open-sesame');
});

test('a page that cannot be written loses no result', () => {
  const { status, stdout, stderr } = tapemark(
    ['check', 'add', '-f', 'json', '--html', 'exercises'],
    folder,
  );
  expect([status, JSON.parse(stdout).results[0].verdict]).toEqual([2, 'fail']);
  expect(stderr).toContain('cannot be written');
});

test("a host is not shown a file that a student's link points to", () => {
  const linked = scratch();
  symlinkSync(join(folder, 'private.txt'), join(linked, 'add.post'));
  for (const from of [
    ['--solutions', linked],
    ['--solution', join(linked, 'add.post')],
  ]) {
    const { stdout } = tapemark(['check', 'add', ...from, '-f', 'gradescope'], folder);
    expect(stdout).toContain('is a link that leaves the submission');
    expect(stdout).not.toContain('confidential');
  }
});

/** A course from `init` to its grades, outside the checkout and with no network. */
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { parse } from 'yaml';
import { ROOT, scratch, spawn, tapemark, writeFiles } from './support/cli';

const RIGHT = '1. <- 2\n2. ? 3, 1\n3. V 4\n4. stop\n';
/** Right only when the head starts on the first mark. */
const WRONG = '1. <- 2\n2. V 3\n3. stop\n';

const home = scratch({
  'exercises/own/add.yaml': `
title: Add one
use: ../next.lib.yaml
for: { n: nat }
expect: E(next(n))
parts:
  - { name: first, given: A(n) }
  - { name: last, given: A'(n), hidden: true, points: 2, for: { n: 77.. } }
`,
  'exercises/next.lib.yaml': 'functions:\n  next(n): n + 1\n',
});
const CHOSEN = ['post/add-one-b', 'post/add-one-a-prime', 'post/double', 'own/add'];
const course = join(home, 'class/student-1');

const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

function init(folder: string, ...flags: string[]) {
  expect(tapemark(['init', folder, ...CHOSEN, ...flags], home).status).toBe(0);
  return join(home, folder);
}

function write(folder: string, programs: Record<string, string>) {
  for (const [id, program] of Object.entries(programs))
    writeFileSync(join(folder, `solutions/${id}.post`), program, { flag: 'a' });
}

/** An empty npm cache shows that `npx` needs nothing from outside the course. */
const ENV = {
  PATH: dirname(process.execPath) + delimiter + process.env.PATH,
  npm_config_cache: join(home, 'npm-cache'),
  npm_config_update_notifier: 'false',
};

const shell = (script: string, cwd: string, env = {}) =>
  spawn('bash', ['-ec', script], cwd, { ...ENV, ...env });

let fresh: ReturnType<typeof shell>;

beforeAll(() => {
  init('class/student-1');
  for (const student of ['student-2', 'student-3'])
    cpSync(course, join(home, 'class', student), { recursive: true });
  fresh = shell('node .tapemark/dist/cli.js check', course);
  write(course, { 'post/add-one-b': RIGHT, 'post/add-one-a-prime': WRONG, 'own/add': WRONG });
  write(join(home, 'class/student-2'), {
    'post/add-one-b': RIGHT,
    'post/add-one-a-prime': RIGHT,
    'own/add': RIGHT,
  });
});

test('a new course reads as not started', () => {
  expect(fresh.status).toBe(1);
  expect(fresh.stdout.match(/Not started/g)).toHaveLength(4);
  expect(fresh.stdout).not.toMatch(/error/i);
  expect(read(course, '.tapemark/dist/THIRD-PARTY-NOTICES.txt')).toContain('commander');
});

test("the README's command checks, and the replay that it prints runs", () => {
  const [, command] = /`(npx .* check) --watch`/.exec(read(course, 'README.md'))!;
  const { status, stdout } = shell(command, course);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^PASS +post\/add-one-b/m);
  expect(stdout).toMatch(/^FAIL +post\/add-one-a-prime.*\n.*Smallest failing case: n = 1$/m);
  expect(stdout).toMatch(/^PASS +own\/add +1\/3/m);
  expect(stdout).toContain('Score: 2/6');

  const replay = shell(/Replay: (.*)/.exec(stdout)![1], course);
  expect(replay).toMatchObject({ status: 0, stdout: expect.stringContaining('marked cell') });
});

test('Jest gives the same verdicts', () => {
  const jest = join(ROOT, 'node_modules/jest/bin/jest.js');
  const args = [jest, '--json', '-i', '--no-watchman', '--cacheDirectory', join(home, 'jest')];
  const { status, stdout } = spawn(process.execPath, args, course);
  const suites = JSON.parse(stdout).testResults.map(({ name, status, message }: any) => [
    name.slice(course.length),
    [status, /Smallest failing case: n = \d+|Not started/.exec(message)?.[0]],
  ]);
  expect(status).toBe(1);
  expect(Object.fromEntries(suites)).toEqual({
    '/exercises/own/add.yaml': ['passed', undefined],
    '/exercises/post/add-one-b.yaml': ['passed', undefined],
    '/exercises/post/add-one-a-prime.yaml': ['failed', 'Smallest failing case: n = 1'],
    '/exercises/post/double.yaml': ['failed', 'Not started'],
  });
});

test("the GitHub workflow's steps annotate the failing line", () => {
  const { steps } = parse(read(course, '.github/workflows/check.yml')).jobs.check;
  const script = steps.flatMap(({ run }: any) => run ?? []).join('\n');
  const { status, stdout } = shell(script, course, { GITHUB_STEP_SUMMARY: join(home, 'summary') });
  const [, file, line] = /^::error file=(.*?),line=(\d+)/m.exec(stdout)!;
  expect(status).toBe(1);
  expect(read(course, file).split('\n')[Number(line) - 1]).toBe('2. V 3');
  expect(read(home, 'summary')).toContain('Score: 2/6');
  expect(read(course, steps.at(-1).with.path)).toContain('<html');
});

test("the GitLab job's steps leave a JUnit report", () => {
  const folder = init('gitlab', '--ci', 'gitlab');
  cpSync(join(course, 'solutions'), join(folder, 'solutions'), { recursive: true });
  const { script, artifacts } = parse(read(folder, '.gitlab-ci.yml')).check;
  expect(shell(script.join('\n'), folder).status).toBe(1);
  const { attributes } = parseXml(read(folder, artifacts.reports.junit)).root!;
  expect(attributes).toMatchObject({ tests: '4', failures: '2', errors: '0' });
});

describe('the Gradescope bundle', () => {
  const root = join(home, 'autograder');

  beforeAll(() => {
    const upload = init('gradescope', '--bundle', 'gradescope', '--seed', "it's $secret");
    writeFiles(join(root, 'source'), unzipSync(readFileSync(join(upload, 'autograder.zip'))));
    writeFileSync(join(root, 'run_autograder'), read(root, 'source/run_autograder'), {
      mode: 0o755,
    });
  });

  function submit(fill: (submission: string) => void, env = {}) {
    shell('rm -rf submission results; mkdir submission', root);
    fill(join(root, 'submission'));
    expect(shell('./run_autograder', root, env).status).toBe(0);
    return JSON.parse(read(root, 'results/results.json'));
  }

  test('downloads nothing where Node is installed', () => {
    const guard = 'curl() { exit 9; }; apt-get() { exit 9; }; . source/setup.sh';
    expect(shell(guard, root)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.each(['.', 'my course'])('grades a repository in %s, with the hidden part', (within) => {
    const result = submit((folder) => cpSync(course, join(folder, within), { recursive: true }));
    expect(result.score).toBe(2);
    expect(result.tests[0]).toMatchObject({ score: 1, max_score: 3, status: 'failed' });
    expect(result.tests[1].output).toContain('run solutions/post/add-one-a-prime.post');
    expect(JSON.stringify(result)).not.toMatch(/n = 77|secret/);
  });

  test('grades loose files, and shows nothing of its own through a link', () => {
    const result = submit((folder) => {
      writeFiles(folder, { 'Add.txt': RIGHT });
      symlinkSync(join(root, 'source/seed'), join(folder, 'double.post'));
    });
    expect(result.score).toBe(3);
    expect(JSON.stringify(result)).not.toContain('secret');
  });

  test('leaves a result if Node does not start', () => {
    const result = submit(() => undefined, { NODE_OPTIONS: '--no-such-option' });
    expect(result).toEqual({ score: 0, output: expect.stringContaining('did not finish') });
  });
});

const withPython = spawn('python3', ['--version']).status === 0 ? test : test.skip;

withPython('the Classroom 50 bundle grades a checkout', () => {
  const bundle = init('classroom50', '--bundle', 'classroom50');
  const checkout = join(home, 'checkout');
  mkdirSync(checkout);
  cpSync(join(course, 'solutions'), join(checkout, 'solutions'), { recursive: true });
  expect(spawn('python3', [join(bundle, 'autograder.py')], checkout, ENV).status).toBe(0);
  expect(JSON.parse(read(checkout, 'result.json'))).toMatchObject({ score: 2, 'max-score': 6 });
  expect(read(checkout, 'release-body.md')).toMatch(/^ {8}Smallest failing case: n = 1$/m);
});

test("the shipped copy grades three students against the instructor's exercises", () => {
  const exercises = join(home, 'autograder/source/exercises');
  const args = ['grade', 'class', '--exercises', exercises, '--out', 'grades'];
  const { status } = spawn(
    process.execPath,
    [join(course, '.tapemark/dist/cli.js'), ...args],
    home,
  );
  expect(status).toBe(0);
  expect(JSON.parse(read(home, 'grades/grades.json')).students).toMatchObject([
    { student: 'student-1', score: 2, maxScore: 6 },
    { student: 'student-2', score: 5, maxScore: 6 },
    { student: 'student-3', score: 0, maxScore: 6 },
  ]);
});

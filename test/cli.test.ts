import { spawn as start } from 'node:child_process';
import { CLI, cleanEnv, scratch, spawn, tapemark, writeFiles } from './support/cli';

const EXERCISE =
  'title: Add one\nstatement: Add a mark.\nfor: { n: nat }\ngiven: B(n)\nexpect: E(n + 1)\n';
const RIGHT = '1. -> 2\n2. ? 3 1\n3. V 4\n4. stop\n';
const WRONG = '1. <- 2\n2. V 3\n3. stop\n';

const course = (files: Record<string, string | Uint8Array> = {}) =>
  scratch({ 'exercises/week1/add.yaml': EXERCISE, ...files });

function checkJson(folder: string, ...args: string[]) {
  const { status, stdout } = tapemark(['check', '--format', 'json', ...args], folder);
  return { status, ...JSON.parse(stdout) };
}

describe('check', () => {
  test('reports a failure in the JSON of the contract', () => {
    expect(checkJson(course({ 'solutions/week1/add.post': WRONG }))).toMatchObject({
      status: 1,
      version: 1,
      seed: '0',
      score: 0,
      maxScore: 1,
      results: [
        {
          exercise: 'week1/add',
          solution: 'solutions/week1/add.post',
          verdict: 'fail',
          evidence: 'tested',
          cases: 3,
          counterexample: {
            variables: { n: '1' },
            given: '1[1]',
            halt: 'crash',
            steps: 2,
            line: 2,
          },
          diagnostics: [],
        },
      ],
    });
  });

  test.each<[string, Record<string, string>, string, number]>([
    [
      'by base name, in any case, with any extensions',
      { 'solutions/ADD.post.txt': RIGHT },
      'pass',
      0,
    ],
    [
      'by id before base name',
      { 'solutions/week1/add': RIGHT, 'solutions/add.post': WRONG },
      'pass',
      0,
    ],
    [
      'not between two',
      { 'solutions/a/add.post': RIGHT, 'solutions/b/add.post': RIGHT },
      'invalid',
      1,
    ],
    ['not under another name', { 'solutions/add2.post': RIGHT }, 'missing', 1],
  ])('finds a solution %s', (_name, files, verdict, status) => {
    expect(checkJson(course(files))).toMatchObject({ status, results: [{ verdict }] });
  });

  test('a broken exercise is no verdict, and the others are still checked', () => {
    const folder = course({
      'exercises/bad.yaml': 'title: T\ngiven: B(n)',
      'solutions/add.post': RIGHT,
    });
    const { status, results, errors } = checkJson(folder);
    expect([status, results.length, errors[0].file]).toEqual([2, 1, 'exercises/bad.yaml']);
  });

  test('the replay command gives the same run', () => {
    const folder = course({ "my solution's.post": WRONG });
    const { replay } = checkJson(folder, 'add', '--solution', "my solution's.post").results[0]
      .counterexample;
    const command = replay.replace(/^.*? tapemark /, `"${process.execPath}" "${CLI}" `);
    expect(spawn('sh', ['-c', command], folder).stdout).toContain('at line 2, step 2');
  });

  test('a replay keeps a head that the machine placed, while --tape starts on the first cell', () => {
    const folder = scratch({
      'exercises/e.yaml':
        'title: T\nmachine: post-turing\ngiven: { tape: 11 }\nexpect: { tape: 1 }',
      'solutions/e.txt': 'PRINT 1',
    });
    const { given, replay } = checkJson(folder).results[0].counterexample;
    const run = (input: string[]) =>
      JSON.parse(
        tapemark(['run', 'solutions/e.txt', '-m', 'post-turing', '-f', 'json', ...input], folder)
          .stdout,
      ).tapes[0].cells;
    expect([given, replay]).toEqual(['[_]11', expect.stringContaining('--runs 11')]);
    expect([run(['--runs', '11']), run(['--tape', '11'])]).toEqual(['111', '11']);
  });

  test("a pipe gets no colour, and a student's escape codes stay text", () => {
    const { stdout } = tapemark(['check'], course({ 'solutions/add.post': '1. \x1b[2J\x1b[31mV' }));
    expect(stdout).toContain('solutions/add.post:1:4');
    expect(stdout).not.toContain('\x1b');
  });

  test('--watch checks again when a solution appears', async () => {
    const folder = course();
    const child = start(process.execPath, [CLI, 'check', '--watch'], {
      cwd: folder,
      env: cleanEnv(),
    });
    let output = '';
    await new Promise((resolve) => {
      child.on('exit', resolve);
      child.stdout.on('data', (chunk) => {
        if (output === '') writeFiles(folder, { 'solutions/add.post': RIGHT });
        output += chunk;
        if (output.includes('PASS')) child.kill();
      });
    });
    expect(output).toMatch(/^MISSING[^]*\nPASS/);
  });
});

describe('run', () => {
  const folder = course({ 'add.post': RIGHT, 'wrong.post': WRONG, 'bad.post': '1. -> 9' });
  const run = (...args: string[]) => tapemark(['run', ...args], folder);

  test('prints the JSON of the contract', () => {
    expect(JSON.parse(run('add.post', '--args', '1', '--format', 'json').stdout)).toMatchObject({
      version: 1,
      halt: 'stop',
      steps: 6,
      accepted: false,
      tapes: [{ cells: '111', head: 2 }],
      value: '2',
    });
  });

  test('traces each step, and exits 0 however the program ends', () => {
    const { status, stdout } = run('wrong.post', '--tape', '1[1]', '--trace');
    expect(status).toBe(0);
    expect(stdout).toMatch(/1 +1 +1\[1\] .*\n.*2 +2 +\[1\]1 [^]*marks a marked cell/);
  });

  test.each([
    [['bad.post', '--tape', '1'], 1, 'There is no instruction 9.'],
    [['none.post'], 2, 'There is no file none.post.'],
    [['add.post', '--tape', '1a'], 2, 'no symbol "a"'],
    [['add.post', '--args', '1000000000'], 2, 'limit'],
    [['add.post', '--budget', 'many'], 2, 'whole number'],
  ])('%j exits %i', (args, status, words) => {
    const result = run(...args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(words) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('a file in solutions/', () => {
  const folder = course({
    'exercises/two.yaml':
      'title: T\noptions: { marks: n }\nfor: { n: 1.. }\ngiven: { args: [n] }\nexpect: { value: n + 1 }',
    'exercises/later.yaml': 'title: T\nmachine: ram\ngiven: { args: [1] }\nexpect: { value: 1 }',
    'exercises/min.yaml': 'title: T\nmachine: ram\ngiven: { args: [1] }\nexpect: { value: 1 }',
    'solutions/two.txt': RIGHT,
    'solutions/later.ram': '# T\n# Write your program below this line.\n',
    'solutions/minimum.ram': 'INC R0',
    'my.post': RIGHT,
  });
  const cells = (...flags: string[]) =>
    JSON.parse(
      tapemark(['run', 'solutions/two.txt', '-a', '2', '-f', 'json', ...flags], folder).stdout,
    ).tapes[0].cells;

  test("runs under its exercise's options, unless flags say otherwise", () => {
    expect([cells(), cells('-o', 'marks=n+1'), cells('-m', 'post')]).toEqual([
      '111',
      '1111',
      '1111',
    ]);
  });

  test.each([
    ['check solutions/two.txt', 0, 'PASS    two'],
    ['check my.post', 2, 'check EXERCISE --solution my.post'],
    ['check two.post', 2, 'Did you mean "two"?'],
    ['check min', 1, 'Is minimum.ram meant for it?'],
    ['run two', 2, 'Did you mean solutions/two.txt?'],
    ['run solutions/later.ram', 1, 'Not started'],
    ['run solutions/two.txt 2', 2, '--args 2,3'],
  ])('%s exits %i with %j', (command, status, words) => {
    const result = tapemark(command.split(' '), folder);
    expect([result.status, result.stdout + result.stderr]).toEqual([
      status,
      expect.stringContaining(words),
    ]);
  });

  test('registers can be given as a report shows them', () => {
    const { stdout } = tapemark(
      ['run', 'solutions/minimum.ram', '--registers', 'R0=4 R2=7'],
      folder,
    );
    expect(stdout).toMatch(/end +R0=5 R2=7/);
  });

  test('from inside the folder, an error gives the way back', () => {
    expect(tapemark(['check', 'two'], `${folder}/solutions`).stderr).toContain('"cd .."');
  });
});

test('list and show describe the exercises, and a near miss gets a suggestion', () => {
  const folder = course();
  expect(tapemark(['list'], folder).stdout).toMatch(/week1\/add .*Add one/);
  expect(tapemark(['show', 'add'], folder).stdout).toContain('Add a mark.');
  expect(tapemark(['show', 'week1/ad'], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "week1/add"?'),
  });
});

/** The package as `npm pack` makes it, unpacked in a project outside the checkout. */
import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch, spawn } from './support/cli';

const ADD_ONE = 'for: { n: nat }\ngiven: B(n)\nexpect: E(n + 1)\n';

const folder = scratch({
  'package.json': '{ "jest": { "preset": "tapemark" } }',
  'exercises/right.yaml': `title: Solved\n${ADD_ONE}`,
  'exercises/wrong.yaml': `title: Not solved\n${ADD_ONE}`,
  'exercises/absent.yaml': `title: Not begun\n${ADD_ONE}`,
  'exercises/broken.yaml': ADD_ONE,
  'exercises/shared.lib.yaml': 'functions: {}',
  'solutions/right.post': '1. -> 2\n2. ? 3 1\n3. V 4\n4. stop\n',
  'solutions/wrong.post': '1. <- 2\n2. V 3\n3. stop\n',
  'by-hand.test.js': `
    const { describeExercise, matchers } = require('tapemark');
    expect.extend(matchers);
    describeExercise('post/add-one-a', { solution: 'solutions/wrong.post' });
    test('matchers', () => {
      expect('solutions/right.post').toSolve('post/add-one-b');
      expect('solutions/wrong.post').not.toSolve('post/add-one-b');
      expect(() => expect('solutions/wrong.post').toSolve('post/add-one-b')).toThrow('1[1]');
      expect(() => expect('none.post').not.toSolve('post/add-one-b')).toThrow('none.post');
      expect('solutions/right.post').toRun({ args: '2' }, { halt: 'stop', value: '3' });
      expect('solutions/right.post').not.toRun({ args: '2' }, { value: '4' });
    });`,
});

beforeAll(() => {
  const installed = join(folder, 'node_modules/tapemark');
  mkdirSync(installed, { recursive: true });
  spawn('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  const archive = readdirSync(folder).find((name) => name.endsWith('.tgz'))!;
  spawn('tar', ['-xzf', archive, '-C', installed, '--strip-components=1'], folder);
  symlinkSync(realpathSync(join(ROOT, 'node_modules/jest')), join(folder, 'node_modules/jest'));
});

test('the preset makes a suite of each exercise, which fails with the words of check', () => {
  const jest = ['node_modules/jest/bin/jest.js', '--json', '--runInBand'];
  const { status, stdout } = spawn(process.execPath, jest, folder);
  const suites = new Map<string, { status: string; message: string }>(
    JSON.parse(stdout).testResults.map((suite: any) => [suite.name.split('/').at(-1), suite]),
  );
  expect(status).toBe(1);
  expect(Object.fromEntries([...suites].map(([name, suite]) => [name, suite.status]))).toEqual({
    'right.yaml': 'passed',
    'wrong.yaml': 'failed',
    'absent.yaml': 'failed',
    'broken.yaml': 'failed',
    'by-hand.test.js': 'passed',
  });
  const { message } = suites.get('wrong.yaml')!;
  expect(message).toMatch(/Smallest failing case: n = 1\s+The program marks a marked cell/);
  expect(message).not.toMatch(/^\s+at |tapemark\.js/m);
  expect(suites.get('broken.yaml')!.message).toContain('needs the key "title"');
});

test('the command runs, and the library exports only what it promises', () => {
  const command = ['node_modules/tapemark/dist/cli.js', 'check', 'right'];
  expect(spawn(process.execPath, command, folder).status).toBe(0);
  const script = `import * as all from 'tapemark'; console.log(Object.keys(all).join(), all.check('wrong').score)`;
  expect(spawn(process.execPath, ['--input-type=module', '-e', script], folder).stdout).toBe(
    'check,default,describeExercise,matchers,run 0\n',
  );
});

import { existsSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch, writeFiles } from '../../test/support/cli';
import { judgeText, load, sourceOf, suiteOf } from '../../test/support/in-memory';
import { readExercise } from '../exercise/read-exercise';
import { check } from '../io/check';
import { exercisesIn, findLibrary } from '../io/exercises';
import { listFiles, readSource } from '../io/files';
import { SolutionIndex } from '../io/solutions';
import { judge } from '../judge/judge';
import { isStarter, starterText } from '../judge/starter';
import type { SourceFile } from '../model/machine';
import { textReport } from '../report/text';
import { type InitOptions, init } from './init';

const ADD_ONE = 'title: Add one\nfor: { n: nat }\ngiven: A(n)\nexpect: E(n + 1)\n';
const FROM_FIRST = '1. <- 2\n2. V 3\n3. stop\n';

/** Runs init on an instructor's own files. */
function initFrom(files: Record<string, string>, options: Partial<InitOptions> = {}) {
  const course = join(scratch(), 'course');
  const { warnings } = init(course, [join(scratch(files), 'exercises')], {
    ci: 'none',
    ...options,
  });
  return { course, warnings, read: (path: string) => readFileSync(join(course, path), 'utf8') };
}

describe("the students' copy", () => {
  const { course, warnings, read } = initFrom({
    'exercises/week1/add.yaml': `
title: Add one
statement: |
  Two lines,
    the second: indented.
points: 4
use: [../shared.lib.yaml, secret.lib.yaml]
functions:
  one(): 1
  secret(n): n + 7777
classes:
  Start(n): A(n)
  Secret(n): B(secret(n))
for: { n: nat }
given: Secret(n) # secret
expect: E(next(n))
limits: { length: 7777, steps: 1000 + n }
parts:
  - { hidden: true, name: secret, points: 3, where: secretly(n) }
  - { given: Start(n), limits: { length: 5 } }
  - { given: { tape: "1100" }, expect: { tape: "0111" }, limits: { length: 5 } }
`,
    'exercises/week1/secret.lib.yaml': 'functions: { secretly(n): n > 0 }',
    'exercises/shared.lib.yaml': 'use: deep/base.lib.yaml\nfunctions:\n  next(n): plus(n)\n',
    'exercises/deep/base.lib.yaml': 'functions:\n  plus(n): n + 1\n  unused(n): one()\n',
    'exercises/exam.yaml': `${ADD_ONE}parts: [{ hidden: true, where: n < 7777 }]`,
  });

  test('holds nothing that only a hidden part uses', () => {
    const { files } = listFiles(course);
    expect(files.filter((file) => file.startsWith('exercises/'))).toEqual([
      'exercises/deep/base.lib.yaml',
      'exercises/shared.lib.yaml',
      'exercises/week1/add.yaml',
    ]);
    expect(files).toContain('solutions/exam.post');
    for (const file of files) expect(read(file)).not.toMatch(/secret|7777/i);
    expect(warnings).toEqual([
      expect.stringMatching(/^exam: all/),
      expect.stringMatching(/^week1\/add/),
    ]);
  });

  test('keeps the names and points of the other parts, and never gives full marks', () => {
    const solution = join(scratch({ 'add.post': FROM_FIRST }), 'add.post');
    const report = check(join(course, 'exercises'), { solution });
    expect(report).toMatchObject({ score: 1, maxScore: 4 });
    expect(report.results[0].parts).toMatchObject([
      { name: 'part 2', score: 0.5 },
      { name: 'part 3', score: 0.5 },
    ]);
    expect(textReport(report)).toContain('hidden parts worth 3 points');
    expect(read('exercises/week1/add.yaml')).toContain('steps: 1000 + n');
  });

  test('points editors at a schema that is there', () => {
    const [, schema] = /\$schema=(.*)/.exec(read('exercises/week1/add.yaml'))!;
    expect(existsSync(join(course, 'exercises/week1', schema))).toBe(true);
  });

  test('cannot become a bundle', () => {
    expect(() =>
      init(scratch(), [join(course, 'exercises')], { ci: 'none', bundle: 'gradescope' }),
    ).toThrow("is a student's copy");
  });
});

test('a hidden part must be worth something', () => {
  const { diagnostics } = load(`${ADD_ONE}points: 1\nparts: [{ points: 1 }, { hidden: true }]`);
  expect(diagnostics).toMatchObject([{ code: 'bad-points', line: 6 }]);
});

describe('an empty solution file', () => {
  const suite = suiteOf(ADD_ONE);
  const starter = starterText(suite.exercise);

  test('is not started, however an editor saves it', () => {
    const saved = [
      starter,
      `\ufeff${starter.replaceAll('\n', '\r\n')}`,
      `${starter}\n  # student-1`,
    ];
    for (const text of saved)
      expect(judgeText(ADD_ONE, text)).toMatchObject({
        verdict: 'missing',
        diagnostics: [{ code: 'not-started' }],
      });
  });

  test('is judged once it holds anything else', () => {
    const texts = [starter + FROM_FIRST, FROM_FIRST + starter, `${starter}1. jump`];
    expect(texts.map((text) => judge(suite, sourceOf(text)).verdict)).toEqual([
      'pass',
      'pass',
      'invalid',
    ]);
  });

  test('gives way to a program that is saved beside it', () => {
    const home = scratch({
      'add.yaml': ADD_ONE,
      'work/add.post': starter,
      'work/add.txt': FROM_FIRST,
    });
    const { results } = check(join(home, 'add.yaml'), { solutions: join(home, 'work') });
    expect(results).toMatchObject([{ verdict: 'pass' }]);
  });

  test('takes the solution of each bundled exercise below its comments', () => {
    const files = exercisesIn(join(ROOT, 'exercises'));
    const index = new SolutionIndex(
      join(ROOT, 'solutions'),
      files.map(({ id }) => id),
    );
    for (const { id, path } of files) {
      const exercise = readExercise(readSource(path) as SourceFile, id, findLibrary).draft!;
      const name = `${id}.${exercise.machine.extensions[0]}`;
      const found = index.find(exercise);
      expect(isStarter(exercise, sourceOf(starterText(exercise)))).toBe(true);
      if (!('file' in found) || found.file !== name) continue;
      const solution = readFileSync(join(index.folder, name), 'utf8');
      const [alone, below] = [solution, starterText(exercise) + solution].map((text) => {
        const { program, diagnostics } = exercise.dialect.parse(sourceOf(text, name));
        return [id, program?.length, diagnostics.map(({ code }) => code)];
      });
      expect(below).toEqual(alone);
    }
  });
});

describe('init overwrites nothing', () => {
  const again = (course: string, id = 'post/double') => init(course, [id], { ci: 'github' });

  test('it writes no file if one is in the way', () => {
    const course = scratch({ 'solutions/post/double.post': 'mine' });
    expect(() => again(course)).toThrow('already has solutions/post/double.post');
    expect(readdirSync(course)).toEqual(['solutions']);
  });

  test('not through a link either', () => {
    const course = scratch();
    symlinkSync(join(course, 'elsewhere'), join(course, 'package.json'));
    expect(() => again(course)).toThrow('already has package.json');
    expect(() => again(join(scratch({ file: '' }), 'file'))).toThrow('is not a folder');
  });

  test('it adds an exercise to a course that is in use', () => {
    const course = scratch();
    again(course);
    writeFiles(course, { 'README.md': 'mine', 'solutions/post/double.post': 'mine' });
    expect(again(course, 'post/halve').lines[0]).toContain('Wrote 2 files');
    expect(readFileSync(join(course, 'README.md'), 'utf8')).toBe('mine');
  });
});

test.each([
  [{ 'exercises/a.yaml': 'title: A' }, {}, 'needs the key'],
  [{ 'exercises/a.yaml': `${ADD_ONE}parts: [{ hidden: true }]` }, {}, 'nothing to check'],
  [{ 'exercises/a.yaml': `${ADD_ONE}use: ../b.txt`, 'b.txt': '' }, {}, 'cannot be copied'],
  [{ 'exercises/a.yaml': ADD_ONE }, { seed: 's', bundle: 'classroom50' as const }, 'keep a seed'],
])('init refuses %j with %j', (files, options, message) => {
  expect(() => initFrom(files, options)).toThrow(message);
});

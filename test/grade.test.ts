import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ADD_ONE, COURSE, LOOPS, ONE_STEP, RIGHT, filesIn, submission } from './support/class';
import { CLI, ROOT, scratch, spawn, tapemark, writeFiles } from './support/cli';
import { readSchema, schemaErrors } from './support/schemas';

const SEED = 'a-secret-seed';
const FLAGS = ['--student-pages', '--seed', SEED];

function grade(folder: string, out: string, flags: string[] = [], env = {}) {
  const run = tapemark(
    ['grade', 'class', '--exercises', 'exercises', '--out', out, ...flags],
    folder,
    env,
  );
  expect(run).toMatchObject({ status: 0 });
  return { ...run, files: filesIn(join(folder, out)) };
}

describe('a class', () => {
  const folder = scratch({
    ...COURSE,
    ...submission('student-1', RIGHT),
    ...submission('student-2', ONE_STEP),
    // A copy of the exercise that any program passes.
    'class/student-2/exercises/post/add.yaml': ADD_ONE.replace('B(n)', 'A(n)'),
    'class/student-3/my work/Add.txt': ONE_STEP,
    'class/student-3/exercises/post/parts.yaml': ADD_ONE,
    ...submission('=1+1', LOOPS, 'what?\n'),
    'class/late.zip': '',
  });
  let whole: ReturnType<typeof grade>;
  beforeAll(() => void (whole = grade(folder, 'whole', [...FLAGS, '--workers', '1'])));

  test("is graded on the instructor's exercises", () => {
    expect(whole.files['grades.csv']).toBe(
      `student,post/add,post/parts,score,maxScore
'=1+1,0,0,0,4
student-1,1,3,4,4
student-2,0,1,1,4
student-3,0,0,0,4
`,
    );
    const grades = JSON.parse(whole.files['grades.json']);
    expect(schemaErrors('grades', grades)).toEqual([]);
    expect(
      grades.students.map(({ results }: any) => results.map(({ verdict }: any) => verdict)),
    ).toEqual([
      ['fail', 'invalid'],
      ['pass', 'pass'],
      ['fail', 'fail'],
      ['fail', 'missing'],
    ]);
  });

  test('has identical programs judged once, with the result that check gives under each name', () => {
    expect(whole.stderr).toContain('4 students (7 programs, 6 distinct)');
    const args = [
      'check',
      '../../exercises/post/add.yaml',
      '--solution',
      'my work/Add.txt',
      '--seed',
      SEED,
    ];
    const checked = JSON.parse(
      tapemark([...args, '-f', 'json'], join(folder, 'class/student-3')).stdout,
    );
    expect(JSON.parse(whole.files['grades.json']).students[3].results[0]).toEqual(
      checked.results[0],
    );
  });

  test('is summarised', () => {
    expect(whole.stdout).toBe(whole.files['summary.txt']);
    expect(whole.stdout).toContain('Mean 1.25 and median 0.5, out of 4.');
    expect(whole.stdout).toMatch(/post\/add +25% +1 +\d +3 +0 +0\n/);
    expect(whole.stdout).toMatch(
      / 2 students: n = 1; start 1\[1\]\n.*student-2.*\n +1 student: n = 0/,
    );
    expect(whole.stdout).toContain('Left out, as not a folder: late.zip.');
  });

  test('shows a hidden part to the instructor alone, and the seed to no one', () => {
    const showing = (text: RegExp) =>
      Object.keys(whole.files).filter((path) => text.test(whole.files[path]));
    expect(showing(/n = 7771|"n":"7771"/)).toEqual(['class.html', 'grades.json', 'summary.txt']);
    expect(whole.files['feedback/student-2.txt']).toMatch(
      /fail any +0\/2 +hidden\n[^]*Score: 1\/4/,
    );
    expect(whole.files['feedback/student-2.html']).toContain('student-2');
    expect(showing(new RegExp(SEED))).toEqual([]);
  });

  test('gives the same bytes on three workers, with the seed from the environment', () => {
    const flags = ['--student-pages', '--workers', '3'];
    expect(grade(folder, 'threads', flags, { TAPEMARK_SEED: SEED }).files).toEqual(whole.files);
  });

  test('gives the same bytes from the single file, which has no piscina', () => {
    copyFileSync(join(ROOT, 'dist/tapemark.js'), join(folder, 'tapemark.js'));
    const args = ['tapemark.js', 'grade', 'class', '--out', 'alone', '--workers', '2', ...FLAGS];
    expect(spawn(process.execPath, args, folder, { NODE_PATH: '' }).status).toBe(0);
    expect(filesIn(join(folder, 'alone'))).toEqual(whole.files);
  });

  describe('in shards', () => {
    const merge = (...shards: string[]) =>
      tapemark(['grade', '--merge', ...shards, '--out', 'merged', '--student-pages'], folder);
    let shards: Record<string, string>[];
    beforeAll(() => {
      shards = [1, 2, 3].map(
        (i) => grade(folder, `shards/${i}`, ['--seed', SEED, '--shard', `${i}/3`]).files,
      );
    });

    test('merges into the same bytes as one run', () => {
      expect(shards.map((files) => JSON.parse(files['grades.json']).students.length)).toEqual([
        2, 1, 1,
      ]);
      expect(JSON.stringify(shards)).not.toContain(SEED);
      expect(merge('shards/3', 'shards/1', 'shards/2/shard-2-of-3.jsonl').status).toBe(0);
      expect(filesIn(join(folder, 'merged'))).toEqual(whole.files);
    });

    test('refuses a set with a shard missing, repeated, edited or from another seed', () => {
      grade(folder, 'reseeded', ['--shard', '3/3']);
      writeFiles(folder, {
        'edited/shard-3-of-3.jsonl': shards[2]['shard-3-of-3.jsonl'].replace(
          '"score":0',
          '"score":1',
        ),
      });
      for (const [third, message] of [
        [[], 'no shard 3/3'],
        [['shards/2'], 'both shard 2'],
        [['edited'], 'damaged'],
        [['reseeded'], 'different runs'],
      ] as const) {
        expect(merge('shards/1', 'shards/2', ...third)).toMatchObject({
          status: 2,
          stderr: expect.stringContaining(message),
        });
      }
    });
  });

  test('check and run print what their schemas describe', () => {
    writeFiles(folder, { 'broken.yaml': 'title: Broken\n' });
    const json = (...args: string[]) =>
      JSON.parse(tapemark([...args, '-f', 'json'], folder).stdout);
    const checked = json(
      'check',
      'exercises',
      'broken.yaml',
      '--solutions',
      'class/student-2/solutions',
    );
    expect(checked).toMatchObject({
      results: [{ verdict: 'fail' }, { score: 1 }],
      errors: expect.any(Array),
    });
    expect(schemaErrors('check', checked)).toEqual([]);
    expect(schemaErrors('check', { ...checked, score: '1' })).toHaveLength(1);
    const ran = json('run', 'class/student-1/solutions/post/add.post', '--tape', '1[1]', '--trace');
    expect(ran.value).toBe('2');
    expect(schemaErrors('run', ran)).toEqual([]);
    expect(readSchema('grades').definitions).toEqual(readSchema('check').definitions);
  });
});

test('each bad submission gets a verdict that says what happened, and harms no other', () => {
  const at = (student: string) => `class/${student}/solutions/post/add.post`;
  const longName = 'x'.repeat(255);
  const folder = scratch({
    'exercises/post/add.yaml': ADD_ONE,
    'private/post/add.post': `# private words\n${RIGHT}`,
    [at('right')]: RIGHT,
    [at(longName)]: RIGHT,
    [at('huge')]: new Uint8Array(5 * 1024 * 1024),
    [at('binary')]: new Uint8Array([1, 0, 0, 2, 0, 0, 3]),
    [at('two-files')]: RIGHT,
    'class/two-files/solutions/post/add.txt': ONE_STEP,
    [at('eats-tape')]: '1. -> 2\n2. -> 3\n3. ? 4; 1\n4. V 1\n',
    'class/misnamed/solutions/post/adf.post': RIGHT,
    'class/modules/node_modules/post/add.post': RIGHT,
    'class/script/solutions/post/add.js': "require('fs').writeFileSync('ran', '')",
    'class/link-inside/mine.txt': RIGHT,
    'class/link-hidden/.git/config': 'private words',
  });
  const link = (path: string, target: string) => {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    symlinkSync(target, join(folder, path));
  };
  link(at('link-outside'), join(folder, 'private/post/add.post'));
  link(at('link-neighbour'), '../../../right/solutions/post/add.post');
  link(at('link-inside'), '../../mine.txt');
  link(at('link-hidden'), '../../.git/config');
  link(at('link-loop'), 'add.post');
  link('class/link-solutions/solutions', '../../private');
  link('class/link-folder/solutions/post', '../../../private/post');
  link('class/link-student', 'nowhere');
  mkdirSync(join(folder, at('pipe'), '..'), { recursive: true });
  expect(spawn('mkfifo', [at('pipe')], folder).status).toBe(0);

  const { files } = grade(folder, 'out');
  const told = JSON.parse(files['grades.json']).students.map(
    ({ student, results: [result] }: any) => [
      student,
      `${result.verdict}: ${result.counterexample?.halt ?? result.diagnostics[0]?.message ?? ''}`,
    ],
  );
  const invalid = (words: string) => expect.stringMatching(`^invalid: .*${words}`);
  expect(Object.fromEntries(told)).toEqual({
    right: 'pass: ',
    [longName]: 'pass: ',
    huge: invalid('larger than the limit'),
    binary: invalid('binary'),
    'two-files': invalid('Several files'),
    'eats-tape': 'fail: never',
    misnamed: 'missing: There is no solution file.',
    modules: 'missing: There is no solution file.',
    script: invalid(''),
    pipe: invalid('a pipe'),
    'link-inside': 'pass: ',
    'link-outside': invalid('leaves the submission'),
    'link-neighbour': invalid('leaves the submission'),
    'link-solutions': invalid('leaves the submission'),
    'link-folder': invalid('leaves the submission'),
    'link-hidden': invalid('hidden file'),
    'link-loop': invalid('loops'),
    'link-student': invalid('does not exist'),
  });
  expect(JSON.stringify(files)).not.toContain('private words');
  expect(files['summary.txt']).toMatch(/Needs a look:[^]*pipe, post\/add: /);
  expect(files['summary.txt']).toMatch(/misnamed, post\/add: .*adf.post meant for it/);
  expect(readdirSync(folder)).not.toContain('ran');
});

test('an interrupted run leaves the earlier files whole, and the next one clears up', async () => {
  const folder = scratch({ ...COURSE, ...submission('student-1', RIGHT) });
  const before = grade(folder, 'out').files;
  for (let n = 2; n < 300; n++) writeFiles(folder, submission(`student-${n}`, `# ${n}\n${RIGHT}`));
  const child = start(process.execPath, [CLI, 'grade', 'class', '--out', 'out', '-j', '1'], {
    cwd: folder,
  });
  const partial = () => readdirSync(join(folder, 'out')).filter((name) => name.startsWith('.'));
  while (partial().length === 0 && child.exitCode === null) await setTimeout(2);
  child.kill('SIGKILL');
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL']);
  expect(filesIn(join(folder, 'out'))).toMatchObject(before);
  grade(folder, 'out', ['--shard', '1/299']);
  expect(partial()).toEqual([]);
});

test("one student's folder, given in place of the class, is pointed out", () => {
  const folder = scratch({ ...COURSE, 'class/solutions/post/add.post': RIGHT });
  expect(grade(folder, 'out').stdout).toContain('Give the folder of all submissions');
});

test.each([
  [['--exercises', 'class/student-1/exercises'], 'lies inside the submission student-1'],
  [['--exercises', 'broken'], 'broken/add.yaml:5'],
  [['--exercises', 'copy'], "a student's copy"],
  [['--shard', '0/2'], 'I from 1 to N'],
])('%j is refused before anything is written', (flags, message) => {
  const folder = scratch({
    ...COURSE,
    'class/student-1/exercises/add.yaml': ADD_ONE,
    'broken/add.yaml': ADD_ONE.replace('n + 1', 'm + 1'),
    'copy/add.yaml': `${ADD_ONE}withheld: 2\n`,
  });
  const run = tapemark(['grade', 'class', '--out', 'out', ...flags], folder);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(folder)).not.toContain('out');
});

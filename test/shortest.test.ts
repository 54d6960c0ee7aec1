import { scratch, tapemark } from './support/cli';
import { schemaErrors } from './support/schemas';

test('prints the length, the counts and each program with its evidence', () => {
  expect(tapemark(['shortest', 'post/add-one-a', '-j', '1'])).toMatchObject({
    status: 0,
    stdout: `post/add-one-a: The shortest solution has 3 instructions.
2 listings, 1 up to renumbering: 1 proved, 0 only tested.
Every program with fewer than 3 instructions fails.

# proved
1. <- 2
2. V 3
3. stop
`,
  });
});

test('the JSON fits its schema, and does not depend on the number of threads', () => {
  const [one, two] = ['1', '2'].map(
    (workers) => tapemark(['shortest', 'post/addition-a', '-f', 'json', '-j', workers]).stdout,
  );
  expect(two).toBe(one);
  expect(JSON.parse(one)).toMatchObject({ version: 1, length: 8, count: 15_120, undecided: 0 });
  expect(schemaErrors('shortest', JSON.parse(one))).toEqual([]);
});

test('finding nothing is an answer, with the way to search further', () => {
  const { status, stdout } = tapemark([
    'shortest',
    'post/add-one-c',
    '--max-length',
    '4',
    '-j',
    '1',
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('Every program with fewer than 5 instructions fails.');
  expect(stdout).toContain('--max-length 5');
});

test.each([
  [['other.yaml'], 'only exercises with "machine: post"'],
  [['broken.yaml'], 'broken.yaml:'],
  [['post'], 'Name one'],
  [['post/add-one-a', '--max-length', '17'], 'from 1 to 16'],
])('refuses %j', (args, message) => {
  const folder = scratch({
    'other.yaml':
      'title: T\nmachine: ram\nfor: { n: nat }\ngiven: { args: [n] }\nexpect: { value: n }\n',
    'broken.yaml': 'title: T\nmachine: post\ngiven: A(n)\nexpect: E(n)\n',
  });
  const { status, stdout, stderr } = tapemark(['shortest', ...args], folder);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
});

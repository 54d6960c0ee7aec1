import { judgeText, parse, programOf, runText } from '../../../test/support/in-memory';

const ADD = 'add = I11 PR Sc o I33\n';
const LIBRARY = `${ADD}mul = Z PR add o (I13, I33)\npred = 0 PR I12\nmonus = I11 PR pred o I33\n`;

const run = (text: string, args: string, steps?: number) =>
  runText('recursive', text, { args }, {}, steps);
const problems = (text: string) =>
  parse('recursive', text).diagnostics.map(({ code, line }) => `${code} ${line}`);

test.each([
  ADD,
  'Ann Smith (group 3)\nExercise 2\n1. add² := I₁¹ PR\n  Sc ∘ I_{3}^{3};',
  'add = I11\n  PR Sс о I33 // Cyrillic',
  `μ-recursive functions\nGroup P11\nStudent id 7\n${ADD}`,
  'Pr[id, Cn[s, id^3_3]]',
  'add(x, 0) = x\nadd(x, y+1) = Sc(add(x, y))',
  "add(a, n') = add(a, n)'; add(b, 0) = b.",
  'add(0, y) = y\nadd(S(x), y) = 1 + add(x, y)',
  'next = Sc\ns(x) = next(x)\nadd = P11 PR s o U33',
])('reads %j', (text) => {
  expect(problems(text)).toEqual([]);
  expect(run(text, '20,22').value).toBe('42');
});

test.each([
  ['f = I11 PR Sc o I22', 'wrong-arity 1'],
  [`${ADD}f = add o I11`, 'wrong-arity 2'],
  [`${ADD}f = add o (I11, I12)`, 'wrong-arity 2'],
  [`${ADD}f(x) = add(x)`, 'wrong-arity 2'],
  [`${ADD}f = add^3`, 'wrong-arity 2'],
  ['f = Pr[z]', 'wrong-arity 1'],
  ['f(x, 0) = x\nf(y + 1, x) = x', 'wrong-arity 2'],
  ['f = I31', 'bad-projection 1'],
  ['f = Sx\ng = f o f', 'undefined-name 1'],
  ['f = g\ng = Z', 'undefined-name 1'],
  ['f(x) = y', 'undefined-name 1'],
  ['f = Z\nf = Sc', 'duplicate-definition 2'],
  ['f(0) = 0\nf(x) = x', 'duplicate-definition 2'],
  ['f(x, x) = x', 'duplicate-parameter 1'],
  ['f(x, 0) = x', 'missing-equation 1'],
  ['f(x) = f(x)', 'not-primitive-recursive 1'],
  ['f(0) = 0\nf(1) = 1\nf(n + 2) = f(n)', 'not-primitive-recursive 2'],
  ['f(x, 0) = x\nf(x, y + 1) = f(Sc(x), y)', 'not-primitive-recursive 2'],
  ['f(0) = 0\nf(y + 1) = mu y (f(y))', 'not-primitive-recursive 2'],
  ['f(x, y) = x + y', 'bad-syntax 1'],
  ['f(x) = x - 1', 'bad-syntax 1'],
  ['add I11 PR Sc o I33\nf = Z', 'bad-syntax 1'],
  ['one Sc o Z\nf = Z', 'bad-syntax 1'],
  ['f = Z\nSecond part\ng = Z', 'bad-syntax 2'],
  ['f = Sc o (Z\ng = Z', 'unmatched-bracket 1'],
  ['f = Sc o Z)', 'unmatched-bracket 1'],
  ['# nothing', 'empty-program 1'],
  ['f = I_1^101', 'too-large 1'],
  ['f(x) = x + 101', 'too-large 1'],
  [`f(x) = x${' + 100'.repeat(2000)}`, 'too-large 1'],
])('reports mistake %#', (text, problem) => expect(problems(text)).toEqual([problem]));

test('mu finds the first value that is not 0, and Mn the first that is', () => {
  const search = (answer: string) => run(LIBRARY + answer, '5').value;
  expect(['mu monus', 'Mn[monus]', 'mu monus o (I22, I12)', 'mu monus o Sc'].map(search)).toEqual([
    '0',
    '5',
    '6',
    '0',
  ]);
});

test('values are exact at any size', () => {
  expect(run(ADD, `${10n ** 40n},7`).value).toBe(String(10n ** 40n + 7n));
});

test('a large product has the steps that its definition gives', () => {
  // Z; then in round i two projections and add(x, i x), which takes 1 + 2 i x steps.
  const [x, y] = [99_991, 70_001];
  const steps = 1 + 3 * y + x * y * (y - 1);
  const text = `${ADD}mul = Z PR add o (I13, I33)`;
  expect(run(text, `${x},${y}`, steps)).toMatchObject({ halt: 'stop', steps, value: `${x * y}` });
  expect(run(text, `${x},${y}`, steps - 1)).toMatchObject({ halt: 'unknown', steps: steps - 1 });
});

test('neither deep nesting nor a long chain of definitions overflows the stack', () => {
  const depth = 8000;
  const chain = Array.from({ length: depth }, (_, i) => `f${i + 1} = Sc o f${i}`);
  const texts = [
    `f = ${'Cn[s,'.repeat(depth)}id${']'.repeat(depth)}`,
    `f(x) = ${'Sc('.repeat(depth)}x${')'.repeat(depth)}`,
    `f0 = I11\n${chain.join('\n')}`,
  ];
  for (const text of texts) expect(run(text, '1').value).toBe(`${depth + 1}`);
});

describe('a minimisation', () => {
  const root = `${LIBRARY}root(x) = mu y (add(monus(x, mul(y, y)), monus(mul(y, y), x)) = 0)\nf(x) = root(x + 1)`;

  test('that has gone past its only chance is never, and names the call', () => {
    expect(run(root, '1')).toMatchObject({ halt: 'never', line: 5 });
    expect(run(root, '1').message).toContain('for ever in root(2)');
  });

  test('that ends late is not called never', () => {
    expect(run(root, '89999', 1e15)).toMatchObject({ halt: 'stop', value: '300' });
    expect(run(root, '89999', 1e6).message).toMatch(/no stop .* still searching in root\(90000\)/);
  });
});

test('a trace names each step and its call', () => {
  const program = programOf('recursive', ADD);
  const frames = [...program.trace(program.start({ kind: 'args', args: [4n, 1n] }), 0)];
  expect(frames.map(({ action }) => action)).toEqual([
    'I11(4) = 4 in add(4, 1)',
    'I33(4, 0, 4) = 4 in add(4, 1)',
    'Sc(4) = 5 in add(4, 1)',
    undefined,
  ]);
});

test('only the definitions that the answer needs can break a limit', () => {
  const exercise =
    'title: t\nmachine: recursive\ngiven: { args: [0] }\nexpect: { value: 0 }\nlimits: { forbid: minimisation }';
  const found = (text: string) =>
    judgeText(exercise, `g = Mn[I22]\n${text}`).diagnostics.map(
      ({ code, line }) => `${code} ${line}`,
    );
  expect([found('f = Z o g'), found('f = Z')]).toEqual([
    ['forbidden-minimisation 1'],
    ['unreachable 1'],
  ]);
});

import { load, suiteOf } from '../../test/support/in-memory';

const HEAD = 'title: T\nfor:\n  n: nat\n';
const ADD_ONE = `${HEAD}given: B(n)\nexpect: E(n + 1)\n`;

/** Each mistake as "line:column code". */
const mistakes = (yaml: string | Uint8Array, libraries = {}) =>
  load(yaml, undefined, libraries).diagnostics.map(
    ({ line, column, code }) => `${line}:${column} ${code}`,
  );

const firstInput = (yaml: string) => suiteOf(yaml).plans[0].smallGroups[0].cases[0].input;

test('one pass reports every mistake, with its place, its line and a near miss', () => {
  const { suite, diagnostics } = load(
    [
      'title: T',
      'pionts: 2',
      'for:',
      '  count: nat',
      'given:',
      '  tape: 1^(cuont + 1)',
      '  head: frist',
      'expect:',
      '  - when: monus(count) = 0',
      '    halt: stpo',
      '  - class: Ee(count)',
    ].join('\n'),
  );
  expect(suite).toBeUndefined();
  expect(diagnostics.map(({ line, code }) => [line, code])).toEqual(
    expect.arrayContaining([
      [2, 'unknown-key'],
      [6, 'unknown-variable'],
      [7, 'bad-value'],
      [9, 'wrong-arity'],
      [10, 'bad-value'],
      [11, 'unknown-class'],
    ]),
  );
  expect(diagnostics).toHaveLength(6);
  expect(diagnostics[1]).toMatchObject({
    file: 'exercise.yaml',
    column: 12,
    source: '  tape: 1^(cuont + 1)',
    hint: expect.stringContaining('"count"'),
  });
  expect(diagnostics[0].hint).toContain('"points"');
  expect(diagnostics[2].hint).toContain('"first"');
});

test.each([
  ['an empty file', '', ['1:1 missing-key', '1:1 missing-key', '1:1 missing-key']],
  ['no expect', `${HEAD}given: B(n)`, ['1:1 missing-key']],
  ['an unknown machine', `machine: psot\n${ADD_ONE}`, ['1:10 unknown-machine']],
  ['an unknown option', `options: { mark: n }\n${ADD_ONE}`, ['1:12 unknown-option']],
  ['a class with two arguments', `${HEAD}given: B(n, n)\nexpect: E(n)`, ['4:8 wrong-arity']],
  ['a negative repeat', `${HEAD}given: B(n)\nexpect: E(n - 2)`, ['5:9 negative']],
  [
    'a case that no branch covers',
    `${HEAD}given: B(n)\nexpect:\n  - when: n != 3\n    class: E(n)`,
    ['5:1 no-branch'],
  ],
  [
    'a branch behind one that always applies',
    `${HEAD}given: B(n)\nexpect:\n  - class: E(n)\n  - halt: never`,
    ['7:5 unreachable-branch'],
  ],
  ['no case under where', `${ADD_ONE}where: n < 0`, ['6:8 no-cases']],
  ['an empty range', ADD_ONE.replace('nat', '5..2'), ['2:1 no-cases']],
  ['a range with a dash', ADD_ONE.replace('nat', '2-5'), ['3:6 bad-domain']],
  [
    'a symbol that the machine lacks',
    `${HEAD}given: { tape: 1a }\nexpect: E(0)`,
    ['4:16 unknown-symbol'],
  ],
  [
    'registers on a tape',
    `${HEAD}given: B(n)\nexpect: { registers: { R1: n } }`,
    ['5:11 bad-state'],
  ],
  [
    'a class made of itself',
    `classes:\n  K(n): K(n)\n${HEAD}given: K(n)\nexpect: E(n)`,
    ['6:8 recursive-class'],
  ],
  ['points that do not add up', `${ADD_ONE}points: 5\nparts:\n  - points: 1`, ['6:9 bad-points']],
  [
    'a hidden part worth nothing',
    `${ADD_ONE}parts:\n  - points: 1\n  - hidden: true\n    points: 0`,
    ['8:13 bad-points'],
  ],
  ['a key given twice', `${ADD_ONE}expect: E(n)`, ['6:1 duplicate-key']],
  ['a missing library', `use: none.lib.yaml\n${ADD_ONE}`, ['1:6 missing-library']],
])('%s', (_name, yaml, expected) => expect(mistakes(yaml)).toEqual(expected));

describe("YAML's traps", () => {
  test('0011 stays four cells', () => {
    const runs = [
      { symbol: '', length: 2 },
      { symbol: '1', length: 2 },
    ];
    expect(firstInput('title: T\ngiven:\n  tape: 0011\nexpect: E(1)')).toMatchObject({
      tapes: [{ runs }],
    });
  });

  test('a # that cuts a tape short is an error, and a comment is none', () => {
    const withTape = (tape: string) => `${HEAD}given:\n  tape: ${tape}\nexpect: E(n)`;
    expect(mistakes(withTape('1^n # 1^n'))).toEqual(['5:13 yaml-comment']);
    expect(mistakes(withTape('1^n # the only block'))).toEqual([]);
  });

  test('a comma inside braces is named as the cause', () => {
    expect(mistakes(`${HEAD}given: B(n)\nexpect: { value: max(n, 1) }`)).toEqual([
      '5:23 yaml-comma',
    ]);
  });
});

test("the book's spelling of a class means the same", () => {
  const cases = (given: string, end: string) =>
    suiteOf(`${HEAD}given: ${given}\nexpect: ${end}`).plans[0].smallGroups.map((group) =>
      group.cases.map(({ input, expected }) => [input, expected.tapes]),
    );
  expect(cases('A′_n', 'E_{n+1}')).toEqual(cases("A'(n)", 'E(n + 1)'));
});

test('libraries share classes and functions, and report their own mistakes', () => {
  const yaml = `use: a.lib.yaml\n${HEAD}given: Twice(n)\nexpect: E(n)`;
  const a = 'use: b.lib.yaml\nclasses:\n  Twice(n): A(twice(n))';
  const b = (body: string) => `use: a.lib.yaml\nfunctions:\n  twice(n): ${body}`;
  const { suite } = load(yaml, undefined, {
    'a.lib.yaml': a,
    'b.lib.yaml': b('if(n = 0, 0, 2 + twice(n - 1))'),
  });
  expect(suite!.plans[0].smallGroups[1].cases[1].input).toMatchObject({
    tapes: [{ runs: [{ length: 5 }] }],
  });
  expect(load(yaml, undefined, { 'a.lib.yaml': a, 'b.lib.yaml': b('m') }).diagnostics).toEqual([
    expect.objectContaining({ file: 'b.lib.yaml', line: 3, code: 'unknown-variable' }),
  ]);
});

describe('input past a limit is refused', () => {
  const bomb = Array.from({ length: 12 }, (_, level) =>
    level === 0 ? 'a0: &a0 [x, x]' : `a${level}: &a${level} [${`*a${level - 1}, `.repeat(9)}x]`,
  ).join('\n');

  test.each([
    ['an alias bomb', bomb],
    ['deep brackets', `title: ${'['.repeat(50_000)}`],
    ['a huge file', `${ADD_ONE}#${'x'.repeat(300_000)}`],
    ['a tower of powers', `${HEAD}given: B(n)\nexpect: E(2^2^2^2^2^2)`],
    ['a billion cells', `${HEAD}given: B(n + 1000000000)\nexpect: E(n)`],
    ['endless recursion', `functions:\n  f(n): f(n + 1)\n${HEAD}given: B(n)\nexpect: E(f(n))`],
    [
      'endless branching',
      `functions:\n  f(n): if(n > 99, 0, f(n + 1) + f(n + 1))\n${HEAD}given: B(n)\nexpect: E(f(n))`,
    ],
  ])('%s', (_name, yaml) => {
    expect(load(yaml).diagnostics.map(({ code }) => code)).toEqual(['too-large']);
  });

  test('a binary file', () => {
    expect(mistakes(Uint8Array.from([1, 2, 3, 0, 0, 0, 200]))).toEqual(['1:1 binary-file']);
  });
});

describe('slips that would grade a class against the wrong task', () => {
  const turing = (variables: string, given: string, end: string, more = '') =>
    `title: T\nmachine: turing\nfor: { ${variables} }\ngiven:\n  ${given}\nexpect:\n  ${end}\n${more}\ncases: { size: 2, large: 0 }`;
  const WORD = 'w: { word: ab }';

  test.each([
    [turing(WORD, 'tape: w', 'accept: len(w) = 2'), '5:9 bare-variable'],
    [turing(WORD, 'tape: $w', 'tape: ww'), '7:9 bare-variable'],
    [turing(WORD, 'tape: $w', '- tape: $w reverse(w)'), '7:22 bare-variable'],
    [turing('n: nat', 'tape: 1^n', 'tape: n+1'), '7:9 bare-variable'],
    [turing('n: nat, m: nat', 'args: [n]', 'value: n + m'), '3:16 unseen-variable'],
    [turing("w: { word: 'a, b' }", 'tape: $w', 'tape: $w'), '3:19 bad-domain'],
  ])('%j is refused', (yaml, found) => expect(mistakes(yaml)).toEqual([found]));

  test.each([
    turing(WORD, 'tape: $w', 'tape: $w \\w'),
    turing(WORD, 'tape: $w', 'tape: new'),
    turing('w: { word: vw }', 'tape: $w', 'tape: w $w'),
    turing("w: { word: 'ab,' }", 'tape: $w', 'tape: $w'),
    turing('a: nat, b: nat', 'tape: a^a b^b', 'tape: a^b'),
    turing('n: nat, k: 3', 'args: [n]', 'value: n + k'),
    turing('n: nat, m: n + 1', 'args: [m]', 'value: n'),
    turing('n: nat, m: nat', 'args: [n]', 'value: m', 'where: n = 2 * m'),
  ])('%j is meant', (yaml) => expect(mistakes(yaml)).toEqual([]));
});

test.each([
  [`${ADD_ONE}description: x`, '"statement"'],
  [`${ADD_ONE}tests: []`, 'makes the cases'],
  [`${HEAD}given: B(n)\nexpect: { result: n }`, '"value"'],
  [`${HEAD}given: B(n)\nexpect: {value:n}`, 'space after the colon'],
  [`${HEAD}machine: ram\ngiven: { args: [n] }\nexpect: { R1: n }`, 'under "registers"'],
  [`${HEAD}given: [n]\nexpect: E(n)`, 'args'],
  [ADD_ONE.replace('n: nat', 'n:nat'), 'space after the colon'],
  [ADD_ONE.replace('nat', '[1, 2]'), '1..3'],
  [ADD_ONE.replace('nat', "'>= 1'"), '1..'],
  [ADD_ONE.replace('nat', '{ word: [a, b] }'), 'in a row'],
  [ADD_ONE.replace('n + 1', '2n'), 'product with *'],
  [ADD_ONE.replace('n + 1', 'n mod 2'), 'with %'],
  [ADD_ONE.replace('n + 1', 'n ** 2'), 'with ^'],
  [ADD_ONE.replace('n + 1', 'n!'), 'factorial(n)'],
  [ADD_ONE.replace('n + 1', 'floor(n / 2)'), 'rounds down'],
  [`${ADD_ONE}where: n > 1 && n < 5`, 'and, or, not'],
])('a guess at the format, %j, gets the way to write it', (yaml, hint) => {
  expect(load(yaml).diagnostics[0].hint).toContain(hint);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { judgeText, suiteOf } from '../../test/support/in-memory';
import { type NaiveEnd, countListings } from '../../test/support/post-listings';
import type { Instruction } from '../machines/post/instruction';
import { isSymmetric } from './demands';
import { Draft } from './draft';
import { listingText } from './listing';
import { settle } from './settle';
import { findShortest, treeOf } from './shortest';

const bundled = (id: string) =>
  readFileSync(join(__dirname, `../../exercises/post/${id}.yaml`), 'utf8');
const exercise = (body: string) => `title: T\nmachine: post\n${body}\n`;
const overN = (given: string, expected: string, more = '') =>
  exercise(`for: { n: nat }\ngiven: ${given}\nexpect: ${expected}\n${more}`);
const shortest = (yaml: string, maxLength = 6) => findShortest(suiteOf(yaml), { maxLength });

test.each([
  ['add-one-a', 3, 2, 1],
  ['add-one-b', 4, 24, 4],
  ['add-one-c', 5, 48, 2],
  ['add-one-d', 6, 720, 6],
])('%s takes %i instructions: %i listings, %i distinct', async (id, length, count, distinct) => {
  const report = await shortest(bundled(id));
  expect(report).toMatchObject({ length, count, distinct, undecided: 0, lowerBound: length });
  expect(report.evidence).toEqual(Array(distinct).fill('proved'));
  expect(suiteOf(bundled(id)).exercise.best).toBe(length);
});

test('a solution with a detour is counted', async () => {
  // Instruction 3 tests a cell that instruction 1 has just found marked.
  const detour = '1. ? 2 3\n2. -> 1\n3. ? 4 6\n4. V 5\n5. stop\n6. -> 3\n';
  expect((await shortest(bundled('add-one-d'))).programs).toContain(detour);
});

test('with no solution, the bound is one past the longest length searched', async () => {
  expect(await shortest(bundled('add-one-e'), 8)).toMatchObject({
    length: null,
    count: 0,
    undecided: 0,
    lowerBound: 9,
    programs: [],
  });
});

describe('the count agrees with a naive count of numbered listings', () => {
  const block = (marks: number) => '1'.repeat(marks);
  const leaves = (marks: number) => (end: NaiveEnd) =>
    end.halt === 'stop' && end.cells === block(marks);
  const sizes = [0, 1, 2, 3, 4];
  const fromFirst = (passes: (n: number) => (end: NaiveEnd) => boolean) =>
    sizes.map((n) => ({ marks: n + 1, head: 0, passes: passes(n) }));
  const fromEach = (passes: (n: number, head: number) => (end: NaiveEnd) => boolean) =>
    sizes.flatMap((n) =>
      sizes.slice(0, n + 1).map((head) => ({ marks: n + 1, head, passes: passes(n, head) })),
    );

  test.each([
    ['mirror images', overN('B(n)', 'E(n + 1)'), fromEach((n) => leaves(n + 2)), true],
    [
      'no crashes',
      overN('B(n)', 'E(n + 1)', 'options: { crashes: false }'),
      fromEach((n) => leaves(n + 2)),
      false,
    ],
    [
      'one case',
      overN('B(n)', '{ tape: _ }', 'where: n = 0'),
      fromEach(() => leaves(0)).slice(0, 1),
      true,
    ],
    [
      'erasing without crashes',
      overN('A(n)', '{ tape: _ }', 'options: { crashes: false }'),
      fromFirst(() => leaves(0)),
      false,
    ],
    [
      'the final head',
      overN('B(n)', 'A(n)'),
      fromEach((n) => (end) => leaves(n + 1)(end) && end.head === 0),
      true,
    ],
    [
      'a limit on steps',
      overN('B(n)', 'E(n + 1)', 'limits: { steps: 2 * n + 4 }'),
      fromEach((n) => (end) => leaves(n + 2)(end) && end.steps! <= 2 * n + 4),
      true,
    ],
    [
      'a crash',
      overN('A(n)', '{ halt: crash }'),
      fromFirst(() => (end) => end.halt === 'crash'),
      true,
    ],
    [
      'runs that must not stop',
      overN('A(n)', '[{ when: n = 0, halt: stop }, { halt: never }]'),
      fromFirst((n) => (end) => end.halt === (n === 0 ? 'stop' : 'runs on')),
      true,
    ],
    [
      'jumps that no case takes',
      overN('A(n)', '[{ when: n = 0, halt: stop }, { halt: [crash, never] }]'),
      fromFirst((n) => (end) => (end.halt === 'stop') === (n === 0)),
      true,
    ],
  ])('%s', async (_name, yaml, cases, crashes) => {
    const { length, count, undecided } = await shortest(yaml);
    const naive = Array.from({ length: length! }, (_, index) =>
      countListings(index + 1, cases, crashes),
    );
    expect([naive, undecided]).toEqual([[...Array(length! - 1).fill(0), count], 0]);
  });
});

describe('what is claimed', () => {
  test('a wrong program that passes every small case is ruled out by a large one', async () => {
    const yaml = overN('A(n)', '[{ when: n < 14, class: E(n) }, { class: E(n + 1) }]');
    expect(await shortest(yaml, 3)).toMatchObject({ length: null, lowerBound: 4 });
  });

  test('tapes too long for a quick run give the same answer', async () => {
    const yaml = exercise('for: { n: 50.. }\ngiven: A(n)\nexpect: E(n + 1)');
    expect(await shortest(yaml)).toMatchObject({ length: 3, count: 2 });
  });

  test('a program that only runs out of budget is undecided, and holds the bound down', async () => {
    // Walking to the far end of a hundred marks takes more than ten steps.
    const yaml = exercise("for: { n: 100.. }\ngiven: A(n)\nexpect: A'(n)\ncases: { steps: 10 }");
    const report = await shortest(yaml, 4);
    expect(report).toMatchObject({ length: null, undecided: report.undecidedPrograms.length });
    expect(report.undecidedPrograms).toContain('1. -> 2\n2. ? 3 1\n3. <- 4\n4. stop\n');
    expect(report.lowerBound).toBe(report.undecidedPrograms[0].split('\n').length - 1);
  });

  test('an endless run that the judge cannot prove so is ruled out by a last look', () => {
    const signs = { '<': 'left', '>': 'right', V: 'mark', X: 'erase', '?': 'test', '!': 'stop' };
    const listing = '<2 <3 <4 ?5,14 >6 >7 ?8,5 V9 >10 ?11,5 <12 ?13,1 ! X1'.split(' ').map(
      (word, index) =>
        ({
          operation: signs[word[0] as keyof typeof signs],
          targets: (word.match(/\d+/g) ?? []).map(Number),
          line: index + 1,
        }) as Instruction,
    );
    const yaml = overN('A(n)', 'E(n + 1)', 'cases: { size: 0, large: 0 }');
    expect(judgeText(yaml, listingText(listing, {})).counterexample?.halt).toBe('unknown');
    expect(settle(suiteOf(yaml), new Draft(14, listing))).toEqual({ kind: 'ruled-out' });
  });

  test('a solution that the prover cannot reach is marked tested', async () => {
    const yaml = exercise(
      'for: { w: { word: "01" } }\ngiven: { tape: 1 $w, head: first }\nexpect: { tape: 11 $w }',
    );
    expect(await shortest(yaml)).toMatchObject({ length: 3, evidence: ['tested'] });
  });

  test('the limit on length does not hide a solution', async () => {
    expect((await shortest(overN('A(n)', 'E(n + 1)', 'limits: { length: 2 }'))).length).toBe(3);
  });

  test('every part must pass', async () => {
    const part = (name: string, given: string) =>
      `  - { name: ${name}, for: { n: nat }, given: "${given}", expect: "E(n + 1)" }`;
    const yaml = exercise(['parts:', part('a', 'A(n)'), part('b', "A'(n)")].join('\n'));
    expect((await shortest(yaml)).length).toBe(4);
  });

  test("programs are written in the course's convention", async () => {
    const yaml = overN('B(n)', 'E(n + 1)', 'options: { test: mark-first }');
    const { programs } = await shortest(yaml);
    expect(programs).toContain('1. -> 2\n2. ? 1 3\n3. V 4\n4. stop\n');
    expect(programs.map((text) => judgeText(yaml, text).verdict)).toEqual(Array(4).fill('pass'));
  });
});

test.each([
  ['E(n)', 'E(n + 1)', true],
  ['B(n)', '{ value: n }', true],
  ['D(n)', 'E(n + 1)', false],
  ['E(n)', 'A(n)', false],
  ['E(n)', '{ head: last }', false],
  ['{ tape: 1^(n+1) }', 'E(n)', false],
  ['{ tape: 1 _ 1^(n+1), head: inside }', 'E(n)', false],
  ['E(n)', '{ tape: 1 _ 11 }', false],
])('from %s to %s, mirror images are alike: %s', (given, expected, symmetric) => {
  expect(isSymmetric(suiteOf(overN(given, expected)).exercise)).toBe(symmetric);
});

test('subtrees together make the whole tree', () => {
  const tree = treeOf(suiteOf(bundled('add-one-d')));
  const whole = tree.search({ length: 6, path: [] });
  const top = tree.search({ length: 6, path: [] }, 4);
  const parts = [top, ...top.deeper.map((path) => tree.search({ length: 6, path }))];
  expect(parts.length).toBeGreaterThan(10);
  expect(parts.reduce((sum, { nodes }) => sum + nodes, 0)).toBe(whole.nodes);
  expect(parts.flatMap(({ solutions }) => solutions)).toEqual(whole.solutions);
});

import { suiteOf } from '../../test/support/in-memory';
import { formatTape } from '../text/tape-syntax';
import type { Case } from './case';

const exercise = (variables: string, given: string, rest = '') =>
  `title: T\nfor: ${variables}\ngiven: ${given}\nexpect: { halt: stop }\n${rest}`;

const planOf = (yaml: string, seed?: string) => suiteOf(yaml, seed).plans[0];
const small = (yaml: string) => planOf(yaml).smallGroups.flatMap(({ cases }) => cases);
const all = (yaml: string, length: number, seed?: string) =>
  [...planOf(yaml, seed).groups(length)].flatMap(({ cases }) => cases);
const values = (cases: readonly Case[]) => cases.map(({ bindings }) => [...bindings.values()]);

function tapeOf({ input }: Case) {
  if (input.kind !== 'tapes') throw new Error('The case has no tape.');
  return formatTape({ runs: input.tapes[0].runs, head: input.tapes[0].head! });
}

test.each([
  ['A', ['[1]11']],
  ["A'", ['11[1]']],
  ['B', ['[1]11', '1[1]1', '11[1]']],
  ['C', ['[_]111', '[_]_111', '[_]__111']],
  ["C'", ['111[_]', '111_[_]', '111__[_]']],
  ['D', ['[1]11', '1[1]1', '11[1]', '[_]111', '[_]_111']],
  ['E', ['[1]11', '1[1]1', '11[1]', '[_]111', '111[_]', '[_]_111', '111_[_]']],
])('class %s(2) starts with these states', (name, states) => {
  const tapes = small(exercise('{}', `${name}(2)`)).map(tapeOf);
  expect(tapes.slice(0, states.length).sort()).toEqual([...states].sort());
});

test('small cases are every pair, in order of size', () => {
  const pairs = values(small(exercise('{ a: nat, b: nat }', '{ args: [a, b] }'))) as bigint[][];
  const sums = pairs.map(([a, b]) => Number(a + b));
  expect(sums).toEqual([...sums].sort((a, b) => a - b));
  expect([new Set(pairs.map(String)).size, sums.at(-1)]).toEqual([(13 * 14) / 2, 12]);
});

test('a finite domain is run in full, within its ranges and its where', () => {
  const yaml = exercise('{ a: 2..40, b: a..a + 1 }', '{ args: [a, b] }', 'where: a % 19 = 2');
  expect(planOf(yaml).exhaustive).toBe(true);
  expect(values(all(yaml, 100)).join(' ')).toBe('2,2 2,3 21,21 21,22 40,40 40,41');
});

test('every size up to the length of the program is tried, and samples go well past it', () => {
  const seen = values(all(exercise('{ n: nat }', 'A(n)'), 700)).map(([n]) => Number(n));
  expect(seen).toEqual(expect.arrayContaining(Array.from({ length: 701 }, (_, n) => n)));
  expect(Math.max(...seen)).toBeGreaterThanOrEqual(1400);
});

test('the seed alone decides the samples', () => {
  const yaml = exercise('{ a: nat, xs: { list: 1.., length: 2.. } }', '{ args: [a, xs] }');
  const plan = planOf(yaml, 'one');
  void [...plan.groups(500)];
  const again = values([...plan.groups(10)].flatMap(({ cases }) => cases));
  expect(again).toEqual(values(all(yaml, 10, 'one')));
  expect(again).not.toEqual(values(all(yaml, 10, 'two')));
  for (const [, xs] of again as [bigint, bigint[]][]) {
    expect(xs.length >= 2 && xs.every((x) => x >= 1n)).toBe(true);
  }
});

test('like adds long members of a language, and near misses of them', () => {
  const yaml = exercise('{ w: { word: 1_, like: (11_)^n 1^n } }', '{ tape: $w }');
  const long = values(all(yaml, 10))
    .map(([w]) => w as string)
    .filter((w) => w.length > 20);
  const isMember = (w: string) => w === '11_'.repeat(w.length / 4) + '1'.repeat(w.length / 4);
  const misses = long.filter((w) => !isMember(w) && /^(11_){3,}1+$/.test(w));
  expect(long.filter(isMember).length).toBeGreaterThan(5);
  expect(misses.length).toBeGreaterThan(2);
});

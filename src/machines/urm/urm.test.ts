import { runText } from '../../../test/support/in-memory';
import { describeFuzz } from '../../../test/support/laws';
import { problemsOf } from '../../../test/support/registers';

const SPELLINGS = [
  'J(3,2,5)\nS(3)\nS(1)\nJ(3,3,1)\nT(1,4)',
  'Sum of two numbers\n1. J(3, 2, 5)\n2. S(3)\n3. S(1)\n4. J(3, 3, 1)\n5. Т(1, 4)',
  'I1 J 3 2 5\nI2: S 3\nI₃ s 1 % add\nI4. I(3,3,1)\nI5 C(1,4),',
  'PROG sum:\n1: JUMP(3,2,5)\n2: INC(3)\n3: INC(1)\n4: JUMP(3,3,1)\n5: HALT\n;;',
];

test.each(SPELLINGS)('reads %j', (text) => {
  expect(runText('urm', text, { args: '2,3' })).toMatchObject({ value: '5', steps: 14 });
});

test.each(['0', '3', '999999999999999999999'])('a jump to %s is a stop', (target) => {
  expect(runText('urm', `J(1,1,${target})\nS(1)`, { args: '7' })).toMatchObject({
    value: '7',
    steps: 1,
  });
});

test('registers and lines can count from 0', () => {
  const options = { 'first-register': '0', 'first-line': '0' };
  expect(runText('urm', 'J(2,1,4)\nS(2)\nS(0)\nJ(0,0,0)', { args: '2,3' }, options).value).toBe(
    '5',
  );
});

test('a product of two six-digit numbers has its exact step count', () => {
  const text = 'J(3,1,8)\nS(3)\nZ(4)\nJ(4,2,1)\nS(4)\nS(5)\nJ(4,4,4)\nT(5,1)';
  const [x, y] = [987_654n, 876_543n];
  expect(runText('urm', text, { args: `${x},${y}` }, {}, Number.MAX_SAFE_INTEGER)).toMatchObject({
    value: String(x * y),
    steps: Number(x * (4n * y + 4n) + 2n),
  });
});

describe('counting up until equal', () => {
  const byOne = 'J(1,2,4)\nS(2)\nJ(1,1,1)';
  const byTwo = 'J(1,2,5)\nS(2)\nS(2)\nJ(1,1,1)';
  const big = 10n ** 30n;

  test('ends when two huge registers meet', () => {
    expect(runText('urm', byOne, { args: `${big + 1000n},${big}` })).toMatchObject({
      halt: 'stop',
      steps: 3001,
    });
  });

  test('is not endless while the gap shrinks', () => {
    expect(runText('urm', byOne, { args: `${big},0` }).halt).toBe('unknown');
  });

  test.each([
    [byOne, `${big},${big + 1n}`],
    [byTwo, '1000001,0'],
  ])('is endless once the counter is past', (text, args) => {
    expect(runText('urm', text, { args }).message).toContain('R2 is already past R1');
  });
});

test('a repeated configuration is found when an inner loop copies copies', () => {
  const text = 'Z(2)\nJ(2,1,7)\nT(3,4)\nT(2,3)\nS(2)\nJ(1,1,2)\nJ(5,6,1)';
  expect(runText('urm', text, { args: '500' }).message).toContain(
    'every 2,503 steps it is back at line 1 with the same registers',
  );
});

test.each([
  ['1:unknown-instruction', 'D(1)\nS(1)'],
  ['1:unknown-instruction', 'Add(1, 2)\nS(1)'],
  ['1:unknown-instruction', 'R1++\nS(1)'],
  ['1:bad-instruction', 'J(1,2)\nS(1)'],
  ['1:bad-instruction', 'S(1) S(1)'],
  ['1:bad-instruction', 'S(-1)'],
  ['2:bad-register', 'S(1)\nT(0,1)'],
  ['1:bad-label', 'A: S(1)'],
  ['1:bad-number', '0. S(1)\n1. J(1,2,3)'],
  ['2:bad-number', '1. J(1,2,3)\n3. S(1)\n4. S(1)'],
  ['1:empty-program', '# nothing yet'],
  ['1:foreign-format', '<?xml version="1.0"?>'],
])('refuses with %s (case %#)', (problem, text) => {
  expect(problemsOf('urm', text)).toEqual([problem]);
  expect(() => runText('urm', text, {})).toThrow();
});

test('a repeated number is only a warning, and jumps count instructions', () => {
  const text = '1: J(1,1,3)\n2: S(1)\n2: S(1)';
  expect(problemsOf('urm', text)).toEqual(['3:bad-number']);
  expect(runText('urm', text, { args: '0' }).value).toBe('1');
});

describeFuzz('urm', SPELLINGS, { numRuns: 200 });

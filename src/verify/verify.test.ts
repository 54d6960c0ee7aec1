import { ADD_ONE, ONE_STEP, RIGHT } from '../../test/support/class';
import { judgeText, sourceOf, suiteOf } from '../../test/support/in-memory';
import { verify } from './verify';

const verified = (yaml: string, reference: string, ...wrong: string[]) =>
  verify(
    suiteOf(yaml),
    sourceOf(reference),
    wrong.map((text) => sourceOf(text, 'wrong.txt')),
  );

const codes = (...args: Parameters<typeof verified>) =>
  verified(...args).diagnostics.map(({ severity, code }) => `${severity} ${code}`);

/** Erases the block from the left, then marks one cell. */
const TO_ZERO = '1. X 2\n2. -> 3\n3. ? 4 1\n4. V 5\n5. stop\n';
const ZERO = 'title: Zero\nmachine: post\nfor: { n: nat }\ngiven: A(n)\nexpect: E(0)\n';

test('a sound exercise passes, with the margins of its reference', () => {
  const result = verified(`${ZERO}limits: { length: 6, steps: 4*n + 5 }`, TO_ZERO, ONE_STEP);
  expect(result).toMatchObject({
    verdict: 'pass',
    diagnostics: [],
    // Three steps for each of the n + 1 marks, and two to finish.
    margins: [
      { limit: 'length', used: 5, allowed: 6 },
      { limit: 'steps', used: 5, allowed: 5, variables: { n: '0' } },
    ],
    wrong: [{ verdict: 'fail' }],
    doingNothing: 'fail',
    branches: { total: 1, reached: 1 },
    variants: { untried: 0, survivors: [] },
  });
  const { total, caught, stalled, proved, unrefuted } = result.variants!;
  expect(caught).toBeGreaterThan(20);
  expect(caught + stalled + proved + unrefuted).toBe(total);
});

test('each survivor passes the weak cases, and fails under the cases that are advised', () => {
  const weak = `${ADD_ONE}cases: { size: 0, large: 0 }`;
  const { verdict, variants } = verified(weak, RIGHT);
  expect(verdict).toBe('fail');
  expect(variants!.survivors.map(({ after }) => after[0])).toContain('1. <- 3');
  for (const { program, cases, counterexample } of variants!.survivors) {
    expect(counterexample.variables).toEqual({ n: '1' });
    expect(judgeText(weak, program, { prove: false }).verdict).toBe('pass');
    expect(
      judgeText(`${ADD_ONE}cases: ${JSON.stringify(cases)}`, program, { prove: false }).verdict,
    ).toBe('fail');
  }
});

test('a variant that one part catches does not survive', () => {
  const parts = `${ADD_ONE}parts:\n  - { cases: { size: 0, large: 0 } }\n  - { hidden: true }`;
  expect(codes(parts, RIGHT)).toEqual(['warning no-samples']);
});

test.each([
  ['for', ADD_ONE.replace('nat', '0..0')],
  ['where', `${ADD_ONE}where: n < 1`],
])('a domain cut short by "%s" gets a warning that names a variant and a case', (_, yaml) => {
  expect(verified(yaml, RIGHT)).toMatchObject({
    verdict: 'pass',
    diagnostics: [{ code: 'narrow-domain', message: expect.stringMatching(/n = 1.*line \d as/) }],
  });
});

test('the reference must pass, also on deeper cases', () => {
  expect(codes(ADD_ONE, ONE_STEP)).toEqual(['error reference-fails']);
  expect(codes(`${ADD_ONE}limits: { length: 3 }`, RIGHT)).toEqual(['error reference-fails']);
  const rare = `${ADD_ONE.replace('n + 1', 'n + if(n = 30, 2, 1)')}cases: { large: 0 }`;
  expect(verified(rare, RIGHT).diagnostics).toMatchObject([
    { code: 'no-samples' },
    { code: 'reference-wrong', hint: expect.stringContaining('n = 30') },
  ]);
  expect(codes(`${ZERO}best: 6`, TO_ZERO)).toEqual(['warning stale-best']);
  expect(codes(`${ZERO}solvable: false`, TO_ZERO)).toEqual(['error solved-unsolvable']);
});

test('known wrong solutions must fail', () => {
  expect(codes(ZERO, TO_ZERO, TO_ZERO, 'what?')).toEqual([
    'error wrong-passes',
    'warning wrong-unreadable',
  ]);
});

test('a program that does nothing must fail', () => {
  expect(codes(ZERO.replace('E(0)', 'E(n)'), '1. -> 2\n2. stop')).toEqual(['error nothing-passes']);
  const parts = `${ZERO}parts:\n  - { where: n = 0 }\n  - { where: n > 0 }`;
  expect(codes(parts, TO_ZERO)).toEqual(['warning nothing-passes']);
});

test('each branch must be reached, by any part', () => {
  const branching = (when: string) =>
    ZERO.replace('E(0)', `\n  - { when: ${when}, class: E(0) }\n  - { class: E(0) }`);
  expect(verified(branching('n >= 0'), TO_ZERO)).toMatchObject({
    branches: { total: 2, reached: 1 },
    diagnostics: [{ code: 'unreached-branch', line: 7 }],
  });
  const parts = `${branching('n < 3')}parts:\n  - { where: n < 3 }\n  - { where: n >= 3 }`;
  expect(verified(parts, TO_ZERO)).toMatchObject({
    branches: { total: 2, reached: 2 },
    diagnostics: [],
  });
});

import { readFileSync } from 'node:fs';
import { judgeText, suiteOf, sourceOf } from '../../test/support/in-memory';
import { feedbackLines } from '../report/text';
import { forStudent, judge } from './judge';

const addOne = (given: string, rest = '') =>
  `title: T\nfor: { n: nat }\ngiven: ${given}(n)\nexpect: E(n + 1)\n${rest}`;

const post = (...instructions: string[]) =>
  instructions.map((text, index) => `${index + 1}. ${text}`).join('\n');

const MARK_LEFT = post('<-', 'V', 'stop');
const MARK_AFTER = post('->', '? 3 1', 'V', 'stop');
const TESTED = { prove: false };

describe('feedback', () => {
  test('a crash names the smallest case, the line and the step, and replays', () => {
    const { verdict, cases, score, counterexample } = judgeText(addOne('B'), MARK_LEFT);
    expect([verdict, cases, score]).toEqual(['fail', 3, 0]);
    expect(counterexample).toMatchObject({
      variables: { n: '1' },
      smallest: true,
      given: '1[1]',
      halt: 'crash',
      steps: 2,
      line: 2,
      message: 'The program marks a marked cell at line 2, step 2.',
      instruction: '2. V',
      lastSteps: [
        { step: 1, state: '1[1]' },
        { step: 2, state: '[1]1' },
      ],
      replay: expect.stringContaining("--tape '1[1]'"),
    });
  });

  test.each([
    ['C', MARK_LEFT, '[_]1', 'two blocks, not one'],
    ['A', post('stop'), '[1]', '1 mark, not 2'],
    ['A', post('X', 'stop'), '[1]', 'a blank tape'],
    ['A', post('->', '? 1 1'), '[1]', 'runs right for ever through lines 1-2'],
    ['A', post('->', '<- 1'), '[1]', 'lines 1-2'],
    ['A', post('<-', 'V', '<-', '<- 2'), '[1]', 'left for ever'],
  ])('class %s, %j', (name, program, given, words) => {
    expect(judgeText(addOne(name), program).counterexample).toMatchObject({
      given,
      message: expect.stringContaining(words),
    });
  });

  test('a head in the wrong place is told apart from a wrong tape', () => {
    const yaml = 'title: T\nfor: { n: nat }\ngiven: A(n)\nexpect: A(n + 1)';
    expect(judgeText(yaml, MARK_AFTER).counterexample!.message).toBe(
      'The result is right, but the head is on cell 2 of 2, not on the first cell.',
    );
  });

  test('long tapes that differ in one cell do not look alike', () => {
    const yaml = `title: T
given: { tape: (1_)^400 11 (_1)^400 }
expect: { tape: (1_)^400 1 (_1)^400 }`;
    const { states } = judgeText(yaml, post('stop')).counterexample!;
    expect(states.end).toContain('_11_');
    expect(states.wanted).not.toContain('11');
    expect(states.end.length).toBeLessThan(200);
  });
});

describe('programs that only work on small cases', () => {
  test('one that unrolls n up to 60 fails at 61', () => {
    const unrolled = Array.from({ length: 61 }, (_, n) => ['->', `? 124 ${2 * n + 3}`]).flat();
    const { counterexample } = judgeText(addOne('A'), post(...unrolled, 'stop', 'V', 'stop'));
    expect(counterexample).toMatchObject({ variables: { n: '61' }, halt: 'stop' });
  });

  test('one that adds any numbers by looking 50 cells ahead fails on a wider gap', () => {
    // Lines 3 to 102 look for the next number. Those from 104 carry the first block across to it.
    const look = Array.from({ length: 50 }, (_, i) => ['->', `? ${2 * i + 5} 104`]).flat();
    const carry = ['<-', '? 104 106', 'X', '<-', '? 113 109', '->', '? 109 111', '<-', 'V 104'];
    const program = post('->', '? 3 1', ...look, 'stop', ...carry, '->', '? 113 1');
    const yaml = readFileSync('exercises/post/addition-e.yaml', 'utf8');
    expect(judgeText(yaml.replace('list: 1..', 'list: 1..50'), program).verdict).toBe('pass');
    expect(judgeText(yaml, program).counterexample).toMatchObject({
      variables: { xs: '[0, 0]', gaps: '[51]' },
      halt: 'stop',
    });
  });
});

describe('running out of budget', () => {
  const expecting = (halt: string, rest = '') =>
    `title: T\nfor: { n: nat }\ngiven: A(n)\nexpect: { halt: ${halt} }\n${rest}`;

  test('fails a small case, and is not called a loop', () => {
    const { counterexample } = judgeText(addOne('A', 'cases: { steps: 10 }'), MARK_AFTER);
    expect(counterexample).toMatchObject({
      variables: { n: '4' },
      halt: 'unknown',
      message: 'The program makes no stop within 10 steps.',
    });
  });

  test('leaves a large case undecided', () => {
    const result = judgeText(addOne('A', 'cases: { steps: 100 }'), MARK_AFTER, TESTED);
    expect(result).toMatchObject({ verdict: 'pass', evidence: 'tested' });
    expect(result.undecided).toBeGreaterThan(0);
  });

  test('is only assumed to be no stop', () => {
    const yaml = expecting('never', 'where: n > 2\ncases: { steps: 5 }');
    const { verdict, evidence, cases, assumed } = judgeText(yaml, MARK_AFTER, TESTED);
    expect([verdict, evidence, assumed]).toEqual(['pass', 'tested', cases]);
  });

  test('a stop fails where none is expected', () => {
    expect(judgeText(expecting('[crash, never]'), MARK_AFTER).counterexample!.halt).toBe('stop');
  });
});

describe('limits', () => {
  test('steps are held exactly: the sweep takes 2n + 4', () => {
    const within = (steps: string) =>
      judgeText(addOne('A', `limits: { steps: ${steps} }`), MARK_AFTER);
    expect(within('2 * n + 4').verdict).toBe('pass');
    expect(within('n + 10').counterexample).toMatchObject({ variables: { n: '7' }, steps: 18 });
  });

  test('length', () => {
    const codes = (length: number) =>
      judgeText(addOne('A', `limits: { length: ${length} }`), MARK_AFTER).diagnostics;
    expect([codes(4), codes(3)]).toMatchObject([[], [{ code: 'too-long' }]]);
  });

  test('a line that is never reached is a warning only', () => {
    expect(judgeText(addOne('A'), post('<-', 'V', 'stop', 'X 1'))).toMatchObject({
      verdict: 'pass',
      diagnostics: [{ severity: 'warning', code: 'unreachable', line: 4 }],
    });
  });
});

test('parts score separately, and a hidden one shows its verdict alone', () => {
  const parts = `parts:
  - { name: open, points: 1 }
  - { name: secret, points: 2, hidden: true, given: B(n + 76), expect: E(n + 77), limits: { length: 2 } }`;
  const full = judge(suiteOf(addOne('A', parts)), sourceOf(MARK_LEFT));
  expect(full).toMatchObject({ verdict: 'fail', score: 1, maxScore: 3, counterexample: {} });
  const shown = forStudent(full);
  expect(shown).toMatchObject({ verdict: 'fail', score: 1, counterexample: undefined });
  expect(JSON.stringify(shown) + feedbackLines(shown).join()).not.toMatch(/crash|111|limit/);
});

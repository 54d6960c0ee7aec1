import { judgeText, parse, programOf, runText } from '../../../test/support/in-memory';
import { TableProgram } from '../../engines/table/table-program';
import type { Options } from '../../model/machine';

const lines = (text: string) => text.replaceAll(' / ', '\n');
const onTape = (text: string, tape: string | string[], options: Options = {}, steps?: number) =>
  runText('turing', lines(text), { tapes: [tape].flat() }, options, steps);
const onArgs = (text: string, args: string, options: Options = {}) =>
  runText('turing', lines(text), { args }, options);
const exercise = (body: string) => `title: t\nmachine: turing\n${lines(body)}`;

describe('busy beavers', () => {
  test.each([
    ['1RB1LB_1LA0LC_1RZ1LD_1RD0RA', 107, 13],
    ['1RB2LA1RA1RA_1LB1LA3RB1RZ', 3_932_964, 2050],
    ['1RB0LD_1LC1RD_1LA1LC_1RZ1RE_1RA0RB', 23_554_764, undefined],
    ['1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA', 47_176_870, 4098],
    ['1RB1LC_1RC1RB_1RD0LE_1LA1LD_---0LA', 47_176_869, 4097],
  ])('%s stops after %i steps', (code, steps, marks) => {
    const report = onTape(code, '_', {}, 1e8);
    expect(report).toMatchObject({ halt: 'stop', steps });
    if (marks) expect(report.tapes[0].cells.replaceAll('_', '')).toHaveLength(marks);
  });

  test('a shifting cycle is never, and an open problem is unknown', () => {
    expect(onTape('1RB1RZ_0RC1LB_1LA0RB', '_').halt).toBe('never');
    expect(onTape('1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA', '_', {}, 1e6).halt).toBe('unknown');
  });
});

describe('arguments and results', () => {
  const STOP = 'q0 * * S end';

  test('quadruples count no step for the stop, and the mark can be a stroke', () => {
    const report = onArgs('q0 | D q0 / q0 * | q1', '2', { mark: '|' });
    expect(report).toMatchObject({ steps: 4, value: '3', tapes: [{ cells: '||||', head: 3 }] });
  });

  test.each<[string, Options, string, number]>([
    ['2,0', {}, '111_1', 0],
    ['1,0,3', { marks: 'n', mark: '•', separator: '/' }, '•//•••', 0],
    ['ab,1', { head: 'last' }, 'ab_11', 4],
    ['1', { head: 'before' }, '11', -1],
    ['0,2', { marks: 'n' }, '11', -1],
  ])('%s with %j is %s', (args, options, cells, head) => {
    expect(onArgs(STOP, args, options).tapes).toEqual([{ cells, head }]);
  });

  test.each<[string, Options, string | undefined]>([
    ['[_]_ab', {}, 'ab'],
    ['ab_b', {}, undefined],
    ['x_a[b]b_a', { output: 'from-head' }, 'bb'],
    ['ab[_]', { output: 'from-head' }, ''],
    ['[a]b_ba', { output: 'last-block' }, 'ba'],
    ['ab', { tape: 'one-way' }, 'ab'],
    ['_ab', { tape: 'one-way' }, undefined],
    ['_ab', { tape: 'one-way', output: 'tape' }, 'ab'],
    ['aBb', { blank: 'B', output: 'last-block' }, 'b'],
  ])('the word on %s with %j is %s', (tape, options, word) => {
    expect(onTape(STOP, tape, options).word).toBe(word);
  });

  test.each([
    ['q0 1 x R end', '{}', 'the symbol x left on the tape'],
    ['q0 1 _ R end', '{}', 'a blank tape, though even 0 is one mark'],
    ['q0 1 1 R a / a _ _ R b / b _ 1 R end', '{}', 'two blocks, not one'],
    [
      'q0 1 _ R a / a _ 1 R end',
      '{ tape: one-way }',
      '1 blank between the left end and the result',
    ],
    ['q0 1 1 L end', '{ output: from-head }', 'the head is on a blank'],
  ])('%s has no valid result', (text, options, why) => {
    const yaml = exercise(`options: ${options} / given: { args: [0] } / expect: { value: 0 }`);
    expect(judgeText(yaml, lines(text)).counterexample?.message).toContain(why);
  });

  test('a right sum with the head one cell to its left fails only where the head is tested', () => {
    const adder = lines('f 1 1 R f / f _ 1 L b / b 1 1 L b / b _ _ R c / c 1 _ R d / d 1 _ S end');
    const task = (head: string) =>
      exercise(
        `for: { a: nat, b: nat } / given: { args: [a, b] } / expect: { value: a + b, head: ${head} }`,
      );
    expect(judgeText(task('anywhere'), adder).verdict).toBe('pass');
    expect(judgeText(task('first'), adder).counterexample).toMatchObject({
      message: expect.stringContaining('1 cell to the left'),
      line: 6,
    });
  });
});

describe('how a run ends', () => {
  test.each(['stop', 'crash', 'never'])('a missing rule can be %s', (kind) => {
    const text = 'scan a a R scan / scan _ _ S end';
    expect(onTape(text, 'ab', { 'missing-rule': kind })).toMatchObject({
      halt: kind,
      steps: 1,
      line: 1,
      message: expect.stringContaining('no rule for state scan on b'),
    });
    expect(onTape(text, 'a', { 'missing-rule': kind }).halt).toBe('stop');
  });

  test('once a course names its final states, no other state is one', () => {
    const options = { 'missing-rule': 'never', accept: 'yes', reject: 'no' };
    const text = 'q0 a a R yes / q0 b b R no / q0 c c R maybe';
    const ends = ['a', 'b', 'c'].map((tape) => onTape(text, tape, options));
    expect(ends.map(({ halt, accepted }) => `${halt} ${accepted}`)).toEqual([
      'stop true',
      'stop false',
      'never false',
    ]);
  });

  test.each([
    ['accept', true],
    ['HALT-ACCEPT', true],
    ['halt', false],
    ['accepted', false],
  ])('a state named %s accepts: %s', (name, accepted) => {
    expect(onTape(`q0 a a R ${name}`, 'a').accepted).toBe(accepted);
  });

  test('options that contradict each other are refused', () => {
    for (const options of [{ blank: '1' }, { 'left-end': 'crash' }, { accept: 'a', reject: 'a' }])
      expect(() => parse('turing', 'q0 1 R q0', options)).toThrow(/mark|left end|both/);
  });
});

describe('several tapes and branches', () => {
  const TWO = 'q0 a,_ a,x R,R q0';
  const GUESS = 'q0 a a R q0 / q0 b b R q0 / q0 a a R q1 / q1 b b R q2 / q2 _ _ S accept';

  test('only a deterministic program with one tape is a table', () => {
    const tables = ['q0 a a R q0', TWO, GUESS].map(
      (text) => programOf('turing', lines(text)) instanceof TableProgram,
    );
    expect(tables).toEqual([true, false, false]);
  });

  test.each([
    [TWO, 'extra-tapes', 1],
    [GUESS, 'nondeterminism', 3],
    ['q0 a a R q0 / q0 _ x R q1', 'extra-symbols', 2],
  ])('%s breaks a ban on %s', (text, feature, line) => {
    const yaml = exercise(
      `given: { tape: ab } / expect: { accept: true } / limits: { forbid: ${feature} }`,
    );
    const errors = judgeText(yaml, lines(text)).diagnostics.filter((d) => d.severity === 'error');
    expect(errors).toMatchObject([{ code: `forbidden-${feature}`, line }]);
  });

  test('the trace of a run that branches follows the branch that accepts', () => {
    const program = programOf('turing', lines(GUESS));
    const start = program.start({ kind: 'args', args: ['aab'] });
    const frames = [...program.trace(start, 0)];
    expect(frames.map(({ line }) => line)).toEqual([1, 3, 4, 5, undefined]);
  });

  test('an endless branch hides no accepting one, and is no rejection', () => {
    const text = 'q0 * * R q0 / q0 * * S q1 / q1 b b S accept';
    expect(onTape(text, 'aaab')).toMatchObject({ halt: 'stop', accepted: true, steps: 5 });
    expect(onTape(text, 'aaa', {}, 500).halt).not.toBe('stop');
    const runaway = 'q0 a a R far / q0 a a S no / far _ _ R far';
    expect(onTape(runaway, 'a').halt).toBe('never');
  });

  test('a search that outgrows its work is unknown, and says why', () => {
    const program = programOf('turing', lines('q0 _ a R q0 / q0 _ b R q0'));
    const outcome = program.run(program.start({ kind: 'args', args: [] }), {
      steps: 99,
      work: 2e4,
    });
    expect(outcome).toMatchObject({ halt: 'unknown', reason: expect.stringMatching(/1,000 conf/) });
  });

  test('a head that runs away on one of two tapes is never', () => {
    expect(onTape('q0 a,_ a,x S,R q0', 'a')).toMatchObject({
      halt: 'never',
      message: 'The program runs right for ever on tape 2 through line 1.',
    });
  });

  test('more inputs than tapes are refused', () => {
    expect(() => onTape('q0 a a R q0', ['a', 'b'])).toThrow('The program has 1 tape');
  });
});

describe('a result of a program that branches', () => {
  const verdict = (text: string) =>
    judgeText(
      exercise('for: { n: nat } / given: { args: [n] } / expect: { value: n + 1 }'),
      lines(`q0 1 1 L q1 / ${text}`),
    );

  test.each([
    'q1 _ 1 S accept / q1 _ _ S accept',
    'q1 _ 1 S accept / q1 _ 1 L q2 / q2 _ 1 S accept',
    'q1 _ _ S done / q1 _ 1 S done',
  ])('is wrong if one branch has it wrong: %j', (text) => {
    const { counterexample } = verdict(text);
    expect(counterexample).toMatchObject({ variables: { n: '0' } });
    expect(counterexample?.message).toContain('several branches');
  });

  test.each([
    'q1 _ 1 L done / q1 _ 1 R done',
    'q1 _ 1 S accept / q1 _ _ S dead',
    'q1 _ 1 S accept / q1 _ x L q2 / q2 _ x L q2',
  ])('is right if the others agree, or do not accept: %j', (text) => {
    expect(verdict(text).verdict).toBe('pass');
  });
});

test('a decider with no accepting state is told so', () => {
  const message = (text: string) =>
    judgeText(exercise('given: { tape: a } / expect: { accept: 1 = 1 }'), lines(text))
      .counterexample?.message;
  expect(message('q0 a a R yes')).toContain('No state of it accepts');
  expect(message('q0 a a R no / q0 b b R accept')).not.toContain('No state of it accepts');
});

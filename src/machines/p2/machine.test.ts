import { judgeText, parse, programOf, runText } from '../../../test/support/in-memory';
import type { Options } from '../../model/machine';

const run = (text: string, args: string, options: Options = { n: '2' }) =>
  runText('p2', text, { args }, options);
const problems = (text: string, options: Options = {}) =>
  parse('p2', text, options).diagnostics.map(({ code, line }) => `${code} ${line}`);

test.each([
  'R(R)λRλRλ λRλR (λRλRλ)',
  'R□ L r′ (L)',
  'Ann Smith (group 3)\nR(R) [\\R]^n lambda\nr² (r^{n} λ) // done',
  "end = R(R)\nendL = [end\n  L]\nmain ≡ endL r' (L)",
  "r = λR\nr' = [r]ⁿ\nL = r'λ\nR(R)Lr'(L)",
])('reads %j', (text) => {
  expect(problems(text, { n: '2' })).toEqual([]);
  // On _12_: R, 3 tests and 2 Rs; L is 5 and r' is 4; then 3 tests and 2 Ls.
  expect(run(text, '4')).toMatchObject({ steps: 28, value: '3', word: '11' });
});

test.each([
  ['RRx\nR', 'unknown-instruction 1'],
  ['Rigth\nR', 'unknown-instruction 1'],
  ['RR move two cells on\nR', 'unknown-instruction 1'],
  ['lamda\nR', 'unknown-instruction 1'],
  ['R\nSecond part', 'unknown-instruction 2'],
  ['R; L', 'unknown-instruction 1'],
  ['R\n(R\nL', 'unmatched-bracket 2'],
  ['R\n(R]', 'unmatched-bracket 2'],
  ['R)', 'unmatched-bracket 1'],
  ['(^2)', 'bad-repeat 1'],
  ['R^{n-2}', 'bad-repeat 1'],
  ['R2', 'bad-target 1'],
  ['λ2', 'unused-label 1'],
  ['[λ1 R1]^2', 'duplicate-label 1'],
  ['A = R A', 'undefined-name 1'],
  ['Twice\nTwice = RR', 'undefined-name 1'],
  ['A = R\nA = L', 'duplicate-definition 2'],
  ['A =\nR', 'empty-definition 1'],
  ['A = R\nL', 'unused-definition 1'],
  ['# nothing', 'empty-program 1'],
  ['R\n[[R]^9999]^9999', 'too-large 2'],
  [`R^${'9'.repeat(400)}`, 'too-large 1'],
])('reports %j', (text, problem) => expect(problems(text)[0]).toEqual(problem));

test("the jumps of P' can be refused, and are local to a definition", () => {
  const text = 'end = λ1 R r R1\nend end';
  expect(problems(text, { jumps: 'false' })).toEqual(['forbidden-jump 1']);
  // Each use passes two cells, at six steps a cell.
  expect(runText('p2', text, { tapes: ['[1]1_1__'] })).toMatchObject({ halt: 'stop', steps: 24 });
});

test('deep brackets do not overflow the stack', () => {
  const depth = 10_000;
  const { steps, tapes } = run(`R${'('.repeat(depth)}r${')'.repeat(depth)}`, '2');
  expect([steps, tapes[0].cells]).toEqual([1 + 2 * depth + 2, '']);
});

test('a crash in a definition names its line, and the trace its use', () => {
  const [text, options] = ['far = R^3\n\nfar', { 'right-end': 'crash' }];
  expect(run(text, '1', options)).toMatchObject({ halt: 'crash', steps: 3, line: 1 });
  const program = programOf('p2', text, options);
  const [{ action }] = program.trace(program.start({ kind: 'args', args: [] }), 0);
  expect(action).toBe('R at column 7 (in far, used at line 3)');
});

test('a final tape that is no result says why, and macros can be forbidden', () => {
  const exercise = 'title: t\nmachine: p2\ngiven: { args: [1, 1] }\nexpect: { value: 1 }';
  expect(judgeText(exercise, 'R').counterexample?.message).toContain('two blocks, not one');
  expect(judgeText(exercise, 'Rr').counterexample?.message).toContain('1 cell too far left');
  const verdicts = ['RrR', 'RλRR'].map(
    (text) => judgeText(`${exercise}\nlimits: { forbid: macros }`, text).verdict,
  );
  expect(verdicts).toEqual(['fail', 'pass']);
});

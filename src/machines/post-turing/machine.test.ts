import { judgeText, parse, programOf, runText } from '../../../test/support/in-memory';
import type { Options } from '../../model/machine';
import type { PostTuringProgram } from './lower';

const run = (text: string, args: string, options: Options = {}) =>
  runText('post-turing', text, { args }, options);
const problems = (text: string, options: Options = {}) =>
  parse('post-turing', text, options).diagnostics.map(({ code, line }) => `${code} ${line}`);

test('numbers are words in bijective base n', () => {
  const report = run('LEFT', '113', { alphabet: 'xyz' });
  expect(report).toMatchObject({ tapes: [{ cells: 'zzxy' }], value: '113', word: 'zzxy' });
});

test.each([
  '[A] RIGHT\nIF 1 GOTO A\nPRINT 1\nIF B GOTO A',
  'a: right ; on\nif 1 go to A1\nprint "1"\nif _ goto a',
  'Add one\n1. <A> Right\n2. If s₁ Goto [A]\n3. Print s_1\n4. If blank Goto 1',
  '(А)\nRIGHТ\nIF 1 GОТО A\nPRINT 1\nIF В GOTO A',
])('reads %j', (text) => {
  expect(problems(text)).toEqual([]);
  expect(run(text, '2')).toMatchObject({ steps: 8, value: '3' });
});

test.each([
  ['RIGTH\nLEFT', 'unknown-instruction 1'],
  ['Go left\nLEFT', 'unknown-instruction 1'],
  ['COPY A BLOCK\nLEFT', 'unknown-instruction 1'],
  ['Right To Nxt Blank\nLEFT', 'unknown-instruction 1'],
  ['LEFT\nIF 1 GOTO', 'unknown-instruction 2'],
  ['LEFT\nPRINT 1 RIGHT', 'unknown-instruction 2'],
  ['PRINT ab', 'bad-symbol 1'],
  ['GOTO A LEFT', 'bad-target 1'],
  ['LEFT\nGOTO 1', 'bad-target 2'],
  ['[loop] LEFT\nGOTO lopo', 'missing-label 2'],
  ['[A] LEFT\n[A] RIGHT', 'duplicate-label 2'],
  ['LEFT\nIF 0 GOTO E', 'not-the-blank 2'],
  ['# nothing', 'empty-program 1'],
  [`LEFT\nERASE A BLOCK [${'9'.repeat(400)}]`, 'too-large 2'],
])('reports %j', (text, problem) => expect(problems(text)).toEqual([problem]));

test('MOVE BLOCK RIGHT also moves symbols that only the input has', () => {
  const { tapes } = run('RIGHT TO NEXT BLANK\nMOVE BLOCK RIGHT', 'pqp,r');
  expect(tapes).toEqual([{ cells: 'pqpr', head: -2 }]);
});

test('each flattened instruction keeps the line of its macro', () => {
  const text = 'LEFT\n[A] RIGHT TO NEXT BLANK [2]\nGOTO A';
  const { instructions } = programOf('post-turing', text) as PostTuringProgram;
  expect(instructions.map(({ line }) => line)).toEqual([1, 2, 2, 2, 2, 2, 2, 3]);
  expect(run(text, '1').message).toContain('for ever through lines 2-3');
});

test.each([
  ['RIGHT', 'the head is 1 cell too far right'],
  ['LEFT [2]', 'the head is 2 cells too far left'],
  ['RIGHT [2]\nPRINT B\nRIGHT [2]\nPRINT 1', 'two blocks, not one'],
  ['PRINT M\nPRINT B', 'line 1 names the symbol M'],
])('%j computes the identity on 3, but not strictly', (text, why) => {
  const exercise = 'title: t\nmachine: post-turing\ngiven: { args: [3] }\nexpect: { value: 3 }';
  expect(judgeText(exercise, text).verdict).toBe('pass');
  const strict = judgeText(`${exercise}\noptions: { strict: true }`, text);
  expect(strict.counterexample?.message).toContain(why);
});

test('refuses options and inputs that contradict the alphabet', () => {
  expect(() => run('LEFT', '', { alphabet: 'AB' })).toThrow('cannot also be in the alphabet');
  expect(() => run('LEFT', '', { alphabet: 'aa' })).toThrow('must not repeat');
  expect(() => run('LEFT', 'abc', { alphabet: 'ab' })).toThrow('no symbol "c"');
  expect(() => run('LEFT', '10000001')).toThrow('longer than the limit');
});

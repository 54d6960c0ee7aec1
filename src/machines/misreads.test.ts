/** Files that could pass for another program. Each is read as it is meant, or gets a word about it. */
import { parse, runText } from '../../test/support/in-memory';

const lines = (text: string) => text.replaceAll(' / ', '\n');
const problems = (machine: string, text: string) =>
  parse(machine, lines(text)).diagnostics.map(
    ({ severity, code, line }) => `${severity} ${code} ${line}`,
  );

test.each([
  '<q0,1,1,R,q0> / <q0,_,1,R,h>',
  '[q0, 1, 1, R, q0] / [q0, _, 1, R, h]',
  '{q0,1,1,R,q0}, / {q0,_,1,R,h}',
  '(q0 1 1 R q0) / (q0 _ 1 R h)',
  '(q_{0},1,1,R,q_{0}), / (q_{0},_,1,R,h).',
  'q0,1,1,R,q0. / q0,_,1,R,h.',
  'q0: 1 1 R q0, / q0: _ 1 R h',
  'δ(q0,1) = (q0,1,R), / δ(q0,_) = (h,1,R).',
  'blank = B / q0 1 1 R q0 / q0 B 1 R h',
  'Blank symbol: B / q0 1 1 R q0 / q0 B 1 R h',
  'Start state = a / q0 1 0 R h / a 1 1 R a / a _ 1 R h',
  '0 1 1 r %1 / %1 1 1 r %2 / %2 _ 1 r halt / %3 is a comment',
  // In these the signs belong to the names.
  '(a) 1 1 r (a) / (a) _ 1 r (h)',
  'a 1 1 r a. / a. 1 1 r b: / b: _ 1 r h',
  'start = = r h / start 1 1 r start / start _ 1 r h',
])('the Turing program %j adds a mark in three steps', (text) => {
  expect(problems('turing', text)).toEqual([]);
  expect(runText('turing', lines(text), { args: '1' })).toMatchObject({ value: '2', steps: 3 });
});

test.each([
  ['turing', 'q0 1 R q0 / q0 * S q1', 'error ambiguous-move 2'],
  ['turing', 'q0 1 r q0 / q0 * L q1', 'warning ambiguous-move 1'],
  ['turing', 'q0 1 D q0 / q0 * I q1', 'warning ambiguous-move 2'],
  ['turing', '1 1 1 R / 1 * 2 1', 'error bad-order 1'],
  ['turing', 'q0 a q1 a R / q1 a q0 b L', 'error bad-order 1'],
  ['turing', 'q0 1 1 R q0; q0 _ 1 R h', 'warning instruction-in-comment 1'],
  ['turing', 's 1 1 R q0 / q0 1 0 R h', 'warning other-start 1'],
  ['turing', 'q0 1 1 R q0 / q0 B 1 R h', 'warning not-the-blank 2'],
  ['turing', 'q0 1 1 R Q1 / q1 1 0 R h', 'warning similar-state 1'],
  ['turing', 'q0 1 1 R q₁ / q1 1 0 R h', 'warning similar-state 1'],
  ['turing', 'blank B / q0 B 1 R h', 'error bad-rule 1'],
  ['turing', 'Start state is q1 / q0 1 1 R h / q1 1 1 R h', 'error bad-rule 1'],
  ['post', '1. -> - 3 / 2. stop / 3. stop', 'error bad-target 1'],
  ['post', '1. -> (go to 3) / 2. stop / 3. stop', 'error bad-target 1'],
  ['post', 'Move left / V / !', 'error unknown-instruction 1'],
  ['post', 'set mark / !', 'error unknown-instruction 1'],
  ['post', 'влево / V / !', 'error unknown-instruction 1'],
  ['post', 'if mark ? jump 2 : jump 1 / !', 'error unknown-instruction 1'],
  ['post', '-- > 2 / !', 'error unknown-instruction 1'],
  ['post-turing', 'Mark / RIGHT', 'error unknown-instruction 1'],
  ['p2', 'DID / R', 'error unknown-instruction 1'],
  ['s', 'Y <- X % 2', 'error unknown-instruction 1'],
  ['s', 'Y <- X1 // X2 # half', 'error unknown-instruction 1'],
  ['s', 'Y <- X / Y <- l', 'warning unset-variable 2'],
])('%s: %j gets the %s', (machine, text, problem) => {
  expect(problems(machine, text)).toEqual([problem]);
});

test.each([
  ['turing', 'q0 1 1 R R / R 1 1 R q0'],
  ['turing', 'q0 1 1 R h ; q0 goes to h now'],
  ['post', 'Add one on the left / <- / V / !'],
  ['post', '1. -> (step 1 of 2) / 2. <- 3 - 3 / 3. stop'],
  ['s', 'Y <- X % the input / Z <- X // x / N <- Z / Y <- N'],
])('%s: %j needs no word', (machine, text) => {
  expect(problems(machine, text)).toEqual([]);
});

test('a macro of S can be called %', () => {
  const text = 'MACRO V <- W % U # not really / V <- U / END / Y <- X1 % X2 % the rest';
  expect(runText('s', lines(text), { args: '7,4' }).value).toBe('4');
});

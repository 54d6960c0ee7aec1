import { judgeText } from '../../test/support/in-memory';

const exercise = (machine: string, variables: string, args: string, rest: string) =>
  `title: T\nmachine: ${machine}\nfor: ${variables}\ngiven: { args: ${args} }\n${rest}`;
const failsAt = (yaml: string, program: string) =>
  judgeText(yaml, program, { prove: false }).counterexample?.variables;

/** The identity, in 3x + 2 steps. */
const IDENTITY = 'REMOVE R1 TO R0';

test.each([
  ['nat', 'expect: [{ when: x = 777, value: 0 }, { value: x }]', '777'],
  ['500..', 'expect: [{ when: x + 1 = 7770, value: 0 }, { value: x }]', '7769'],
  ['nat', 'expect:\n  value: min(x, 10^9)', '1000000001'],
  ['nat', 'functions:\n  f(n): if(n = 4321, 0, n)\nexpect: { value: f(x) }', '4321'],
  ['nat', 'expect: { value: x }\nlimits: { steps: 2 * x + 100000 }', '99999'],
])('for x in %s, a number in %j leads to x = %s', (domain, rest, x) => {
  expect(failsAt(exercise('ram', `{ x: ${domain} }`, '[x]', rest), IDENTITY)).toEqual({ x });
});

test('the other variables are tried at their least', () => {
  const rest = 'expect: [{ when: y = 3 * x + 500, value: x + 1 }, { value: x }]';
  const yaml = exercise('ram', '{ x: nat, y: nat }', '[x, y]', rest);
  expect(failsAt(yaml, IDENTITY)).toEqual({ x: '0', y: '500' });
});

test('a number is also tried as the length of a word', () => {
  const rest = 'expect: { accept: len(w) != 401 }';
  const yaml = exercise('turing', '{ w: { word: ab, length: 3.. } }', '[w]', rest);
  expect(failsAt(yaml, 'q0 * * S accept')?.w).toHaveLength(401);
});

test('a number in a recursive function is tried too', () => {
  const yaml = exercise('recursive', '{ x: nat }', '[x]', 'expect: { value: x }');
  const atMost5000 = `pd(0) = 0
pd(y + 1) = y
sub(x, 0) = x
sub(x, y + 1) = pd(sub(x, y))
f(x) = sub(x, sub(x, 5000))`;
  expect(failsAt(yaml, atMost5000)).toEqual({ x: '5001' });
});

test('a number too large for the exercise or the tape fails no right program', () => {
  const rest = `functions:
  same(n): if(n = 0, 0, 1 + same(n - 1))
expect:
  value: same(x) + 1
limits: { steps: 10^12 + 50000 }`;
  const yaml = exercise('post', '{ x: nat }', '[x]', rest);
  expect(judgeText(yaml, '1. <- 2\n2. V 3\n3. stop').verdict).toBe('pass');
});

import { sourceOf, suiteOf } from '../../test/support/in-memory';
import { judge } from '../judge/judge';

function failsAt(machine: string, body: string, program: string, seed: string) {
  const yaml = `title: T\nmachine: ${machine}\n${body.replaceAll(' / ', '\n')}`;
  return judge(suiteOf(yaml, seed), sourceOf(program), { prove: false }).counterexample?.variables;
}

const WORDS = 'for: { u: { word: ab }, v: { word: ab } } / given: { tape: $u c $v }';
const ACCEPT = 'q0 * * S accept';

describe.each(['0', '1', '2'])('with the seed %s', (seed) => {
  test('four numbers are tried equal', () => {
    const body =
      'for: { a: nat, b: nat, c: nat, d: nat } / given: { args: [a, b, c, d] } / expect: [{ when: 3 < a = b = c = d, value: 0 }, { value: a }]';
    expect(failsAt('ram', body, 'REMOVE R1 TO R0', seed)).toEqual({
      a: '4',
      b: '4',
      c: '4',
      d: '4',
    });
  });

  test('two words are tried equal, and shrink together', () => {
    const body = `${WORDS} / expect: { accept: u != v or len(u) < 7 }`;
    const { u, v } = failsAt('turing', body, ACCEPT, seed)!;
    expect([u.length, v]).toEqual([7, u]);
  });

  test('and one the reverse of the other', () => {
    const body = `${WORDS} / expect: { accept: u != reverse(v) or u = v or len(u) < 7 }`;
    const { u, v } = failsAt('turing', body, ACCEPT, seed)!;
    expect([...v].reverse().join('')).toBe(u);
  });

  test.each(['a = b * b', 'b * b = a', 'b > 0 and a = (b * b * b)/b'])('%s is solved', (where) => {
    const body = `for: { a: nat, b: nat } / where: ${where} / given: { args: [a, b] } / expect: [{ when: b > 8, value: 0 }, { value: a }]`;
    expect(failsAt('ram', body, 'REMOVE R1 TO R0', seed)).toEqual({ a: '81', b: '9' });
  });
});

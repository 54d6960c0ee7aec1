import fc from 'fast-check';
import type { Value } from '../model/value';
import { formatCells } from '../text/tape-syntax';
import { evaluate } from './evaluate';
import { parseExpression } from './parser';
import { expandPattern, parsePattern } from './pattern';

type Values = Record<string, Value>;

const valueOf = (text: string, values: Values = {}) =>
  evaluate(parseExpression(text), new Map(Object.entries(values)), new Map());

function tapeOf(text: string, values: Values = {}, blanks: string[] = []) {
  const pattern = parsePattern(text, blanks, Object.keys(values));
  const context = { functions: new Map(), blanks };
  return formatCells(expandPattern(pattern, new Map(Object.entries(values)), context));
}

const failing = (code: string) => expect.objectContaining({ code });

describe('expressions', () => {
  test.each<[string, Value]>([
    ['1 + 2 * 3', 7n],
    ['10 - 3 - 2', 5n],
    ['-2^2', -4n],
    ['2^3^2', 512n],
    ['0^0', 1n],
    ['(-1)^(10^30 + 1)', -1n],
    ['-7 / 2', -4n],
    ['-7 % 2', 1n],
    ['2^64 + 1', 18446744073709551617n],
    ['1 < 2 < 3', true],
    ['3 > 2 > 2', false],
    ['not 1 = 2 and 2 ≥ 2', true],
    ['true or true and false', true],
    ['false and 1 / 0 = 0', false],
    ['if(1 > 0, 5, 1 / 0)', 5n],
    ['monus(3, 5)', 0n],
    ['gcd(12, 18)', 6n],
    ['lcm(4, 6)', 12n],
    ['min([4, 2, 9])', 2n],
    ['sum([])', 0n],
    ['sqrt(10^40 - 1)', 10n ** 20n - 1n],
    ['factorial(20)', 2432902008176640000n],
    ['fibonacci(90)', 2880067194370816120n],
    ['isprime(7919) and not isprime(561) and not isprime(1)', true],
    ['prime(0) * prime(4)', 22n],
    ["reverse('abc') + 'a'^2", 'cbaaa'],
    ["count('abaa', 'a')", 3n],
    ["take('abcd', 3) + drop('abcd', 3) + 'xyz'[1]", 'abcdy'],
    ['binary(10)', '1010'],
    ["binary('0011')", 3n],
    ["bijective('zzxy', 'xyz')", 113n],
    ["bijective(113, 'xyz')", 'zzxy'],
    ['blocks([0, 2], 2)', '1__111'],
    ['code(1, 0, 2)', 2n ** 2n * 3n * 5n ** 3n],
    ['code_dec(1, 2)', 60n * 3n * 25n],
  ])('%s', (text, value) => expect(valueOf(text)).toEqual(value));

  test('/ rounds down and % is what it leaves', () => {
    const divisors = fc.bigInt().filter((b) => b !== 0n);
    const property = fc.property(fc.bigInt(), divisors, (a, b) => {
      const [q, r] = [valueOf('a / b', { a, b }), valueOf('a % b', { a, b })] as bigint[];
      return q * b + r === a && (b > 0n ? r >= 0n && r < b : r <= 0n && r > b);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    ['2 n', 'syntax'],
    ['1 +', 'syntax'],
    ['1.5', 'syntax'],
    ['2 ** 3', 'syntax'],
    ['process.exit(1)', 'syntax'],
    ['0011', 'leading-zero'],
    ['1 / 0', 'division-by-zero'],
    ["'1' = 1", 'wrong-type'],
    ['1 and true', 'wrong-type'],
    ['2^-1', 'negative'],
    ['2^2^2^2^2^2', 'too-large'],
    ["'a'^1000000000", 'too-large'],
    ['factorial(10^9)', 'too-large'],
    ['prime(10^9)', 'too-large'],
    [`${'('.repeat(500)}1${')'.repeat(500)}`, 'too-large'],
  ])('%.20s is refused as %s', (text, code) => expect(() => valueOf(text)).toThrow(failing(code)));
});

describe('tape patterns', () => {
  test.each<[string, Values, string]>([
    ['1^(n+1) _ 1', { n: 2n }, '111_1'],
    ['a^nb^n', { n: 2n }, 'aabb'],
    ['1^n_1', { n: 2n }, '11_1'],
    ['(ab)^n c^0', { n: 3n }, 'ababab'],
    ['((a b^2)^2 c)^2', {}, 'abbabbcabbabbc'],
    ['1^{n + 1}', { n: 1n }, '11'],
    ['$w # $(reverse(w))', { w: 'ab' }, 'ab#ba'],
    ['$n', { n: 12n }, '12'],
    ['\\( \\^ \\$ \\_', {}, '(^$\\_'],
  ])('%s', (text, values, tape) => expect(tapeOf(text, values)).toBe(tape));

  test('0 is a blank only where the machine says so', () => {
    expect([tapeOf('101', {}, ['0']), tapeOf('101')]).toEqual(['1_1', '101']);
  });

  test.each([
    ['1^n+1', 'syntax'],
    ['1[1]1', 'syntax'],
    ['(ab', 'syntax'],
    ['1^(n - 5)', 'negative'],
    ['1^1000000000', 'too-large'],
    ['((ab)^2000)^2000', 'too-large'],
  ])('%s is refused as %s', (text, code) => {
    expect(() => tapeOf(text, { n: 1n })).toThrow(failing(code));
  });
});

test('sequences and RAM instructions are coded as products of prime powers', () => {
  expect(valueOf('code(0, 2, 4)')).toBe(2n * 3n ** 3n * 5n ** 5n);
  const codes = ['code_inc(2)', 'code_dec(1, 3)', 'code_goto(7)', 'code()', 'code(1000, 0)'];
  expect(codes.map((code) => valueOf(`decode(${code})`))).toEqual([
    [0n, 2n],
    [1n, 1n, 3n],
    [2n, 7n],
    [],
    [1000n, 0n],
  ]);
  for (const number of [0, 10])
    expect(() => valueOf(`decode(${number})`)).toThrow('code of a sequence');
});

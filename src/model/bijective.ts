/** Words as numbers in bijective base n: the i-th symbol is the digit i, and the empty word is 0. */

/** Longer words are split in halves, since digit by digit the time grows with the square. */
const SHORT_WORD = 64;

/** In base 1 the word is `number` symbols long, so callers bound the number first. */
export function toBijective(number: bigint, alphabet: readonly string[]): string {
  if (alphabet.length === 1) return alphabet[0].repeat(Number(number));
  const base = BigInt(alphabet.length);
  const digits: string[] = [];
  for (let rest = number; rest > 0n; rest = (rest - 1n) / base) {
    digits.push(alphabet[Number((rest - 1n) % base)]);
  }
  return digits.reverse().join('');
}

function valueOf(digits: readonly number[], from: number, to: number, base: bigint): bigint {
  if (to - from > SHORT_WORD) {
    const middle = (from + to) >> 1;
    const high = valueOf(digits, from, middle, base);
    return high * base ** BigInt(to - middle) + valueOf(digits, middle, to, base);
  }
  let number = 0n;
  for (let at = from; at < to; at++) number = number * base + BigInt(digits[at]);
  return number;
}

/** Nothing if the word has a symbol outside the alphabet. */
export function fromBijective(word: string, alphabet: readonly string[]): bigint | undefined {
  const digits = [...word].map((symbol) => alphabet.indexOf(symbol) + 1);
  if (digits.includes(0)) return undefined;
  return valueOf(digits, 0, digits.length, BigInt(alphabet.length));
}

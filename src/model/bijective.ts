/** Words as numbers in bijective base n: the i-th symbol is the digit i, and the empty word is 0. */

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

/** Nothing if the word has a symbol outside the alphabet. */
export function fromBijective(word: string, alphabet: readonly string[]): bigint | undefined {
  const base = BigInt(alphabet.length);
  let number = 0n;
  for (const symbol of word) {
    const digit = alphabet.indexOf(symbol) + 1;
    if (digit === 0) return undefined;
    number = number * base + BigInt(digit);
  }
  return number;
}

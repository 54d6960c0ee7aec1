/** Splits a line of any notation into the pieces that an edit can change. */
import type { Vocabulary } from '../model/machine';

export interface Token {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** An XML tag, a name, a number, an arrow or comparison, or any other single character. */
const TOKEN = /<[/?]?[a-z][^<>]*>|&#?\w+;|[\p{L}_][\p{L}\p{N}_]*['′]*|\d+|<-|->|=>|[!<>:]=|\S/gu;
/** Tags and punctuation only hold a line together, so nothing is gained by putting them elsewhere. */
const STRUCTURE = /^([()[\]{},;:.'"]|<.+>|&#13;)$/;
/** What numbers a line, as "12." does. */
export const LINE_NUMBER = /^\s*\d+[.:)]\s/;

export const isNumber = (token: string): boolean => /^\d+$/.test(token);

/** A name that is only words of the machine run together, as "RRL" is, stands for those words. */
function pieces(token: string, words: readonly string[]): string[] {
  const letters = token.match(/.['′]*/gu)!;
  return letters.every((letter) => words.includes(letter)) ? letters : [token];
}

export function tokensOf(
  code: string,
  { words = [], keywords = [], compact }: Vocabulary,
): Token[] {
  const start = LINE_NUMBER.exec(code)?.[0].length ?? 0;
  const tokens: Token[] = [];
  for (const { 0: whole, index } of code.matchAll(compact?.test(code) ? /\S/g : TOKEN)) {
    if (index < start || STRUCTURE.test(whole) || keywords.includes(whole)) continue;
    let to = index;
    for (const text of pieces(whole, words))
      tokens.push({ text, from: to, to: (to += text.length) });
  }
  return tokens;
}

/** The token with a number one higher or lower. In a name each digit is one too: I12 gives I22. */
export function neighbours(token: string): string[] {
  const numbers = [...token.matchAll(/\d+/g), ...(isNumber(token) ? [] : token.matchAll(/\d/g))];
  return numbers.flatMap(({ 0: digits, index }) =>
    [BigInt(digits) - 1n, BigInt(digits) + 1n]
      .filter((number) => number >= 0n)
      .map((number) => token.slice(0, index) + number + token.slice(index + digits.length)),
  );
}

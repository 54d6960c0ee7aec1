/** The words of P'' and P'. Spaces between them are optional. */
import type { Action } from './instruction';

export type Token = { readonly length: number } & (
  | { readonly kind: 'action'; readonly action: Action; readonly mark?: string }
  | { readonly kind: 'jump'; readonly onBlank: boolean; readonly mark: string }
  | { readonly kind: 'to-blank'; readonly action: 'R' | 'L' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'bracket'; readonly bracket: string }
  | { readonly kind: 'power'; readonly count: number }
);

export const MAX_NAME_LENGTH = 64;

/** The source of a pattern for a name, such as `copy`, `K_L` or `T+`. */
export const NAME = String.raw`\p{L}[\p{L}\d_]{0,${MAX_NAME_LENGTH - 3}}[+\-'□⁺⁻]{0,2}`;

const MARK = String.raw`_?(\d+)|([₀-₉]+)|_\{([\d, ]+)\}`;
const LAMBDA = new RegExp(String.raw`(?:\\?lambda|[λΛ\\]|𝜆)(?:${MARK})?`, 'uy');
const JUMP = new RegExp(String.raw`(R[\u0304\u0305]|~R|R)(?:${MARK})`, 'uy');
const TO_BLANK = /([RL]) ?[□☐◻]/y;
const ACTION = /r'|[rRL]/y;
const BRACKET = /[()[\]]/y;
const POWER =
  /\^\s*(?:(\d+|n(?:[+-]\d+)?)|[{(]\s*(\d+|n(?:\s*[+-]\s*\d+)?)\s*[})])|([⁰¹²³⁴-⁹]+|ⁿ(?:[⁺⁻][⁰¹²³⁴-⁹]+)?)/y;

/** Subscripts and superscripts as plain characters, without spaces. */
const plain = (groups: readonly (string | undefined)[]): string =>
  groups.join('').normalize('NFKC').replaceAll('−', '-').replaceAll(' ', '');

function builtInAt(text: string, at: number, n: number): Token | undefined {
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  let found;
  if ((found = match(BRACKET))) return { kind: 'bracket', bracket: found[0], length: 1 };
  if ((found = match(LAMBDA))) {
    const mark = plain(found.slice(1)) || undefined;
    return { kind: 'action', action: 'λ', mark, length: found[0].length };
  }
  if ((found = match(JUMP))) {
    const mark = plain(found.slice(2));
    return { kind: 'jump', onBlank: found[1] !== 'R', mark, length: found[0].length };
  }
  if ((found = match(TO_BLANK))) {
    return { kind: 'to-blank', action: found[1] as 'R' | 'L', length: found[0].length };
  }
  if ((found = match(ACTION))) {
    return { kind: 'action', action: found[0] as Action, length: found[0].length };
  }
  if ((found = match(POWER))) {
    const power = plain(found.slice(1));
    const count = power.startsWith('n') ? n + Number(power.slice(1)) : Number(power);
    return { kind: 'power', count, length: found[0].length };
  }
  return undefined;
}

/** The longest word at this place. A defined name goes before a built-in one of the same length. */
export function tokenAt(
  text: string,
  at: number,
  names: ReadonlyMap<string, unknown>,
  longestName: number,
  n: number,
): Token | undefined {
  const builtIn = builtInAt(text, at, n);
  const most = Math.min(longestName, text.length - at);
  for (let length = most; length >= (builtIn?.length ?? 1); length--) {
    const name = text.slice(at, at + length);
    if (names.has(name)) return { kind: 'name', name, length };
  }
  return builtIn;
}

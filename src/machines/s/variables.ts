/** Inputs X1, X2, ..., the output Y, and locals: Z1, Z2, ... or any other letter. */
import type { RegisterConvention } from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import { latinLetters } from '../../text/typography';
import { compareText, quoted } from '../../text/words';

/** A name in capitals, whatever its look-alike letters and subscripts. */
export function nameKey(name: string): string {
  return latinLetters(latinLetters(name.normalize('NFKC')).toUpperCase()).replace(/_(?=\d)/, '');
}

/** The one spelling of a variable, if the name is one. The letter O is left to mean 0. */
export function registerName(name: string): string | undefined {
  const [, letter, digits, primes] = /^([A-NP-Z])(\d{0,9})('*)$/.exec(nameKey(name)) ?? [];
  if (letter === undefined) return undefined;
  const index = digits === '' ? 1 : Number(digits);
  if (letter === 'Y' && !primes) return index === 1 ? 'Y' : undefined;
  if (letter === 'X' && !primes && index === 0) return undefined;
  return index === 1 && !'XZ'.includes(letter) ? letter + primes : letter + index + primes;
}

/** Throws a `Mistake` if the name is no variable. */
export function variable(name: string): string {
  const register = registerName(name);
  if (register !== undefined) return register;
  const hint = 'The inputs are X1, X2, ..., the output is Y, and the locals are Z1, Z2, ...';
  throw new Mistake('bad-variable', `There is no variable ${quoted(name)}.`, hint);
}

export function isLocal(register: string): boolean {
  return !/^(X\d+|Y)$/.test(register);
}

/** Each use of a macro has locals of its own: those of the third use are Z1#3, Z2#3, ... */
export function localOfUse(register: string, use: number): string {
  return `${register}#${use}`;
}

function sortKey(register: string): string {
  const [name, use = ''] = register.split('#');
  const group = isLocal(name) ? 'b' : 'a';
  return use.padStart(9, '0') + group + name.replace(/\d+/, (index) => index.padStart(9, '0'));
}

export const CONVENTION: RegisterConvention = {
  argument: (index) => `X${index + 1}`,
  result: 'Y',
  compare: (a, b) => compareText(sortKey(a), sortKey(b)),
};

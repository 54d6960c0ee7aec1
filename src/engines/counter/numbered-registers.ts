/** The registers R0, R1, ... of RAM and URM. */
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import { grouped } from '../../text/words';
import type { RegisterConvention } from './listing';

export const MAX_REGISTER = 1_000_000;

/** Throws a `Mistake` past the limit. */
export function registerNumber(digits: string): number {
  if (Number(digits) <= MAX_REGISTER) return Number(digits);
  const message = `Register numbers go up to the limit of ${grouped(MAX_REGISTER)}.`;
  throw new Mistake(TOO_LARGE, message, 'Use a smaller number.');
}

export function numberedRegisterName(name: string, first: number): string | undefined {
  const number = Number(/^R_?(\d+)$/i.exec(name.normalize('NFKC'))?.[1]);
  return number >= first && number <= MAX_REGISTER ? `R${number}` : undefined;
}

export function numberedConvention(firstArgument: number, result: number): RegisterConvention {
  return {
    argument: (index) => `R${firstArgument + index}`,
    result: `R${result}`,
    compare: (a, b) => Number(a.slice(1)) - Number(b.slice(1)),
  };
}

/** What the tests of the register machines share. */
import fc from 'fast-check';
import type { Options } from '../../src/model/machine';
import { parse } from './in-memory';

/** Mostly small, but also near one another where doubles stop being exact, and far beyond. */
export const contents = fc.oneof(
  { weight: 4, arbitrary: fc.bigInt(0n, 4n) },
  { weight: 6, arbitrary: fc.bigInt(0n, 60n) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(fc.constantFrom(2n ** 51n, 2n ** 53n, 10n ** 30n), fc.bigInt(-20n, 20n))
      .map(([base, offset]) => base + offset),
  },
);

/** Each diagnostic as "line:code". */
export function problemsOf(machine: string, text: string, options: Options = {}) {
  return parse(machine, text, options).diagnostics.map(({ line, code }) => `${line}:${code}`);
}

export function named(names: string[], values: (bigint | string)[]) {
  return Object.fromEntries(names.map((name, index) => [name, String(values[index])]));
}

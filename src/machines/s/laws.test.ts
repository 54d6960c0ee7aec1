import fc from 'fast-check';
import { type NaiveOutcome, describeLaws } from '../../../test/support/laws';
import { contents, named } from '../../../test/support/registers';

const NAMES = ['X1', 'X2', 'Y'];

/** In the text, V and W stand for variables and L for a label. A jump returns true. */
type Kind<T> = [text: string, effect: (held: T[], v: number, w: number) => unknown];
type Line<T> = [label: string, kind: Kind<T>, v: number, w: number, target: string];

const ON_NUMBERS: Kind<bigint>[] = [
  ['V <- V + 1', (held, v) => held[v]++],
  ['V <- V - 1', (held, v) => held[v] > 0n && held[v]--],
  ['IF V != 0 GOTO L', (held, v) => held[v] !== 0n],
  ['IF V = 0 GOTO L', (held, v) => held[v] === 0n],
  ['GOTO L', () => true],
  ['V <- 0', (held, v) => (held[v] = 0n)],
  ['V <- W', (held, v, w) => (held[v] = held[w])],
];

const ON_WORDS: Kind<string>[] = [
  ['V <- aV', (held, v) => (held[v] = `a${held[v]}`)],
  ['V <- V-', (held, v) => (held[v] = held[v].slice(0, -1))],
  ['IF V ENDS a GOTO L', (held, v) => held[v].endsWith('a')],
  ['V <- bV', (held, v) => (held[v] = `b${held[v]}`)],
  ['IF V ENDS b GOTO L', (held, v) => held[v].endsWith('b')],
  ['IF V != 0 GOTO L', (held, v) => held[v] !== ''],
  ['IF V = 0 GOTO L', (held, v) => held[v] === ''],
  ['GOTO L', () => true],
  ['V <- 0', (held, v) => (held[v] = '')],
  ['V <- W', (held, v, w) => (held[v] = held[w])],
];

function naive<T extends bigint | string>(
  lines: Line<T>[],
  start: T[],
  budget: number,
): NaiveOutcome {
  const held = [...start];
  let [at, steps] = [0, 0];
  for (; lines[at] && steps < budget; steps++) {
    const [, [, effect], v, w, target] = lines[at++];
    if (effect(held, v, w) === true) at = lines.findIndex(([label]) => label === target);
  }
  return { halt: lines[at] ? 'unknown' : 'stop', steps, registers: named(NAMES, held) };
}

function spell<T>([label, [text], v, w, target]: Line<T>) {
  const parts: Record<string, string> = { V: NAMES[v], W: NAMES[w], L: target };
  return `[${label}] ${text.replace(/[VWL]/g, (letter) => parts[letter])}`;
}

function trials<T extends bigint | string>(
  kinds: Kind<T>[],
  content: fc.Arbitrary<T>,
  options = {},
) {
  const kind = fc.constantFrom(...kinds, ...kinds.slice(0, 3));
  const line = fc.tuple(
    fc.constantFrom(...'ABCD'),
    kind,
    fc.nat(2),
    fc.nat(2),
    fc.constantFrom(...'ABCDE'),
  );
  return fc
    .tuple(fc.array(line, { maxLength: 12, size: 'max' }), fc.tuple(content, content, content))
    .map(([lines, start]) => ({
      text: lines.map(spell).join('\n'),
      options,
      input: {
        registers: NAMES.map((name, at) => `${name}=${start[at] === '' ? '""' : start[at]}`).join(),
      },
      naive: (budget: number) => naive(lines, start, budget),
    }));
}

describeLaws('s', trials(ON_NUMBERS, contents), { numRuns: 200 });

const words = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 12 });
describeLaws('s', trials(ON_WORDS, words, { alphabet: 'ab' }), { name: 'S_n', numRuns: 200 });

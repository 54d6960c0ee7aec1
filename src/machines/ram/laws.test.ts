import fc from 'fast-check';
import { type NaiveOutcome, describeLaws } from '../../../test/support/laws';
import { contents, named } from '../../../test/support/registers';

type Line = [op: string, register: number, target: number];

const NAMES = ['R0', 'R1', 'R2', 'R3'];

function naive(lines: Line[], start: bigint[], budget: number): NaiveOutcome {
  const registers = [...start];
  let [at, steps] = [0, 0];
  for (; at < lines.length && steps < budget; steps++) {
    const [op, register, target] = lines[at++];
    if (op === 'INC') registers[register]++;
    else if (op === 'DEC' && registers[register] > 0n) registers[register]--;
    else at = target;
  }
  const halt = at === lines.length ? 'stop' : 'unknown';
  return { halt, steps, registers: named(NAMES, registers) };
}

const register = fc.nat(3);

const tangles = fc.integer({ min: 1, max: 10 }).chain((length) => {
  const line = fc.tuple(fc.constantFrom('INC', 'DEC', 'DEC', 'GO TO'), register, fc.nat(length));
  return fc.array(line, { minLength: length, maxLength: length });
});

const shifted = (lines: Line[], by: number) => lines.map(([op, r, to]): Line => [op, r, to + by]);
const inRow = (pieces: Line[][]) =>
  pieces.reduce((all, piece) => [...all, ...shifted(piece, all.length)], []);
const loop = (counter: number, body: Line[]): Line[] => [
  ['DEC', counter, body.length + 2],
  ...shifted(body, 1),
  ['GO TO', 0, 0],
];
const inc = (r: number): Line => ['INC', r, 0];

/** Loops in loops, among them ones that put back what they took, as multiplication does. */
function nests(depth: number): fc.Arbitrary<Line[]> {
  const single = fc
    .tuple(fc.constantFrom('INC', 'DEC'), register)
    .map(([op, r]): Line[] => [[op, r, 1]]);
  if (depth === 0) return single;
  const body = fc.array(nests(depth - 1), { maxLength: 3 }).map(inRow);
  return fc.oneof(
    single,
    fc.tuple(register, body).map(([r, lines]) => loop(r, lines)),
    fc
      .tuple(register, register, body)
      .map(([r, spare, lines]) =>
        inRow([loop(r, inRow([lines, [inc(spare)]])), loop(spare, [inc(r)])]),
      ),
  );
}

const spell = ([op, r, target]: Line, index: number) =>
  `${index}. ${op} ${op === 'INC' ? `R${r}` : op === 'DEC' ? `R${r}, ${target}` : target}`;

describeLaws(
  'ram',
  fc
    .tuple(fc.oneof(tangles, nests(3)), fc.array(contents, { minLength: 4, maxLength: 4 }))
    .map(([lines, start]) => ({
      text: lines.map(spell).join('\n'),
      input: { registers: start.map((value, index) => `R${index}=${value}`).join() },
      naive: (budget) => naive(lines, start, budget),
    })),
  { numRuns: 240 },
);

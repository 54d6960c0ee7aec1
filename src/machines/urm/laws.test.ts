import fc from 'fast-check';
import { type NaiveOutcome, describeLaws } from '../../../test/support/laws';
import { contents, named } from '../../../test/support/registers';

type Line = [kind: string, m: number, n: number, q: number];

const NAMES = ['R1', 'R2', 'R3', 'R4'];

function naive(lines: Line[], args: bigint[], budget: number): NaiveOutcome {
  const r = [0n, ...args];
  let [at, steps] = [1, 0];
  for (; lines[at - 1] && steps < budget; steps++) {
    const [kind, m, n, q] = lines[at++ - 1];
    if (kind === 'Z') r[m] = 0n;
    else if (kind === 'S') r[m]++;
    else if (kind === 'T') r[n] = r[m];
    else if (r[m] === r[n]) at = q;
  }
  return { halt: lines[at - 1] ? 'unknown' : 'stop', steps, registers: named(NAMES, r.slice(1)) };
}

const register = fc.integer({ min: 1, max: 4 });

const tangles = fc.integer({ min: 1, max: 10 }).chain((length) => {
  const kind = fc.constantFrom('Z', 'S', 'S', 'S', 'T', 'J', 'J', 'J');
  const line = fc.tuple(kind, register, register, fc.nat(length + 2));
  return fc.array(line, { minLength: length, maxLength: length });
});

const shifted = (lines: Line[], by: number) => lines.map(([k, m, n, q]): Line => [k, m, n, q + by]);
const inRow = (pieces: Line[][]) =>
  pieces.reduce((all, piece) => [...all, ...shifted(piece, all.length)], []);

/** Loops in loops that count one register up to another, from 0 or from where it is. */
function nests(depth: number): fc.Arbitrary<Line[]> {
  const single = fc
    .tuple(fc.constantFrom('Z', 'S', 'S', 'T'), register, register)
    .map(([kind, m, n]): Line[] => [[kind, m, n, 0]]);
  if (depth === 0) return single;
  const body = fc.array(nests(depth - 1), { maxLength: 3 }).map(inRow);
  const loops = fc.tuple(register, register, body, fc.boolean()).map(([m, n, lines, clears]) => {
    const head: Line[] = [
      ['J', m, n, lines.length + 4],
      ['S', m, 0, 0],
    ];
    const loop: Line[] = [...head, ...shifted(lines, 2), ['J', 1, 1, 1]];
    return clears ? inRow([[['Z', m, 0, 0]], loop]) : loop;
  });
  return fc.oneof(single, loops, loops);
}

const spell = ([kind, ...operands]: Line) =>
  `${kind}(${operands.slice(0, kind === 'J' ? 3 : kind === 'T' ? 2 : 1).join()})`;

describeLaws(
  'urm',
  fc
    .tuple(fc.oneof(tangles, nests(3)), fc.array(contents, { minLength: 4, maxLength: 4 }))
    .map(([lines, args]) => ({
      text: lines.map(spell).join('\n'),
      input: { args: args.join() },
      naive: (budget) => naive(lines, args, budget),
    })),
  { numRuns: 240 },
);

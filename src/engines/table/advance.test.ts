import fc from 'fast-check';
import { BLANK, runsOf, trim } from '../../model/tape';
import { advance } from './advance';
import { Cursor } from './cursor';
import { fuse } from './fuse';
import { type StepRule, buildTable } from './table';

const SYMBOLS = [BLANK, 'a', 'b'];
const STATES = 4;

const rule = fc.record({
  write: fc.constantFrom(...SYMBOLS),
  move: fc.constantFrom(-1 as const, 1 as const),
  next: fc.nat(STATES - 1),
  weight: fc.integer({ min: 1, max: 3 }),
  action: fc.constant(''),
});
const entries = STATES * SYMBOLS.length;

function stepNaively(rules: StepRule[], word: string[], steps: number) {
  const cells = [...new Array(steps).fill(BLANK), ...word, ...new Array(steps).fill(BLANK)];
  let [head, state, made] = [steps, 0, 0];
  while (made < steps) {
    const { write, move, next, weight } = rules[state * 3 + SYMBOLS.indexOf(cells[head])];
    cells[head] = write;
    head += move;
    state = next;
    made += weight;
  }
  return { made, state, position: head - steps, tape: trim({ runs: runsOf(cells), head }) };
}

test('long stretches, on runs or on plain cells, end where a naive stepper does', () => {
  const words = fc.array(fc.constantFrom(...SYMBOLS), { minLength: 1, maxLength: 30 });
  let long = 0;
  const property = fc.property(
    fc.array(rule, { minLength: entries, maxLength: entries }),
    words,
    fc.constantFrom(1, 1000),
    fc.integer({ min: 60_000, max: 90_000 }),
    (rules, pattern, times, maxSteps) => {
      const word = new Array(times).fill(pattern).flat();
      const table = buildTable({
        states: STATES,
        start: 0,
        symbols: ['a', 'b'],
        rule: (state, symbol) => rules[state * 3 + SYMBOLS.indexOf(symbol)],
      });
      const cursor = new Cursor();
      cursor.load(table, { runs: runsOf(word), head: 0 });
      advance(cursor, fuse(table), 40_000, maxSteps);
      if (cursor.operations > 20_000) long++;
      expect({
        made: cursor.steps,
        state: cursor.row / 3,
        position: cursor.position,
        tape: trim(cursor.tape(table)),
      }).toEqual(stepNaively(rules, word, cursor.steps));
    },
  );
  fc.assert(property, { seed: 7, numRuns: 40 });
  expect(long).toBeGreaterThan(10);
});

import fc from 'fast-check';
import { type NaiveOutcome, describeLaws } from '../../../test/support/laws';

type Line = [sign: string, first: number, second: number];

function naive(lines: Line[], cells: boolean[], start: number, budget: number): NaiveOutcome {
  const marks = new Set(cells.flatMap((marked, at) => (marked ? [at] : [])));
  let [head, number, steps] = [start, 1, 0];
  let halt: NaiveOutcome['halt'] = 'unknown';
  for (; steps < budget && halt === 'unknown'; steps++) {
    const [sign, first, second] = lines[number - 1];
    number = sign === '?' && marks.has(head) ? second : first;
    if (sign === '->' || sign === '<-') head += sign === '->' ? 1 : -1;
    else if (sign === 'stop') halt = 'stop';
    else if (sign !== '?' && marks.has(head) === (sign === 'V')) halt = 'crash';
    else if (sign === 'V') marks.add(head);
    else if (sign === 'X') marks.delete(head);
  }
  if (marks.size === 0) return { halt, steps, tapes: [{ cells: '', head: 0 }] };
  const [from, to] = [Math.min(...marks), Math.max(...marks)];
  const row = Array.from({ length: to - from + 1 }, (_, at) => (marks.has(from + at) ? '1' : '_'));
  return { halt, steps, tapes: [{ cells: row.join(''), head: head - from }] };
}

const programs = fc.integer({ min: 1, max: 10 }).chain((length) => {
  const target = fc.integer({ min: 1, max: length });
  const sign = fc.constantFrom('->', '->', '<-', '<-', '?', '?', '?', '?', 'V', 'X', 'stop');
  return fc.array(fc.tuple(sign, target, target), { minLength: length, maxLength: length });
});

const tapes = fc
  .array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 40 })), { minLength: 1, maxLength: 6 })
  .map((runs) => runs.flatMap(([marked, length]) => new Array<boolean>(length).fill(marked)));

const spell = ([sign, first, second]: Line, index: number) =>
  `${index + 1}. ${sign} ${sign === 'stop' ? '' : first} ${sign === '?' ? second : ''}`;

describeLaws(
  'post',
  fc.tuple(programs, tapes, fc.nat()).map(([lines, cells, place]) => {
    const head = place % cells.length;
    const tape = cells
      .map((marked) => (marked ? '1' : '_'))
      .map((cell, at) => (at === head ? `[${cell}]` : cell));
    return {
      text: lines.map(spell).join('\n'),
      input: { tapes: [tape.join('')] },
      naive: (budget) => naive(lines, cells, head, budget),
    };
  }),
  { numRuns: 1500 },
);

import fc from 'fast-check';
import { BLANK, runsOf } from '../../../model/tape';
import { Cursor } from '../cursor';
import { fuse } from '../fuse';
import { type Rule, type Table, WALL, type Wall, buildTable } from '../table';
import { close } from './closure';
import { methods } from './methods';
import { NGrams } from './n-grams';
import type { Side } from './side';
import { WordLists } from './word-lists';

const SEED = 20_260_101;
const SYMBOLS = [BLANK, 'a', 'b'];

const cellsUpTo = (symbols: number) =>
  fc
    .array(fc.tuple(fc.nat(symbols - 1), fc.oneof(fc.nat(3), fc.nat(40))), { maxLength: 5 })
    .map((runs) => runs.flatMap(([code, length]) => Array<number>(length).fill(code)));

describe.each<[string, () => Side]>([
  ['1-grams', () => new NGrams(1)],
  ['3-grams', () => new NGrams(3)],
  ['single cells', () => new WordLists(1, 2)],
  ['words of 2', () => new WordLists(2, 3)],
  ['words of 3', () => new WordLists(3, 2)],
])('%s', (_name, makeSide) => {
  const pushAll = (side: Side, cells: number[], from = side.blanks) =>
    cells.reduce((pattern, cell) => side.push(pattern, cell), from);

  test('give back the cells that were pushed, then blanks', () => {
    const property = fc.property(cellsUpTo(3), (cells) => {
      const side = makeSide();
      let patterns = new Set([pushAll(side, cells)]);
      for (const cell of [...cells.toReversed(), 0, 0, 0, 0, 0, 0, 0]) {
        const rests = new Set<number>();
        for (const each of patterns) {
          if (side.nearest(each) === cell) side.pop(each, (rest) => rests.add(rest));
        }
        patterns = rests;
      }
      return patterns.size > 0;
    });
    fc.assert(property, { seed: SEED, numRuns: 150 });
  });

  test('shorten a run to one with the same pattern', () => {
    const property = fc.property(cellsUpTo(3), fc.nat(2), fc.nat(60), (cells, cell, length) => {
      const side = makeSide();
      const base = pushAll(side, cells);
      const after = (count: number) => pushAll(side, Array(count).fill(cell), base);
      return after(side.shorten(length)) === after(length);
    });
    fc.assert(property, { seed: SEED, numRuns: 150 });
  });
});

/** The entries that a naive run meets at its start and after each move, or nothing if it halts. */
function naiveEntries(table: Table, cells: number[], start: number): Set<number> | undefined {
  const tape = new Map(cells.entries());
  if (table.wall) tape.set(table.wall.side === 'left' ? -1 : cells.length, table.codes.get(WALL)!);
  const entries = new Set<number>();
  for (let step = 0, head = start, state = 0, moved = true; step < 1500; step++) {
    const entry = state * table.symbols.length + (tape.get(head) ?? 0);
    const rule = table.rules[entry];
    if (moved) entries.add(entry);
    if (rule.halt) return rule.halt === 'never' ? entries : undefined;
    tape.set(head, table.codes.get(rule.write)!);
    head += rule.move;
    state = rule.next;
    moved = rule.move !== 0;
  }
  return entries;
}

const trials = fc
  .tuple(fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 3 }))
  .chain(([states, width]) => {
    const step = fc.record({
      write: fc.constantFrom(...SYMBOLS.slice(0, width)),
      move: fc.constantFrom(-1, 1, -1, 1, 0),
      next: fc.nat(states - 1),
    });
    const entries = states * width;
    return fc.record({
      states: fc.constant(states),
      width: fc.constant(width),
      steps: fc.array(step, { minLength: entries, maxLength: entries }),
      haltAt: fc.nat(entries - 1),
      halt: fc.constantFrom('stop', 'crash', 'stop', 'never'),
      wall: fc.option<Wall, undefined>(
        fc.record({
          side: fc.constantFrom('left', 'right'),
          bump: fc.constantFrom('stay', 'crash'),
        }),
        { nil: undefined, freq: 2 },
      ),
      before: cellsUpTo(width),
      after: cellsUpTo(width),
    });
  });

test('a closed set holds every entry that the run meets, whatever the method, tape and wall', () => {
  const proofs = methods().map(() => 0);
  let halting = 0;
  const cursor = new Cursor();
  const property = fc.property(
    trials,
    ({ states, width, steps, haltAt, halt, wall, before, after }) => {
      const rules = steps.map((step, entry): Rule => ({
        ...(entry === haltAt ? { halt } : step),
        weight: 1,
        action: '',
      }));
      const rule = (state: number, symbol: string) =>
        rules[state * width + SYMBOLS.indexOf(symbol)];
      const table = buildTable({ states, start: 0, symbols: SYMBOLS.slice(1, width), wall, rule });
      const cells = [...before, ...after, 0];
      const met = naiveEntries(table, cells, before.length);
      if (!met) halting++;
      cursor.load(table, {
        runs: runsOf(cells.map((code) => SYMBOLS[code])),
        head: before.length,
        wall: wall?.side,
      });
      return methods().every((method, index) => {
        const { entries } = close(
          table,
          fuse(table),
          cursor,
          method.patterns(table.symbols.length),
          400,
        );
        if (!entries) return true;
        proofs[index]++;
        return met !== undefined && [...met].every((entry) => entries.has(entry));
      });
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 400 });
  expect(Math.min(halting, ...proofs)).toBeGreaterThan(30);
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { programOf } from '../../../test/support/in-memory';

import type { Program } from '../../model/program';
import type { Frame, Input } from '../../model/run';
import { showState } from '../../text/show-state';
import { parseRuns } from '../../text/tape-syntax';
import { pathOf } from './path';
import { Replay } from './replay';
import { extentOf, rowsOf } from './space-time';

const SOLUTIONS = join(__dirname, '../../../solutions');

function replayOf(program: Program, input: Input) {
  const start = program.start(input);
  return new Replay(program, start, program.run(start, { steps: 10_000_000 }));
}

const onTape = (text: string, runs: string) =>
  replayOf(programOf('post', text), { kind: 'tapes', tapes: [parseRuns(runs)] });

const summary = ({ step, state, line, node, positions }: Frame) =>
  JSON.stringify([step, showState(state), line, node, positions]);

test.each([
  ['post', 'double.post', [3n]],
  ['turing', 'copy.tm', ['abba']],
  ['turing', 'palindromes-two-tapes.tm', ['abba']],
  ['post-turing', 'double.pt', [3n]],
  ['p2', 'double.p2', [3n]],
  ['s', 'multiplication.s', [2n, 3n]],
  ['ram', 'power.ram', [2n, 3n]],
  ['urm', 'product.urm', [2n, 3n]],
  ['recursive', 'factorial.rec', [3n]],
])('%s, %s: any frame is that of one plain trace', (machine, file, args) => {
  const program = programOf(machine, readFileSync(join(SOLUTIONS, machine, file)));
  const replay = replayOf(program, { kind: 'args', args });
  const plain = new Map<number, string>();
  for (const frame of replay.program.trace(replay.start, 0)) {
    if (frame.step > replay.length) break;
    plain.set(frame.step, summary(frame));
  }
  expect(plain.size).toBeGreaterThan(10);
  const agrees = (frame: Frame) => expect(summary(frame)).toBe(plain.get(frame.step));
  const steps = fc.sample(fc.constantFrom(...plain.keys()), { seed: 1, numRuns: 50 });
  for (const step of steps) expect(summary(replay.frameAt(step))).toBe(plain.get(step));
  [...replay.samples(7)].forEach(agrees);
});

describe('a sweep over two million marks', () => {
  const MARKS = 2_000_000;
  // Two steps for each cell, then the stop.
  const replay = onTape('1. <- 2\n2. ? 3 1\n3. stop', `1^${MARKS - 1} [1]`);

  test('makes a few hundred rows, in which the marks stay put and the head moves left', () => {
    const rows = [...rowsOf(replay)];
    expect([rows.length, rows[0].step, rows.at(-1)!.step]).toEqual([360, 0, 2 * MARKS + 1]);
    for (const { step, tapes } of rows) {
      expect(tapes[0].head + Math.min(MARKS, Math.ceil(step / 2))).toBe(0);
      expect(tapes[0].stretches).toEqual([{ symbol: '1', from: 1 - MARKS, to: 1 }]);
    }
    expect(extentOf(rows, 0)).toEqual({ from: -MARKS - 1, to: 2 });
  });

  test('is followed at its ends only, and says so', () => {
    expect(pathOf(replay)).toMatchObject({ complete: false, nodes: new Set([0, 1, 2]) });
  });

  test('can be stepped back through, past the frames that were kept', () => {
    for (let step = 1_000_000; step > 994_000; step -= 7)
      expect(replay.frameAt(step).positions).toEqual([-Math.ceil(step / 2)]);
  });
});

test('a row of very many runs is thinned, and keeps its share of marks', () => {
  const [{ tapes }] = rowsOf(onTape('1. stop', '11_'.repeat(20_000)));
  expect(tapes[0].stretches.length).toBeLessThanOrEqual(1000);
  const marks = tapes[0].stretches.reduce((sum, { from, to }) => sum + to - from, 0);
  expect(marks / 60_000).toBeCloseTo(2 / 3, 1);
});

test('a run that never ends is shown past its proof', () => {
  const replay = onTape('1. -> 1', '_');
  expect(replay.ending.halt).toBe('never');
  expect(replay.last.positions![0]).toBeGreaterThanOrEqual(replay.ending.steps + 60);
});

test('an instruction that crashes does not take its jump', () => {
  expect(pathOf(onTape('1. V 1', '1')).moves.size).toBe(0);
  expect(pathOf(onTape('1. V 1', '_')).moves).toEqual(new Map([[0, new Set([0])]]));
});

import fc from 'fast-check';
import { judgeText, programOf, runText } from '../../../test/support/in-memory';
import { describeFuzz } from '../../../test/support/laws';
import { named, problemsOf } from '../../../test/support/registers';
import type { CounterProgram } from '../../engines/counter/counter-program';

const pour = (from: number, at: number) => `DEC R${from}, ${at + 3}\nINC R0\nGO TO ${at}\n`;
const ADD3 = `MACRO add3\n${pour(1, 0)}${pour(2, 3)}${pour(3, 6)}END\n`;
/** y - 1 where x and y are positive. Otherwise it never stops. */
const LESS_ONE = `MACRO drain\n${pour(2, 0)}END\n0. DEC R1, 3\n1. drain*\n2. ZERO R3\n3. []*\n4. DEC R0, 3`;
const TIMES = 'DEC R1, 8\nDEC R2, 5\nINC R0\nINC R3\nGO TO 1\nDEC R3, 0\nINC R2\nGO TO 5';
const ALL_STEPS = Number.MAX_SAFE_INTEGER;

describe('small programs', () => {
  test('the identity takes 7 steps on 2, through these configurations', () => {
    const program = programOf('ram', pour(1, 0));
    const frames = [...program.trace(program.start({ kind: 'args', args: [2n] }), 0)];
    const shown = frames.map(({ state, node }) => [...state.registers.values(), node].join(''));
    expect(shown).toEqual(['020', '011', '112', '110', '101', '202', '200', '203']);
  });

  test('a program with macros stops with its value, or loops through an empty macro', () => {
    expect(runText('ram', LESS_ONE, { args: '2,4' })).toMatchObject({ halt: 'stop', value: '3' });
    expect(runText('ram', LESS_ONE, { args: '0' })).toMatchObject({ halt: 'never', line: 10 });
  });

  test('flattening moves the targets past and into the macros', () => {
    const { instructions, length } = programOf('ram', LESS_ONE) as CounterProgram;
    const targets = instructions.map((each) => ('target' in each ? each.target : '+'));
    expect(targets).toEqual([6, 4, '+', 1, 6, 4, 6]);
    expect(length).toBe(8);
  });

  test('the empty program stops at once with 0', () => {
    expect(runText('ram', '', { args: '5' })).toMatchObject({ halt: 'stop', steps: 0, value: '0' });
  });
});

describe('macros', () => {
  const NAMES = ['R0', 'R1', 'R2', 'R3', 'R4'];

  test.each<[string, (r: bigint[]) => bigint[]]>([
    ['ZERO R2', ([a, b, , d, e]) => [a, b, 0n, d, e]],
    ['REMOVE R1 TO R3', ([a, b, c, , e]) => [a, 0n, c, b, e]],
    ['MOVE R4 TO R0 USING R2', ([, b, , d, e]) => [e, b, 0n, d, e]],
    ['MMOVE 2 FROM R3.. TO R1..', ([a, , , d, e]) => [a, d, e, 0n, 0n]],
    ['ARGS R4, R3', ([, , , d, e]) => [0n, e, d, d, e]],
    ['add3(R4, R4, R0) → R1 USING R5..', ([a, , c, d, e]) => [a, 2n * e + a, c, d, e]],
    ['add3(R2) -> R2 USING R5..', (r) => r],
  ])('%s', (text, effect) => {
    const property = fc.property(
      fc.array(fc.bigInt(0n, 9n), { minLength: 5, maxLength: 5 }),
      (r) => {
        const registers = r.map((value, index) => `R${index}=${value}`).join();
        expect(runText('ram', ADD3 + text, { registers }).registers).toEqual(
          named(NAMES, effect(r)),
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test('a macro takes the steps of its instructions', () => {
    // Emptying 2 takes 2 * 2 + 1 steps, and moving 5 takes 3 * 5 + 1.
    expect(runText('ram', 'REMOVE R1 TO R2', { args: '5,2' }).steps).toBe(21);
  });

  test('a loop inside a macro is reported at the line that uses it', () => {
    const exercise =
      'title: t\nmachine: ram\nfor: {x: nat}\ngiven: {args: [x]}\nexpect: {value: 0}';
    const { counterexample } = judgeText(exercise, 'MACRO wait\nDEC R1, 0\nEND\nwait*');
    expect(counterexample).toMatchObject({ halt: 'never', line: 4 });
    expect(counterexample!.lastSteps[0].action).toBe('wait* (line 2: DEC R1, 0)');
  });
});

describe('large numbers', () => {
  test('a product of two six-digit numbers has its exact step count', () => {
    const [x, y] = [987_654n, 876_543n];
    expect(runText('ram', TIMES, { args: `${x},${y}` }, {}, ALL_STEPS)).toMatchObject({
      value: String(x * y),
      steps: Number(x * (7n * y + 3n) + 1n),
    });
  });

  test('a register stays exact as it passes 2^53', () => {
    const [x, y] = [2n ** 53n - 7n, 2n ** 51n + 1n];
    expect(
      runText('ram', pour(1, 0), { registers: `R0=${x},R1=${y}` }, {}, ALL_STEPS),
    ).toMatchObject({
      value: String(x + y),
      steps: Number(3n * y + 1n),
    });
  });

  test('a loop that is only long is not called endless', () => {
    const report = runText('ram', pour(1, 0), { args: String(10n ** 40n) }, {}, 3e15);
    expect(report).toMatchObject({ halt: 'unknown', steps: 3e15 });
    expect(report.registers).toEqual({
      R0: String(10n ** 15n),
      R1: String(10n ** 40n - 10n ** 15n),
    });
  });

  test('a trace can start, and skip, far into a run', () => {
    const program = programOf('ram', pour(1, 0));
    const start = program.start({ kind: 'args', args: [10n ** 12n] });
    const frames = program.trace(start, 3e9)[Symbol.iterator]() as Generator<unknown, void, number>;
    const at = (R0: bigint) => ({
      state: {
        registers: new Map([
          ['R0', R0],
          ['R1', 10n ** 12n - R0],
        ]),
      },
    });
    expect(frames.next().value).toMatchObject(at(10n ** 9n));
    expect(frames.next(3e11).value).toMatchObject(at(10n ** 11n));
  });
});

test.each([
  ['DEC R2, 0', 'repeats the same step for ever through line 1'],
  ['INC R1\nINC R1\nDEC R1, 4\nGO TO 0', 'lines 1-4: R1 only grows'],
  [
    'DEC R1, 4\nMOVE R1 TO R2 USING R3\nINC R0\nDEC R4, 5\nGO TO 6\nINC R1\nDEC R5, 0',
    'R0 only grows',
  ],
  ['INC R1\nMOVE R1 TO R2 USING R3\nGO TO 0', 'lines 1-3, from which no stop can be reached'],
])('says why %j never stops', (text, reason) => {
  expect(runText('ram', text, { args: '50' }).message).toContain(reason);
});

test.each([
  '0. DEC R1, 3\n1. INC R0\n2. GO TO 0',
  'Ann Lee\n0: dec r₁ 3 ; test\n1) incR_0\n2 goto0',
  'DЕС ℛ1,3\n\nINC R 0\nGOTO 0 // back',
])('reads %j', (text) =>
  expect(runText('ram', text, { args: '4' })).toMatchObject({ value: '4', steps: 13 }),
);

const doubling = Array.from({ length: 40 }, (_, n) => `MACRO m${n + 1}\nm${n}\nm${n}\nEND\n`);
const chain = Array.from({ length: 101 }, (_, n) => `MACRO m${n + 1}\nm${n}\nEND\n`);

test.each([
  ['1:unknown-instruction', 'INK R0\nINC R0'],
  ['1:unknown-instruction', 'copy R1 to R2\nINC R0'],
  ['1:unknown-instruction', 'twice*\nINC R0'],
  ['1:unknown-instruction', 'twise\nMACRO twice\nEND'],
  ['2:unknown-instruction', 'INC R0\nSTOP'],
  ['1:bad-instruction', 'DEC R1'],
  ['1:bad-instruction', 'INC 1'],
  ['3:bad-instruction', 'MACRO f\nEND\nf(R1) -> R0'],
  ['1:bad-number', '1. INC R0\n2. GO TO 1'],
  ['1:bad-label', 'A: INC R0'],
  ['2:bad-target', 'INC R0\nGO TO 3'],
  ['2:bad-target', 'MACRO f\nGO TO 2\nEND\nINC R0\nINC R0'],
  ['1:side-condition', 'REMOVE R1 TO R1'],
  ['1:side-condition', 'MOVE R1 TO R2 USING R1'],
  ['1:side-condition', 'MMOVE 3 FROM R1.. TO R3..'],
  ['1:side-condition', 'ARGS R3, R2'],
  ['1:unclosed-macro', 'MACRO f\nINC R0'],
  ['2:stray-end', 'INC R0\nEND'],
  ['1:bad-macro', 'MACRO zero\nEND\nINC R0'],
  ['3:duplicate-macro', 'MACRO f\nEND\nMACRO F\nEND\nf'],
  ['1:recursive-macro', 'f\nMACRO f\ng\nEND\nMACRO g\nf\nEND'],
  ['1:too-large', `m40\nMACRO m0\nINC R0\nEND\n${doubling.join('')}`],
  ['1:too-large', `m101\nMACRO m0\nEND\n${chain.join('')}`],
  ['1:too-large', 'MMOVE 400000 FROM R0.. TO R500000..'],
  ['2001:too-large', 'MACRO f\nEND\n'.repeat(1001)],
  ['1:empty-program', 'MACRO f\nINC R0\nEND'],
  ['1:too-large', 'INC R99999999999999999999'],
])('reports %s (case %#)', (problem, text) => expect(problemsOf('ram', text)).toEqual([problem]));

describeFuzz(
  'ram',
  [LESS_ONE, TIMES, `${ADD3}add3(R1, R2) -> R0 USING R3..\nMMOVE 2 FROM R0.. TO R2..\nARGS R2`],
  { numRuns: 200 },
);

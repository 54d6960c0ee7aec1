/** Holds the symbolic forms of exercises and conventions against the concrete ones. */
import { programOf } from '../../../test/support/in-memory';
import { bundled, deepCases, variants } from '../../../test/support/proof-variants';
import type { Case, Expectation } from '../../cases/case';
import { Random } from '../../cases/random';
import type { TableProgram } from '../../engines/table/table-program';
import type { HeadPosition } from '../../exercise/head';
import { compareState } from '../../judge/compare';
import type { Options } from '../../model/machine';
import type { Input } from '../../model/run';
import {
  BLANK,
  type Run,
  type Tape,
  cellCount,
  coverHead,
  pushRun,
  runsOf,
  trim,
} from '../../model/tape';
import { tidy } from '../../text/show-state';
import { Facts } from '../checker/facts';
import { OutOfReach, attempt } from '../checker/out-of-reach';
import { ONE, type Polynomial, constant } from '../checker/polynomial';
import { tapeMeets } from '../models/final-tape';
import { statementOf } from '../prove-part';
import { caseAt, valueAt } from './case-at';
import { tapeOf, tapeOfArguments } from './input';
import { type SymbolicRun, type SymbolicTape, cutAt } from './runs';

const fixed = (value: number | bigint) => constant(BigInt(value));
const symbolic = (runs: readonly Run[]) =>
  runs.map(({ symbol, length }) => ({ symbol, length: fixed(length) }));

function concrete(runs: readonly SymbolicRun[], point: number[] = []) {
  const result: Run[] = [];
  for (const { symbol, length } of runs) pushRun(result, symbol, Number(valueAt(length, point)));
  return result;
}

function tapeAt({ left, right }: SymbolicTape, wall: Tape['wall'], point: number[] = []) {
  return tidy({
    runs: concrete([...left, ...right], point),
    head: cellCount(concrete(left, point)),
    wall,
  });
}

const grid = (dimensions: number, side: number): number[][] =>
  dimensions === 0
    ? [[]]
    : grid(dimensions - 1, side).flatMap((point) =>
        [...Array(side).keys()].map((value) => [...point, value]),
      );

test('the claims of an exercise cover its cases, with their starts and their goals', () => {
  const originals = bundled().filter(({ id }) =>
    /post\/(add-one-[bce]|subtract|halve|divide)$|ram\/monus|turing\/add/.test(id),
  );
  const name = ({ bindings, placement }: Case) => `${[...bindings.values()]} ${placement?.head}`;
  let checked = 0;
  for (const { part, program, yaml } of variants(originals, {
    seed: 'claims',
    exercises: 80,
    programs: 1,
    depth: 0,
  })) {
    const statement = attempt(() => statementOf(program, part));
    if (statement instanceof OutOfReach) continue;
    const covered = new Set<string>();
    for (const claim of statement.claims) {
      for (const point of grid(claim.parameters, 4)) {
        const each = caseAt(part, claim, point);
        if (!each || covered.has(name(each))) continue;
        covered.add(name(each));
        const at = (p: Polynomial) => valueAt(p, point);
        const { input, goal } = claim;
        const [start] = program.start(each.input).tapes;
        const { halts, value, tapes, maxSteps } = each.expected;
        const wanted = [
          start && tidy(start),
          halts,
          value,
          tapes?.map(({ runs }) => runs),
          maxSteps,
        ];
        const found = [
          input.kind === 'tape' ? tapeAt(input, start.wall, point) : undefined,
          goal.halts,
          goal.value && at(goal.value.dividend) / at(goal.value.divisor),
          goal.tapes?.map(({ runs }) => concrete(runs, point)),
          goal.maxSteps && Number(at(goal.maxSteps)),
        ];
        const text = (items: unknown[]) =>
          JSON.stringify(items, (_, item) => (typeof item === 'bigint' ? String(item) : item));
        if (text(found) !== text(wanted)) expect([yaml, found]).toEqual([yaml, wanted]);
        checked++;
      }
    }
    const isNear = ({ bindings, placement }: Case) =>
      [...bindings.values()].every((value) => (value as bigint) <= 3n) &&
      Math.abs(placement?.head ?? 0) <= 3;
    const missed = deepCases(part, 4 ** part.variables.length).filter(
      (each) => isNear(each) && !covered.has(name(each)),
    );
    expect([yaml, missed.map(name)]).toEqual([yaml, []]);
  }
  expect(checked).toBeGreaterThan(1000);
});

const TURING = 'q0 1 1 R q1';
const CONVENTIONS: [machine: string, text: string, options: Options][] = [
  ['post', '1. stop', {}],
  ['post', '1. stop', { marks: 'n' }],
  ['p2', 'R', { n: '1' }],
  ['post-turing', 'RIGHT', {}],
  ['post-turing', 'RIGHT', { strict: 'true' }],
  ['turing', TURING, { marks: 'n', separator: 'x' }],
  ['turing', TURING, { head: 'last', marks: 'n', output: 'from-head' }],
  ['turing', TURING, { head: 'before', marks: 'n', output: 'last-block' }],
  ['turing', TURING, { head: 'after', marks: 'n', tape: 'one-way' }],
  ['turing', TURING, { head: 'before', tape: 'one-way', output: 'tape', blank: 'x' }],
];

describe.each(CONVENTIONS)('the blocks of %s (%j, %j)', (machine, text, options) => {
  const program = programOf(machine, text, options) as TableProgram;
  const { blocks, blanks = [] } = program.convention;
  const wall = program.source.wall?.side;
  const random = new Random(machine);
  const symbols =
    machine === 'post' || machine === 'p2' ? [BLANK, '1'] : [BLANK, BLANK, '1', '1', '1', 'x'];
  const someRuns = () => runsOf(Array.from({ length: random.upTo(4) }, () => random.pick(symbols)));
  const someHeads = () =>
    random.pick<HeadPosition[] | undefined>([
      undefined,
      undefined,
      ['first'],
      ['last', 'before'],
      ['inside'],
      ['after', 'left'],
      ['right'],
    ]);

  test('start as the convention does', () => {
    const layout = { ...blocks!, blanks };
    const started = (input: Input) => tidy(program.start(input).tapes[0]);
    for (let i = 0; i < 100; i++) {
      const runs = someRuns();
      const args = Array.from({ length: random.upTo(3) }, () => BigInt(random.upTo(2)));
      expect([
        tapeAt(tapeOf(symbolic(runs), layout), wall),
        tapeAt(tapeOfArguments(args.map(fixed), layout), wall),
      ]).toEqual([started({ kind: 'tapes', tapes: [{ runs }] }), started({ kind: 'args', args })]);
    }
  });

  test('pass exactly the final tapes that the judge passes', () => {
    let passed = 0;
    for (let i = 0; i < 1000; i++) {
      const tape = coverHead({ runs: someRuns(), head: random.upTo(5) - 1, wall });
      const runs = random.pick([someRuns(), tape.runs, trim(tape).runs]);
      const value = BigInt(random.upTo(2));
      const head = someHeads();
      const byValue = random.oneIn(2);
      const expected: Expectation = {
        branch: 0,
        halts: ['stop'],
        ...(byValue
          ? { value, head }
          : { tapes: [{ runs, trimmed: trim({ runs, head: 0 }).runs, head }] }),
      };
      const goal = byValue
        ? { value: { dividend: fixed(value), divisor: ONE }, head }
        : { tapes: [{ runs: symbolic(runs), head }] };
      const { left, right } = cutAt(symbolic(tape.runs), fixed(tape.head));
      const final = { left: symbolic(concrete(left)), right };
      const outcome = {
        halt: 'stop',
        steps: 0,
        accepted: false,
        state: { tapes: [tape], registers: new Map() },
      } as const;
      const passes = !compareState(program, expected, outcome);
      if (tapeMeets({ halts: ['stop'], ...goal }, final, blocks!, wall, new Facts([])) !== passes)
        expect({ tape, expected, passes }).toBeUndefined();
      passed += Number(passes);
    }
    expect(passed).toBeGreaterThan(50);
  });
});

import { tableOf, treeNormalForm } from '../../../test/support/busy-beavers';
import { runText } from '../../../test/support/in-memory';
import { cellCount } from '../../model/tape';
import { ClosedSetSearch } from './closed-sets/search';
import { TableEngine } from './engine';
import { type Table, buildTable } from './table';

const BLANK_TAPE = { runs: [], head: 0 };
const run = (machine: string, steps = 10_000_000) =>
  new TableEngine(tableOf(machine)).run(BLANK_TAPE, { steps });

afterEach(() => jest.restoreAllMocks());

test.each([
  [2, 19, 42],
  [3, 1772, 3645],
])(
  'of the %i-state machines, the %i that halt stop and the other %i never do',
  (states, halt, never) => {
    const counts: Record<string, number> = {};
    for (const { machine, halts } of treeNormalForm(states)) {
      const key = `${halts ? 'halts' : 'runs on'}: ${run(machine).halt}`;
      counts[key] = (counts[key] ?? 0) + 1;
    }
    expect(counts).toEqual({ 'halts: stop': halt, 'runs on: never': never });
  },
);

describe('named machines', () => {
  test.each([
    ['1RB1LB_1LA0LC_1RZ1LD_1RD0RA', 107, 13],
    ['1RB2LA1RA1RA_1LB1LA3RB1RZ', 3_932_964, 2050],
    ['1RB0LD_1LC1RD_1LA1LC_1RZ1RE_1RA0RB', 23_554_764, 4097],
    ['1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA', 47_176_870, 4098],
  ])('%s stops after %i steps, and is unknown one step sooner', (machine, steps, marks) => {
    const outcome = run(machine, 1e8);
    const written = cellCount(outcome.state.tapes[0].runs.filter(({ symbol }) => symbol !== ''));
    expect([outcome.halt, outcome.steps, written]).toEqual(['stop', steps, marks]);
    expect(run(machine, steps - 1).halt).toBe('unknown');
  });

  test.each([
    ['1RB1RZ_0RC1LB_1LA0RB', 'runs right for ever through lines 1-3'],
    [
      '1RB---_1LC0RB_1LB1LA',
      'runs for ever through lines 1-3: to stop it would have to find "1" at line 1, which it never will',
    ],
    [
      '1RB0LD_1LC1RA_0RB0LC_---1LA',
      'runs for ever through lines 1-4: to stop it would have to find a blank at line 4, which it never will',
    ],
  ])('%s %s', (machine, reason) => {
    expect(run(machine)).toMatchObject({ halt: 'never', reason });
  });

  test.each(['1RB1LA_1LA0RC_1LD1RC_---0LA', '1RB0RB_1LC1RB_---0LD_1RA1LD'])(
    '%s, which n-grams do not settle, never stops',
    (machine) => expect(run(machine).halt).toBe('never'),
  );

  test('the open problem stays unknown', () => {
    expect(run('1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA').halt).toBe('unknown');
  });
});

describe('Post programs', () => {
  // Adds a mark at each end in turn. It would stop on finding a mark just past the right end.
  const widening = `1. -> 2
    2. ? 3 1
    3. V 4
    4. -> 5
    5. ? 6 9
    6. <- 7
    7. ? 8 6
    8. V 1
    9. stop`;

  test.each(['[1]', '11[1]1', `${'1'.repeat(5000)}[1]`])(
    'a bouncer is proved to run on',
    (tape) => {
      expect(runText('post', widening, { tapes: [tape] })).toMatchObject({
        halt: 'never',
        message: expect.stringContaining('to stop it would have to find "1" at line 5'),
      });
    },
  );

  test('the same bouncer stops at a mark that lies far ahead', () => {
    const tape = `[1]${'_'.repeat(20_000)}1`;
    expect(runText('post', widening, { tapes: [tape] }, {}, 1e12).halt).toBe('stop');
  });
});

describe('a wall', () => {
  const walled = ({ rules, states, symbols }: Table, side: 'left' | 'right') =>
    new TableEngine(
      buildTable({
        states,
        start: 0,
        symbols: symbols.slice(1),
        wall: { side, bump: 'crash' },
        rule: (state, symbol) => rules[state * symbols.length + symbols.indexOf(symbol)],
      }),
    );

  test('is never reached by a counter that grows away from it', () => {
    // Counts in binary with 1 and blank, lowest digit first, after a 2 that marks the end.
    const engine = walled(tableOf('2RB2RB2RB_1LC0RB2LC_0LC1LC2RB'), 'left');
    const tape = { runs: [{ symbol: '', length: 1 }], head: 0, wall: 'left' } as const;
    expect(engine.run(tape, { steps: 1e7 })).toMatchObject({
      halt: 'never',
      reason: expect.stringContaining('to halt it would have to find the end of the tape, which'),
    });
  });

  test('is reached by a bouncer, however far off', () => {
    const engine = walled(tableOf('1RB---_1LC0RB_1LB1LA'), 'left');
    const tape = { runs: [{ symbol: '', length: 2001 }], head: 2000, wall: 'left' } as const;
    expect(engine.run(tape, { steps: 1e12 }).halt).toBe('crash');
  });
});

describe('the schedule', () => {
  test('spends nothing on a short run', () => {
    const resume = jest.spyOn(ClosedSetSearch.prototype, 'resume');
    run('1RB1LB_1LA0LC_1RZ1LD_1RD0RA');
    run('1RB1RZ_0RC1LB_1LA0RB');
    expect(resume).not.toHaveBeenCalled();
  });

  test('allows a long halting run under a thousandth of its steps', () => {
    const resume = jest.spyOn(ClosedSetSearch.prototype, 'resume');
    const { steps } = run('1RB0LD_1LC1RD_1LA1LC_1RZ1RE_1RA0RB', 1e8);
    expect(resume.mock.lastCall![1]).toBeLessThan(steps / 1000);
  });

  test('gives the same outcome however often the engine has run', () => {
    const engine = new TableEngine(tableOf('1RB0LD_1LC1RA_0RB0LC_---1LA'));
    expect(engine.run(BLANK_TAPE, { steps: 1e7 })).toEqual(engine.run(BLANK_TAPE, { steps: 1e7 }));
  });
});

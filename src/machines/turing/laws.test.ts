import fc from 'fast-check';
import { runText } from '../../../test/support/in-memory';
import { type NaiveOutcome, type Trial, describeLaws } from '../../../test/support/laws';

interface Rule {
  from: number;
  read: string;
  write: string;
  move: string;
  to: number;
}

interface Machine {
  rules: Rule[];
  tapes: string[];
  leftEnd?: 'stay' | 'crash';
}

interface Branch {
  halt: NaiveOutcome['halt'];
  steps: number;
  state: number;
  cells: string[][];
  heads: number[];
}

const ACCEPT = 9;
const MOVES: Record<string, number> = { L: -1, S: 0, R: 1 };

/** Follows each branch to its end, depth first. Cell p is kept at 2p, or at -2p - 1 if p < 0. */
function branches({ rules, tapes, leftEnd }: Machine, budget: number): Branch[] {
  const slot = (at: number) => (at < 0 ? -2 * at - 1 : 2 * at);
  const step = (branch: Branch, rule: Rule) => {
    branch.heads.forEach((head, tape) => {
      branch.cells[tape][slot(head)] = rule.write[tape];
      if (!leftEnd || head > 0 || rule.move[tape] !== 'L')
        branch.heads[tape] += MOVES[rule.move[tape]];
      else if (leftEnd === 'crash') branch.halt = 'crash';
    });
    branch.state = rule.to;
    branch.steps++;
  };
  const cells = tapes.map((tape) => [...tape].flatMap((cell) => [cell, '_']));
  const all: Branch[] = [{ halt: 'unknown', steps: 0, state: 0, cells, heads: tapes.map(() => 0) }];
  const known: Record<string, Rule[]> = {};
  for (const branch of all) {
    while (branch.halt === 'unknown') {
      let read = '';
      for (let tape = 0; tape < tapes.length; tape++)
        read += branch.cells[tape][slot(branch.heads[tape])] ?? '_';
      const found = (known[branch.state + read] ??= rules.filter(
        (rule) => rule.from === branch.state && rule.read === read,
      ));
      if (found.length === 0) branch.halt = 'stop';
      if (found.length === 0 || branch.steps === budget) break;
      for (let other = 1; other < found.length; other++) {
        const twin = {
          ...branch,
          heads: [...branch.heads],
          cells: branch.cells.map((t) => [...t]),
        };
        step(twin, found[other]);
        all.push(twin);
      }
      step(branch, found[0]);
    }
  }
  return all;
}

function tapeOf(cells: string[], head: number) {
  const reach = cells.length;
  let row = '';
  for (let at = -reach; at <= reach; at++) row += cells[at < 0 ? -2 * at - 1 : 2 * at] ?? '_';
  const from = row.search(/[^_]/);
  if (from < 0) return { cells: '', head: 0 };
  let to = row.length;
  while (row[to - 1] === '_') to--;
  return { cells: row.slice(from, to), head: head + reach - from };
}

function naive(machine: Machine, budget: number): NaiveOutcome {
  const all = branches(machine, budget);
  const depths = (kept: Branch[]) => kept.map(({ steps }) => steps);
  const stopped = all.filter(({ halt }) => halt === 'stop');
  const accepting = stopped.filter(({ state }) => state === ACCEPT);
  const accepted = accepting.length > 0;
  // The long runs that try a `never` need only the halting kind.
  if (all.length === 1 && budget <= 2000) {
    const [{ halt, steps, cells, heads }] = all;
    return { halt, steps, accepted, tapes: cells.map((each, tape) => tapeOf(each, heads[tape])) };
  }
  if (accepted) return { halt: 'stop', steps: Math.min(...depths(accepting)), accepted };
  if (all.some(({ halt }) => halt === 'unknown'))
    return { halt: 'unknown', steps: budget, accepted };
  const longest = Math.max(...depths(stopped.length > 0 ? stopped : all));
  return { halt: stopped.length > 0 ? 'stop' : 'crash', steps: longest, accepted };
}

function trialOf(machine: Machine): Trial {
  const name = (state: number) => (state === ACCEPT ? 'accept' : `q${state}`);
  const lines = machine.rules.map(({ from, read, write, move, to }) =>
    [name(from), ...[read, write, move].map((row) => [...row].join()), name(to)].join(' '),
  );
  return {
    text: ['start: q0', 'nondeterministic: yes', ...lines].join('\n'),
    options: machine.leftEnd && { tape: 'one-way', 'left-end': machine.leftEnd },
    input: { tapes: machine.tapes },
    naive: (budget) => naive(machine, budget),
  };
}

/** `branching` is how many states have second choices. If `bounded`, each is left for good. */
function machines(tapeCount: number, { oneWay = false, branching = 0, bounded = true } = {}) {
  const symbols = tapeCount === 1 ? ['_', 'a', 'b'] : ['_', 'a'];
  const row = (items: string[], maxLength = tapeCount) =>
    fc.string({
      unit: fc.constantFrom(...items),
      minLength: Math.min(maxLength, tapeCount),
      maxLength,
    });
  let reads = [''];
  for (let tape = 0; tape < tapeCount; tape++)
    reads = reads.flatMap((r) => symbols.map((s) => r + s));
  const rulesFor = (states: number) =>
    Array.from({ length: states }, (_, from) =>
      reads.flatMap((read) => {
        const lowest = bounded ? Math.min(from + 1, branching) : 0;
        const to = fc.oneof(
          { arbitrary: fc.integer({ min: lowest, max: states - 1 }), weight: 25 },
          { arbitrary: fc.constant(ACCEPT), weight: 1 },
        );
        const rule = fc
          .record({ write: row(symbols), move: row(['L', 'R', 'L', 'R', 'S']), to })
          .map((effect) => ({ from, read, ...effect }));
        const needed = from === 0 && read === reads[0];
        const first = needed ? rule : fc.option(rule, { freq: 15 });
        return from < branching ? [first, fc.option(rule, { freq: 2 })] : [first];
      }),
    ).flat();
  return fc.noBias(
    fc.record({
      rules: fc
        .integer({ min: branching + 1, max: branching + 3 })
        .chain((states) => fc.tuple(...rulesFor(states)))
        .map((rules) => rules.filter((rule) => rule !== null)),
      tapes: fc.array(row([...symbols, 'a'], 12), { minLength: tapeCount, maxLength: tapeCount }),
      leftEnd: fc.constantFrom(...(oneWay ? (['stay', 'stay', 'crash'] as const) : [undefined])),
    }),
  );
}

const LAWS = [
  ['one tape', machines(1), 50],
  ['a one-way tape', machines(1, { oneWay: true }), 50],
  ['several tapes', fc.oneof(machines(2), machines(3)), 50],
  ['several one-way tapes', machines(2, { oneWay: true }), 50],
  ['branches', fc.oneof(machines(1, { branching: 2 }), machines(2, { branching: 1 })), 30],
  ['branches on a one-way tape', machines(1, { oneWay: true, branching: 2 }), 30],
] as const;

for (const [name, arbitrary, numRuns] of LAWS) {
  describeLaws('turing', arbitrary.map(trialOf), { name: `Turing machines with ${name}`, numRuns });
}

test('a search that may branch at every step agrees with following each branch', () => {
  const seen = new Set<string>();
  const free = machines(1, { branching: 1, bounded: false });
  const property = fc.property(free, fc.nat(9), (machine, budget) => {
    const { text, input } = trialOf(machine);
    const report = runText('turing', text, input, {}, budget);
    seen.add(`${report.halt} ${report.accepted}`);
    if (report.halt === 'never') expect(naive(machine, 11).halt).toBe('unknown');
    else expect(report).toMatchObject(naive(machine, budget));
  });
  fc.assert(property, { seed: 7, numRuns: 180 });
  expect([...seen].sort()).toEqual(['never false', 'stop false', 'stop true', 'unknown false']);
});

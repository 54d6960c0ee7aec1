/** What an exercise demands of a program's text. */
import type { Plan } from '../cases/plan';
import { Mistake } from '../model/diagnostic';
import type { Feature, Program } from '../model/program';
import type { Diagnostics } from '../text/diagnostics';
import { formatCell } from '../text/tape-syntax';
import { grouped, lineList, listed } from '../text/words';

const FORBIDDEN: Record<Feature, readonly [message: string, hint: string]> = {
  macros: ['This exercise allows no macros.', 'Write it out in plain instructions.'],
  'extra-tapes': ['This exercise allows only one tape.', 'Keep all the work on the first tape.'],
  nondeterminism: [
    'This exercise allows no nondeterminism.',
    'Give each state at most one rule for each symbol.',
  ],
  minimisation: [
    'This exercise allows no minimisation.',
    'Use composition and primitive recursion only.',
  ],
};

/** The symbols of the small cases' inputs and results. */
function symbolsOf({ smallGroups, part }: Plan, program: Program): Set<string> {
  const symbols = new Set(part.dialect.tape?.symbols);
  for (const { input, expected } of smallGroups.flatMap(({ cases }) => cases)) {
    const results =
      expected.value === undefined ? [] : [{ kind: 'args', args: [expected.value] } as const];
    for (const laidOut of [input, ...results]) {
      try {
        const { tapes, registers } = program.start(laidOut);
        for (const { runs } of [...tapes, ...(expected.tapes ?? [])])
          for (const { symbol } of runs) symbols.add(symbol);
        for (const content of registers.values())
          if (typeof content === 'string') for (const symbol of content) symbols.add(symbol);
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
      }
    }
  }
  return symbols;
}

export function checkLimits(program: Program, plan: Plan, problems: Diagnostics): void {
  const { length, forbid } = plan.part.limits;
  if (length !== undefined && program.length > length) {
    const message = `The program has length ${grouped(program.length)}, and the limit is ${grouped(length)}.`;
    problems.error(
      { line: 1 },
      'too-long',
      message,
      'Look for instructions that do the same job, or that are never reached.',
    );
  }
  for (const use of program.features) {
    if (forbid.includes(use.feature))
      problems.error(use, `forbidden-${use.feature}`, ...FORBIDDEN[use.feature]);
  }
  if (!forbid.includes('extra-symbols')) return;
  const allowed = symbolsOf(plan, program).add('');
  const hint = `Use only ${listed([...allowed].sort().map(formatCell), 'and')}.`;
  for (const use of program.symbols) {
    if (!allowed.has(use.symbol))
      problems.error(
        use,
        'forbidden-extra-symbols',
        `This exercise does not allow the symbol ${formatCell(use.symbol)}.`,
        hint,
      );
  }
}

/** Warns of the lines that no path from the start leads to. */
export function checkReachability(program: Program, problems: Diagnostics): void {
  const { start, nodes, edges } = program.graph();
  const successors = new Map<number, number[]>(nodes.map(({ id }) => [id, []]));
  for (const { from, to } of edges) successors.get(from)?.push(to);
  const reached = new Set([start]);
  for (const node of reached) for (const next of successors.get(node) ?? []) reached.add(next);
  if (reached.size === nodes.length) return;
  // A line can belong to several nodes, as a macro's does, and one that is reached is enough.
  const pieces = [...nodes.map(({ id, line }) => ({ from: id, line })), ...edges];
  const live = new Set(pieces.filter(({ from }) => reached.has(from)).map(({ line }) => line));
  const dead = pieces.flatMap(({ line }) => (line === undefined || live.has(line) ? [] : [line]));
  if (dead.length === 0) return;
  const line = dead.reduce((a, b) => Math.min(a, b));
  problems.warning(
    { line },
    'unreachable',
    `The program can never reach ${lineList(dead)}.`,
    'Check the jumps, or remove what is not needed.',
  );
}

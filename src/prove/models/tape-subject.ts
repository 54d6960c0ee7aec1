import type { BlockConvention } from '../../engines/table/block-convention';
import { WALL, buildTable } from '../../engines/table/table';
import type { TableProgram } from '../../engines/table/table-program';
import { OutOfReach } from '../checker/out-of-reach';
import { ONE } from '../checker/polynomial';
import type { Claim, SymbolicInput } from '../claim/claim';
import type { SymbolicRun, SymbolicTape } from '../claim/runs';
import { tapeMeets } from './final-tape';
import type { Subject } from './subject';
import { type TapeControl, TapeModel } from './tape-model';

/** How many more runs than it starts with a tape may have before the search gives up. */
const MAX_NEW_RUNS = 10;

export function tapeSubject(
  program: TableProgram,
  convention: BlockConvention,
  claims: readonly Claim[],
): Subject<TapeControl> {
  const side = program.source.wall?.side;
  const wall = (at: typeof side): SymbolicRun[] =>
    side === at ? [{ symbol: WALL, length: ONE }] : [];

  function withWall(input: SymbolicInput): SymbolicTape {
    if (input.kind !== 'tape') throw new Error('A tape machine has no registers.');
    return { left: [...wall('left'), ...input.left], right: [...input.right, ...wall('right')] };
  }

  const starts = claims
    .map(({ input }) => withWall(input))
    .map(({ left, right }) => [...left, ...right]);
  const brought = starts.flatMap((runs) =>
    runs.map(({ symbol }) => symbol).filter((symbol) => !program.table.codes.has(symbol)),
  );
  // A macro can stand for other instructions once the tape has more symbols.
  if (brought.length > 0 && program.features.some(({ feature }) => feature === 'macros'))
    throw new OutOfReach(
      'the program uses macros, and the input has a symbol that it does not know',
    );
  const table = brought.length > 0 ? buildTable(program.source, brought) : program.table;

  return {
    model: new TapeModel(table),
    hints: {
      least: 1n,
      maxCounters: Math.max(0, ...starts.map(({ length }) => length)) + MAX_NEW_RUNS,
      compared: [],
    },
    start({ input }) {
      const { left, right } = withWall(input);
      const runs = [...left, ...right];
      const symbols = runs.map(({ symbol }) => table.codes.get(symbol)!);
      return {
        control: { state: table.start, symbols, boundary: left.length, facing: 1 },
        counters: runs.map(({ length }) => length),
      };
    },
    meets(goal, { control: { symbols, boundary }, counters }, facts) {
      const runs = symbols.map((code, i) => ({ symbol: table.symbols[code], length: counters[i] }));
      // A run that crashes on the wall has its head on no cell.
      if (runs[boundary]?.symbol === WALL) return !goal.tapes && !goal.head && !goal.value;
      const cells = (from: number, to?: number): SymbolicRun[] =>
        runs.slice(from, to).filter(({ symbol }) => symbol !== WALL);
      return tapeMeets(
        goal,
        { left: cells(0, boundary), right: cells(boundary) },
        convention,
        side,
        facts,
      );
    },
  };
}

/** How a one-tape program starts on a claim's input, and how its final tape is read. */
import { WALL, buildTable } from '../../engines/table/table';
import type { TableProgram } from '../../engines/table/table-program';
import type { HeadPosition } from '../../exercise/head';
import { BLANK } from '../../model/tape';
import type { Facts } from '../checker/facts';
import type { Configuration } from '../checker/model';
import { OutOfReach } from '../checker/out-of-reach';
import { ONE, type Polynomial, ZERO, add, constant, subtract } from '../checker/polynomial';
import type { Claim, Goal, SymbolicInput } from '../claim/claim';
import {
  type SymbolicRun,
  type SymbolicTape,
  append,
  symbolicSpan,
  totalLength,
  trimmed,
} from '../claim/runs';
import type { Subject } from './subject';
import { type TapeControl, TapeModel } from './tape-model';

const MAX_RUNS = 16;

const otherConvention = (): OutOfReach =>
  new OutOfReach('proofs do not cover how this machine lays out its input and its result');

function layOut({ convention, source }: TableProgram, input: SymbolicInput): SymbolicTape {
  if (input.kind === 'tape') return input.tape;
  if (convention.defaultHead || source.wall?.side === 'right') throw otherConvention();
  if (input.kind === 'runs') return { left: [], right: input.runs };
  const { unary } = convention;
  if (input.kind !== 'args' || !unary) throw otherConvention();
  const right = input.args.flatMap((arg) => [
    { symbol: unary.separator, length: ONE },
    { symbol: unary.mark, length: add(arg, constant(BigInt(unary.extra))) },
  ]);
  return { left: [], right: right.slice(1) };
}

function startTape(program: TableProgram, input: SymbolicInput): SymbolicTape {
  const { convention, source } = program;
  const { left, right } = layOut(program, input);
  const read = (run: SymbolicRun): SymbolicRun =>
    convention.blanks?.includes(run.symbol) ? { ...run, symbol: BLANK } : run;
  const wall = (side: string): SymbolicRun[] =>
    source.wall?.side === side ? [{ symbol: WALL, length: ONE }] : [];
  return {
    left: [...wall('left'), ...left.map(read)],
    right: [...right.map(read), ...wall('right')],
  };
}

/** The tests of `compareState`, on a final tape whose runs are never empty. */
function meets(program: TableProgram, goal: Goal, final: SymbolicTape, facts: Facts): boolean {
  const { convention, source } = program;
  if (!goal.tapes && !goal.head && !goal.value) return true;
  if (convention.output || (goal.value && !convention.unary)) throw otherConvention();
  const cells: SymbolicRun[] = [];
  for (const run of [...final.left, ...final.right]) if (run.symbol !== WALL) append(cells, run);
  const { runs, offset } = trimmed(cells);
  const head = subtract(totalLength(final.left.filter(({ symbol }) => symbol !== WALL)), offset);

  const same = (a: readonly SymbolicRun[], b: readonly SymbolicRun[]): boolean =>
    a.length === b.length &&
    a.every((run, i) => run.symbol === b[i].symbol && facts.areEqual(run.length, b[i].length));
  const headIsAt = (position: HeadPosition): boolean => {
    const { from, to } = symbolicSpan(position, totalLength(runs));
    return (!from || facts.isAtMost(from, head)) && (!to || facts.isAtMost(head, to));
  };
  const headFits = (positions?: readonly HeadPosition[]): boolean =>
    !positions || runs.length === 0 || positions.some(headIsAt);
  /** The blanks between a wall and the written cells count. */
  const margin = (all: readonly SymbolicRun[]): Polynomial => {
    const outer = source.wall && all.at(source.wall.side === 'left' ? 0 : -1);
    return runs.length > 0 && outer?.symbol === BLANK ? outer.length : ZERO;
  };
  const holds = (value: Polynomial): boolean => {
    const { mark, extra } = convention.unary!;
    const length = add(value, constant(BigInt(extra)));
    return runs.length === 0 ? facts.isZero(length) : same(runs, [{ symbol: mark, length }]);
  };

  // A run that crashes on the wall has its head on no cell.
  if (final.right[0].symbol === WALL) return false;
  return (
    (goal.tapes?.some(
      (wanted) =>
        same(runs, trimmed(wanted.runs).runs) &&
        facts.areEqual(margin(cells), margin(wanted.runs)) &&
        headFits(wanted.head),
    ) ??
      true) &&
    headFits(goal.head) &&
    (!goal.value || holds(goal.value))
  );
}

export function tapeSubject(program: TableProgram, claims: readonly Claim[]): Subject<TapeControl> {
  const brought = claims
    .map(({ input }) => startTape(program, input))
    .flatMap(({ left, right }) => [...left, ...right].map(({ symbol }) => symbol))
    .filter((symbol) => !program.table.codes.has(symbol));
  const table = brought.length > 0 ? buildTable(program.source, brought) : program.table;

  function finalTape({ control, counters }: Configuration<TapeControl>): SymbolicTape {
    const runs = control.symbols.map((code, i) => ({
      symbol: table.symbols[code],
      length: counters[i],
    }));
    const right = runs.slice(control.boundary);
    return {
      left: runs.slice(0, control.boundary),
      right: right.length > 0 ? right : [{ symbol: BLANK, length: ONE }],
    };
  }

  return {
    model: new TapeModel(table),
    hints: { least: 1n, maxCounters: MAX_RUNS, compared: [] },
    start(input) {
      const { left, right } = startTape(program, input);
      const runs = [...left, ...right];
      const symbols = runs.map(({ symbol }) => table.codes.get(symbol)!);
      return {
        control: { state: table.start, symbols, boundary: left.length, facing: 1 },
        counters: runs.map(({ length }) => length),
      };
    },
    meets: (goal, final, facts) => meets(program, goal, finalTape(final), facts),
  };
}

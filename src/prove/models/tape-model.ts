/** A transition table on a tape of runs, whose lengths are the counters. */
import type { Table } from '../../engines/table/table';
import type { Configuration, Ending, Model, Move, Question } from '../checker/model';
import { ONE, type Polynomial, ZERO, add, scale, subtract } from '../checker/polynomial';
import { exceedsZero } from '../checker/split';
import { cutPoints } from './cut-points';

export interface TapeControl {
  readonly state: number;
  /** The codes of the runs, from left to right. Beyond them all is blank. */
  readonly symbols: readonly number[];
  /** The head is on a cell next to the boundary that has this many runs on its left. */
  readonly boundary: number;
  /** Which of those two cells: 1 for that on the right. */
  readonly facing: -1 | 1;
}

type TapeConfiguration = Configuration<TapeControl>;

/** The rules from one entry up to the first that moves or halts. */
interface Operation {
  readonly write: number;
  readonly move: -1 | 1;
  readonly next: number;
  readonly weight: bigint;
  readonly ending?: Ending;
}

const NEVER: Ending = { halt: 'never', accepted: false };
const STUCK: Operation = { write: 0, move: 1, next: 0, weight: 0n, ending: NEVER };

export class TapeModel implements Model<TapeControl> {
  private readonly operations = new Map<number, Operation>();
  private readonly cuts: ReadonlySet<number>;

  constructor(readonly table: Table) {
    this.cuts = cutPoints(table.start, (state) => {
      const moves = table.symbols
        .map((_, code) => this.operation(state, code))
        .filter(({ ending }) => !ending);
      // Staying in a state and going one way passes whole runs, of which there are only so many.
      const ways = new Set(moves.filter(({ next }) => next === state).map(({ move }) => move));
      return moves.map(({ next }) => next).filter((next) => next !== state || ways.size > 1);
    });
  }

  name({ state, symbols, boundary, facing }: TapeControl): string {
    return `${state} ${boundary} ${facing} ${symbols.join()}`;
  }

  isCutPoint({ state }: TapeControl): boolean {
    return this.cuts.has(state);
  }

  /** No run is empty, neighbours on one side of the boundary differ, and no outer run is blank. */
  settle({ control, counters: lengths }: TapeConfiguration): TapeConfiguration | Question {
    const symbols: number[] = [];
    const counters: Polynomial[] = [];
    let boundary = 0;
    for (let i = 0; i < lengths.length; i++) {
      const symbol = control.symbols[i];
      const isLeft = i < control.boundary;
      const last = symbols.length - 1;
      if (lengths[i].length === 0 || (isLeft && last < 0 && symbol === 0)) continue;
      if (last >= (isLeft ? 0 : boundary) && symbols[last] === symbol) {
        counters[last] = add(counters[last], lengths[i]);
      } else {
        symbols.push(symbol);
        counters.push(lengths[i]);
        if (isLeft) boundary++;
      }
    }
    if (symbols.length > boundary && symbols[symbols.length - 1] === 0) {
      symbols.pop();
      counters.pop();
    }
    const question = counters.find((length) => exceedsZero(length) === undefined);
    if (question) return { question };
    return {
      control: { state: control.state, symbols, boundary, facing: control.facing },
      counters,
    };
  }

  move(from: TapeConfiguration): Move<TapeControl> {
    const { state, symbols, boundary, facing } = from.control;
    const run = facing > 0 ? boundary : boundary - 1;
    const isEndless = run < 0 || run >= symbols.length;
    const { write, move, next, weight, ending } = this.operation(
      state,
      isEndless ? 0 : symbols[run],
    );
    const sweeps = !ending && next === state && move === facing;
    if (sweeps && isEndless) return { to: from, steps: ZERO, ending: NEVER };
    const cells = sweeps ? from.counters[run] : ONE;
    const counters = from.counters.slice();
    if (!isEndless) counters[run] = sweeps ? ZERO : subtract(counters[run], ONE);
    counters.splice(boundary, 0, cells);
    const control: TapeControl = {
      state: next,
      symbols: symbols.toSpliced(boundary, 0, write),
      // At the end of a run the head stays on the written cell.
      boundary: !ending && move > 0 ? boundary + 1 : boundary,
      facing: move,
    };
    return { to: { control, counters }, steps: scale(cells, weight), ending };
  }

  /** Works out each entry once, however many chains of rules lead through it. */
  private operation(state: number, code: number): Operation {
    const { rules, symbols, codes } = this.table;
    const chain: number[] = [];
    let entry = state * symbols.length + code;
    while (!this.operations.has(entry)) {
      const rule = rules[entry];
      const weight = BigInt(rule.weight);
      if (rule.halt) {
        const ending = { halt: rule.halt, accepted: rule.halt === 'stop' && !!rule.accepts };
        this.operations.set(entry, {
          write: entry % symbols.length,
          move: 1,
          next: 0,
          weight,
          ending,
        });
      } else if (rule.move !== 0) {
        const { move, next } = rule;
        this.operations.set(entry, {
          write: codes.get(rule.write)!,
          move,
          next,
          weight,
          ending: undefined,
        });
      } else {
        // This stands only if the chain comes back here.
        this.operations.set(entry, STUCK);
        chain.push(entry);
        entry = rule.next * symbols.length + codes.get(rule.write)!;
      }
    }
    let operation = this.operations.get(entry)!;
    for (const earlier of chain.reverse()) {
      operation = { ...operation, weight: operation.weight + BigInt(rules[earlier].weight) };
      this.operations.set(earlier, operation);
    }
    return operation;
  }
}

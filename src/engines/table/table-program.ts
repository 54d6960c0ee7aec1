import type {
  FeatureUse,
  GraphEdge,
  GraphNode,
  Program,
  ProgramGraph,
  Reading,
  SymbolUse,
} from '../../model/program';
import {
  type Budget,
  type Frame,
  type Input,
  type InputTape,
  NO_REGISTERS,
  type Outcome,
  type State,
} from '../../model/run';
import { BLANK, type Run, type Tape, coverHead, withBlanks } from '../../model/tape';
import type { Datum } from '../../model/value';
import type { BlockConvention } from './block-convention';
import { TableEngine } from './engine';
import { type Table, type TableSource, buildTable } from './table';

/** How a one-tape machine takes its input and gives its result. */
export interface TapeConvention {
  /** Without it, no program under this convention is proved right. */
  readonly blocks?: BlockConvention;
  /** Input symbols that this program takes for the blank. */
  readonly blanks?: readonly string[];
  layOut(args: readonly Datum[]): InputTape;
  /** Where the head starts when the input does not say. The default is the first cell. */
  defaultHead?(runs: readonly Run[]): number;
  readValue(tape: Tape, as: 'number' | 'word'): Reading;
  /** The part of the final tape that an exercise tests. The default is all of it. */
  output?(tape: Tape): Tape;
}

export interface TableProgramSpec {
  readonly notation: string;
  readonly lines: readonly string[];
  readonly length: number;
  readonly features?: readonly FeatureUse[];
  readonly symbols?: readonly SymbolUse[];
  readonly source: TableSource;
  readonly convention: TapeConvention;
  /** The state as a node of the diagram. */
  describeState(state: number): Omit<GraphNode, 'id'>;
}

/** A program of any one-tape machine. */
export class TableProgram implements Program {
  readonly notation: string;
  readonly lines: readonly string[];
  readonly length: number;
  readonly expandedLength: number;
  readonly features: readonly FeatureUse[];
  readonly symbols: readonly SymbolUse[];
  readonly source: TableSource;
  readonly convention: TapeConvention;
  private readonly plain: TableEngine;
  /** By the symbols that an input adds, so that an outcome never depends on earlier runs. */
  private readonly widened = new Map<string, TableEngine>();

  constructor(private readonly spec: TableProgramSpec) {
    this.notation = spec.notation;
    this.lines = spec.lines;
    this.length = spec.length;
    this.expandedLength = Math.max(spec.length, spec.source.states);
    this.features = spec.features ?? [];
    this.symbols = spec.symbols ?? [];
    this.source = spec.source;
    this.convention = spec.convention;
    this.plain = new TableEngine(buildTable(spec.source));
  }

  /** The table over the program's own symbols. */
  get table(): Table {
    return this.plain.table;
  }

  start(input: Input): State {
    const { convention, source } = this;
    if (input.kind === 'registers') throw new Error('A tape machine has no registers.');
    const given = input.kind === 'args' ? convention.layOut(input.args) : input.tapes[0];
    const runs = convention.blanks ? withBlanks(given.runs, convention.blanks) : given.runs;
    const head = given.head ?? convention.defaultHead?.(runs) ?? 0;
    const tape = source.wall ? coverHead({ runs, head, wall: source.wall.side }) : { runs, head };
    return { tapes: [tape], registers: NO_REGISTERS };
  }

  run({ tapes: [tape] }: State, budget: Budget): Outcome {
    return this.engineFor(tape).run(tape, budget);
  }

  trace({ tapes: [tape] }: State, from: number): Iterable<Frame> {
    return this.engineFor(tape).trace(tape, from);
  }

  readValue({ state }: Outcome, as: 'number' | 'word'): Reading {
    return this.convention.readValue(state.tapes[0], as);
  }

  outputTape({ state }: Outcome): Tape {
    return this.convention.output?.(state.tapes[0]) ?? state.tapes[0];
  }

  graph(): ProgramGraph {
    const { source } = this;
    const nodes: GraphNode[] = [];
    const edges = new Map<string, GraphEdge>();
    for (let id = 0; id < source.states; id++) {
      nodes.push({ id, ...this.spec.describeState(id) });
      for (const symbol of [BLANK, ...source.symbols]) {
        const rule = source.rule(id, symbol);
        if (rule.halt) continue;
        const { next: to, label = '', line } = rule;
        edges.set(`${id} ${to} ${label}`, { from: id, to, label, line });
      }
    }
    return { start: source.start, nodes, edges: [...edges.values()] };
  }

  /** The reachable rules, with states numbered in the order in which they are met. */
  behaviour(): string {
    const { source } = this;
    // No symbol is as long as the last one, so it stands for all that only an input brings.
    const symbols = [BLANK, ...source.symbols.toSorted(), 'any other'];
    const numbers = new Map([[source.start, 0]]);
    const rules: unknown[] = [];
    for (const state of numbers.keys()) {
      for (const rule of symbols.map((symbol) => source.rule(state, symbol))) {
        if (!rule.halt && !numbers.has(rule.next)) numbers.set(rule.next, numbers.size);
        const effect = rule.halt
          ? [rule.halt, rule.accepts]
          : [rule.write, rule.move, numbers.get(rule.next)];
        rules.push([rule.weight, effect]);
      }
    }
    return JSON.stringify([symbols, source.wall, rules]);
  }

  private engineFor({ runs }: Tape): TableEngine {
    const { codes } = this.plain.table;
    let extra: Set<string> | undefined;
    for (const { symbol } of runs) if (!codes.has(symbol)) (extra ??= new Set()).add(symbol);
    if (!extra) return this.plain;
    const symbols = [...extra].sort();
    const key = symbols.join('');
    let engine = this.widened.get(key);
    if (!engine)
      this.widened.set(key, (engine = new TableEngine(buildTable(this.source, symbols))));
    return engine;
  }
}

import type { FeatureUse, Program, ProgramGraph, Reading, SymbolUse } from '../../model/program';
import type { Budget, Frame, Halt, Input, Outcome, State } from '../../model/run';
import type { Datum } from '../../model/value';
import { flowGraph, noWayOutReason, nodeIds } from './flow';
import {
  type Instruction,
  type Listing,
  type Operation,
  type RegisterConvention,
  registersOf,
} from './listing';

/** A proved loop or a passed limit, in words that follow "the program". */
export interface Finding {
  readonly halt: 'never' | 'unknown';
  readonly reason: string;
}

/** One run in progress. */
export interface Runner {
  /** The index of the next instruction, and that of the one before it (-1 at first). */
  readonly next: number;
  readonly last: number;
  readonly steps: number;
  readonly operations: number;
  /**
   * Goes on until the stop, a finding, or one of the two totals; it may also pause sooner, after
   * at least one step. Loops are looked for afresh in each call, and only if `watch` is set.
   */
  advance(maxSteps: number, maxOperations: number, watch: boolean): Finding | undefined;
  /** What the registers hold, in the order of `RegisterProgram.registers`. */
  contents(): Datum[];
}

/** Each stretch of a run is longer than the last, so that a loop of any period fits into one. */
const FIRST_STRETCH = 1024;
const STRETCH_GROWTH = 3;

/** All that programs on numbers and on words share: input, budgets, traces and the graph. */
export abstract class RegisterProgram<O extends Operation> implements Program {
  readonly notation: string;
  readonly lines: readonly string[];
  readonly length: number;
  readonly expandedLength: number;
  readonly features: readonly FeatureUse[];
  readonly instructions: readonly Instruction<O>[];
  readonly convention: RegisterConvention;
  /** The result register and those that the instructions name, in the order shown. */
  readonly registers: readonly string[];
  abstract readonly symbols: readonly SymbolUse[];
  protected readonly indexOf: ReadonlyMap<string, number>;

  constructor(readonly listing: Listing<O>) {
    const { instructions, convention } = listing;
    this.notation = listing.notation;
    this.lines = listing.lines;
    this.length = listing.length;
    this.expandedLength = Math.max(listing.length, instructions.length);
    this.features = listing.features;
    this.instructions = instructions;
    this.convention = convention;
    const named = new Set([convention.result, ...instructions.flatMap(registersOf)]);
    this.registers = [...named].sort(convention.compare);
    this.indexOf = new Map(this.registers.map((name, index) => [name, index]));
  }

  /** A number or word as a register of this machine holds it. */
  protected abstract stored(datum: Datum): Datum;
  protected abstract runner(contents: readonly Datum[]): Runner;
  abstract readValue(outcome: Outcome, as: 'number' | 'word'): Reading;

  start(input: Input): State {
    if (input.kind === 'tapes') throw new Error('A register machine has no tape.');
    const given =
      input.kind === 'registers'
        ? [...input.registers]
        : input.args.map((arg, index) => [this.convention.argument(index), arg] as const);
    return {
      tapes: [],
      registers: new Map(given.map(([name, datum]) => [name, this.stored(datum)])),
    };
  }

  run(start: State, { steps, work = Infinity }: Budget): Outcome {
    const { instructions } = this;
    const runner = this.runnerFrom(start);
    const end = (halt: Halt, reason?: string): Outcome => ({
      halt,
      steps: runner.steps,
      accepted: false,
      state: this.state(start, runner),
      line: instructions[halt === 'stop' ? runner.last : runner.next]?.line,
      reason,
    });
    for (let pause = FIRST_STRETCH + 4 * instructions.length; ;) {
      const until = runner.operations < work && work < pause ? work : pause;
      // Past its work, a run goes on only until it has made as many steps.
      const maxSteps = runner.operations >= work && work < steps ? work : steps;
      const finding = runner.advance(maxSteps, until, true);
      if (runner.next === instructions.length) return end('stop');
      if (finding?.halt === 'never') return end('never', finding.reason);
      const trapped = noWayOutReason(instructions, runner.next);
      if (trapped) return end('never', trapped);
      const spent = runner.steps >= steps || (runner.operations >= work && runner.steps >= work);
      if (spent || finding) return end('unknown', finding?.reason);
      if (runner.operations >= pause) pause *= STRETCH_GROWTH;
    }
  }

  *trace(start: State, from: number): Generator<Frame, void, number | undefined> {
    const { instructions } = this;
    const ids = nodeIds(instructions);
    const runner = this.runnerFrom(start);
    let finding: Finding | undefined;
    while (runner.next < instructions.length && !finding) {
      const { steps: step, next } = runner;
      if (step >= from) {
        const { action, line } = instructions[next];
        const state = this.state(start, runner);
        from = (yield { step, state, action, line, node: ids[next] }) ?? from;
      }
      finding = runner.advance(step < from ? from : step + 1, Infinity, false);
    }
    const line = instructions[runner.last]?.line;
    yield { step: runner.steps, state: this.state(start, runner), line, node: ids[runner.next] };
  }

  graph(): ProgramGraph {
    return flowGraph(this.listing);
  }

  private runnerFrom({ registers }: State): Runner {
    const zero = this.stored(0n);
    return this.runner(this.registers.map((name) => registers.get(name) ?? zero));
  }

  /** The registers of the input that the program does not name keep their contents. */
  private state(start: State, runner: Runner): State {
    const entries: [string, Datum][] = [];
    runner.contents().forEach((content, index) => {
      const name = this.registers[index];
      if (content || !this.listing.scratch.has(name) || start.registers.has(name))
        entries.push([name, content]);
    });
    const named = entries.length;
    for (const entry of start.registers) if (!this.indexOf.has(entry[0])) entries.push(entry);
    if (entries.length > named) entries.sort(([a], [b]) => this.convention.compare(a, b));
    return { tapes: [], registers: new Map(entries) };
  }
}

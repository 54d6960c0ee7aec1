/** Hands a description to the engine that suits it. */
import { MultitapeEngine } from '../../engines/multitape/engine';
import type { MultitapeSource } from '../../engines/multitape/transitions';
import { TableProgram, type TapeConvention } from '../../engines/table/table-program';
import { Mistake } from '../../model/diagnostic';
import type { FeatureUse, Program, ProgramGraph, Reading, SymbolUse } from '../../model/program';
import {
  type Budget,
  type Frame,
  type Input,
  type InputTape,
  NO_REGISTERS,
  type Outcome,
  type State,
} from '../../model/run';
import { type Tape, coverHead, withBlanks } from '../../model/tape';
import { plural } from '../../text/words';
import { RuleIndex, type TuringDescription } from './description';
import { featuresOf, graphOf, symbolsOf } from './facts';
import { describeStep, ending } from './wording';

/** Every program of the machine `turing` is one. */
export interface TuringProgram extends Program {
  readonly description: TuringDescription;
  readonly convention: TapeConvention;
}

export interface ProgramText extends Pick<Program, 'notation' | 'lines' | 'length'> {
  readonly convention: TapeConvention;
}

function checkTapeCount(input: Input, { tapes }: TuringDescription): void {
  if (input.kind !== 'tapes' || input.tapes.length <= tapes) return;
  const message = `The program has ${plural(tapes, 'tape')}, and ${input.tapes.length} are given.`;
  throw new Mistake('bad-input', message, 'Give at most one input for each tape.');
}

function transitionsOf(description: TuringDescription): MultitapeSource['transitions'] {
  const index = new RuleIndex(description.rules);
  return (state, symbols) => {
    const rules = index.choices(state, symbols);
    if (rules.length === 0) return ending(description, state, symbols);
    return rules.map((rule) => ({
      writes: symbols.map((symbol, tape) => rule.writes[tape] ?? symbol),
      moves: rule.moves,
      next: rule.to,
      action: describeStep(description, rule, symbols),
      line: rule.line,
    }));
  };
}

/** A deterministic program with one tape. Its table has the description's states, in order. */
export class OneTapeProgram extends TableProgram implements TuringProgram {
  constructor(
    readonly description: TuringDescription,
    text: ProgramText,
  ) {
    const { states, start, wall } = description;
    const transitions = transitionsOf(description);
    const symbols = symbolsOf(description);
    super({
      ...text,
      symbols,
      source: {
        states: states.length,
        start,
        wall,
        symbols: symbols.map(({ symbol }) => symbol),
        rule(state, symbol) {
          const found = transitions(state, [symbol]);
          if ('halt' in found) return found;
          const [{ writes, moves, next, action, line }] = found;
          return { write: writes[0], move: moves[0], next, weight: 1, action, line };
        },
      },
      describeState: (state) => ({ label: states[state].name }),
    });
  }

  override start(input: Input): State {
    checkTapeCount(input, this.description);
    return super.start(input);
  }

  /** An edge for each rule as written, where the table has one for each symbol. */
  override graph(): ProgramGraph {
    return graphOf(this.description);
  }
}

/** A program with several tapes or with branches. Input and result are on the first tape. */
class MultitapeProgram implements TuringProgram {
  readonly notation: string;
  readonly lines: readonly string[];
  readonly length: number;
  readonly expandedLength: number;
  readonly symbols: readonly SymbolUse[];
  readonly convention: TapeConvention;
  private readonly engine: MultitapeEngine;

  constructor(
    readonly description: TuringDescription,
    text: ProgramText,
    readonly features: readonly FeatureUse[],
  ) {
    const { start, wall, states } = description;
    this.notation = text.notation;
    this.lines = text.lines;
    this.length = text.length;
    this.expandedLength = Math.max(text.length, states.length);
    this.symbols = symbolsOf(description);
    this.convention = text.convention;
    this.engine = new MultitapeEngine(
      { start, wall, transitions: transitionsOf(description) },
      features.some(({ feature }) => feature === 'nondeterminism'),
    );
  }

  start(input: Input): State {
    const { convention, description } = this;
    if (input.kind === 'registers') throw new Error('A tape machine has no registers.');
    checkTapeCount(input, description);
    const given = input.kind === 'args' ? [convention.layOut(input.args)] : input.tapes;
    const tapes = Array.from({ length: description.tapes }, (_, index): Tape => {
      const tape: InputTape = given[index] ?? { runs: [], head: 0 };
      const runs = withBlanks(tape.runs, convention.blanks ?? []);
      const head = tape.head ?? convention.defaultHead?.(runs) ?? 0;
      return description.wall ? coverHead({ runs, head, wall: 'left' }) : { runs, head };
    });
    return { tapes, registers: NO_REGISTERS };
  }

  run(start: State, budget: Budget): Outcome {
    return this.engine.run(start, budget);
  }

  rivals(start: State, first: Outcome): Iterable<Outcome> {
    return this.engine.rivals(start, first);
  }

  trace(start: State, from: number): Iterable<Frame> {
    return this.engine.trace(start, from);
  }

  readValue({ state }: Outcome, as: 'number' | 'word'): Reading {
    return this.convention.readValue(state.tapes[0], as);
  }

  outputTape({ state }: Outcome): Tape {
    return this.convention.output?.(state.tapes[0]) ?? state.tapes[0];
  }

  graph(): ProgramGraph {
    return graphOf(this.description);
  }
}

export function lower(description: TuringDescription, text: ProgramText): TuringProgram {
  const features = featuresOf(description);
  return features.length === 0
    ? new OneTapeProgram(description, text)
    : new MultitapeProgram(description, text, features);
}

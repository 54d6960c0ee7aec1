/** Hands a description to the engine that suits it. */
import { TableProgram, type TableProgramSpec } from '../../engines/table/table-program';
import type { Program, ProgramGraph } from '../../model/program';
import { RuleIndex, type TuringDescription } from './description';
import { graphOf } from './facts';
import { describeStep, ending } from './wording';

/** Every program of the machine `turing` is one. */
export interface TuringProgram extends Program {
  readonly description: TuringDescription;
}

export type ProgramText = Omit<TableProgramSpec, 'source' | 'describeState'>;

/** A deterministic program with one tape. Its table has the description's states, in order. */
export class OneTapeProgram extends TableProgram implements TuringProgram {
  constructor(
    readonly description: TuringDescription,
    text: ProgramText,
  ) {
    const { states, start, wall, rules } = description;
    const index = new RuleIndex(rules);
    super({
      ...text,
      source: {
        states: states.length,
        start,
        wall,
        symbols: (text.symbols ?? []).map(({ symbol }) => symbol),
        rule(state, symbol) {
          const [rule] = index.choices(state, [symbol]);
          if (!rule) return ending(description, state, [symbol]);
          const { writes, moves, to: next, line } = rule;
          const action = describeStep(description, rule, [symbol]);
          return { write: writes[0] ?? symbol, move: moves[0], next, weight: 1, action, line };
        },
      },
      describeState: (state) => ({ label: states[state].name }),
    });
  }

  /** An edge for each rule as written, where the table has one for each symbol. */
  override graph(): ProgramGraph {
    return graphOf(this.description);
  }
}

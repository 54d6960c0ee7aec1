/** The transition table that every one-tape machine lowers to. */
import { BLANK } from '../../model/tape';

/** The symbol in the cell just past the end of a one-way tape. No file can name it. */
export const WALL = 'wall';

interface RuleBase {
  /** Steps counted for the rule. Every cycle that moves the head must have some. */
  readonly weight: number;
  /** For traces: "move right", "q0, a -> b, R, q1". */
  readonly action: string;
  readonly line?: number;
}

export interface StepRule extends RuleBase {
  readonly halt?: undefined;
  readonly write: string;
  readonly move: -1 | 0 | 1;
  readonly next: number;
  /** The edge's label in a diagram. */
  readonly label?: string;
}

/** Ends the run and changes nothing. To write and then halt, go to a state of weight 0. */
export interface HaltRule extends RuleBase {
  readonly halt: 'stop' | 'crash' | 'never';
  readonly accepts?: boolean;
  /** As in `Outcome.reason`. */
  readonly reason?: string;
}

export type Rule = StepRule | HaltRule;

export interface Wall {
  readonly side: 'left' | 'right';
  /** What a move past the end does. */
  readonly bump: 'stay' | 'crash';
}

/** A program as a notation describes it. States are numbered from 0. */
export interface TableSource {
  readonly states: number;
  readonly start: number;
  /** Every non-blank symbol that the program reads by name or writes. */
  readonly symbols: readonly string[];
  readonly wall?: Wall;
  /** Defined for every symbol, also for `BLANK` and for those that only an input brings. */
  rule(state: number, symbol: string): Rule;
}

export interface Table {
  readonly states: number;
  readonly start: number;
  /** By code. Code 0 is the blank. */
  readonly symbols: readonly string[];
  readonly codes: ReadonlyMap<string, number>;
  /** At `state * symbols.length + code`, which is called an entry. */
  readonly rules: readonly Rule[];
  readonly wall?: Wall;
}

/** The most states times symbols. A notation refuses a larger program. */
export const MAX_ENTRIES = 2_000_000;

/** The wall is an ordinary symbol with rules of its own, so engines and proofs need no special case. */
function wallRule({ side, bump }: Wall, state: number): Rule {
  const reason = `moves off the ${side} end of the tape`;
  if (bump === 'crash') return { halt: 'crash', weight: 0, action: reason, reason };
  return { write: WALL, move: side === 'left' ? 1 : -1, next: state, weight: 0, action: 'stay' };
}

export function buildTable(source: TableSource, extraSymbols: readonly string[] = []): Table {
  const { states, start, wall } = source;
  const symbols = [
    ...new Set([BLANK, ...source.symbols, ...extraSymbols, ...(wall ? [WALL] : [])]),
  ];
  const rules: Rule[] = [];
  for (let state = 0; state < states; state++) {
    for (const symbol of symbols) {
      rules.push(wall && symbol === WALL ? wallRule(wall, state) : source.rule(state, symbol));
    }
  }
  const codes = new Map(symbols.map((symbol, code) => [symbol, code]));
  return { states, start, symbols, codes, rules, wall };
}

/** The entries that control can reach from `entry`, whatever the tape holds. */
export function reachableEntries(table: Table, entry: number): Set<number> {
  const width = table.symbols.length;
  const reached = new Set([entry]);
  for (const current of reached) {
    const rule = table.rules[current];
    if (rule.halt) continue;
    if (rule.move === 0) reached.add(rule.next * width + table.codes.get(rule.write)!);
    else for (let code = 0; code < width; code++) reached.add(rule.next * width + code);
  }
  return reached;
}

/** A Turing program, whatever its notation. Every reader produces one and every engine runs one. */
import type { Wall } from '../../engines/table/table';
import { BLANK } from '../../model/tape';

export type Move = -1 | 0 | 1;

/** One symbol, or every symbol (the blank too) but `except`. */
export type Read = string | { readonly except?: string };

export const ANY: Read = {};

export interface TuringState {
  /** As the student wrote it. Names may repeat. */
  readonly name: string;
  /** Where the state's rules are. */
  readonly line?: number;
  /** The run is meant to end here, so a missing rule is no fault. */
  readonly final?: boolean;
  /** A run that ends here accepts. */
  readonly accepts?: boolean;
}

/** `reads`, `writes` and `moves` have an item for each tape. States are indices. */
export interface TuringRule {
  readonly from: number;
  readonly reads: readonly Read[];
  /** `undefined` keeps the cell. */
  readonly writes: readonly (string | undefined)[];
  readonly moves: readonly Move[];
  readonly to: number;
  /**
   * Of the rules that match, only those of the lowest rank apply, each as a branch. Unless the
   * program is nondeterministic, that is at most one.
   */
  readonly rank: number;
  readonly line: number;
}

export type MissingRule = 'stop' | 'crash' | 'never';

/** A run ends where no rule matches. A state that halts on entry has no rules. */
export interface TuringDescription {
  readonly tapes: number;
  readonly states: readonly TuringState[];
  readonly start: number;
  readonly rules: readonly TuringRule[];
  /** Set if the tapes end on the left. */
  readonly wall?: Wall;
  /** What happens where no rule matches in a state that is not final. */
  readonly missingRule: MissingRule;
}

export function matches(read: Read, symbol: string): boolean {
  return typeof read === 'string' ? read === symbol : read.except !== symbol;
}

/** Equal for two rules exactly if they read the same. */
export function readsKey(reads: readonly Read[]): string {
  return JSON.stringify(reads);
}

/** The non-blank symbols that the rules name, each with the first line that does. */
export function namedSymbols(rules: readonly TuringRule[]): Map<string, number> {
  const lines = new Map<string, number>();
  for (const { reads, writes, line } of rules) {
    const read = reads.map((each) => (typeof each === 'string' ? each : each.except));
    for (const symbol of [...read, ...writes]) {
      if (symbol !== undefined && symbol !== BLANK && !lines.has(symbol)) lines.set(symbol, line);
    }
  }
  return lines;
}

/** The first rule that is a second choice for its state and symbols, if there is one. */
export function firstBranch(rules: readonly TuringRule[]): TuringRule | undefined {
  const seen = new Set<string>();
  return rules.find(({ from, rank, reads }) => {
    const key = `${from} ${rank} ${readsKey(reads)}`;
    return seen.has(key) || !seen.add(key);
  });
}

/** Finds the rules that apply. */
export class RuleIndex {
  private readonly exact = new Map<string, TuringRule[]>();
  private readonly wildcards = new Map<number, TuringRule[]>();

  constructor(rules: readonly TuringRule[]) {
    const file = <K>(shelves: Map<K, TuringRule[]>, key: K, rule: TuringRule): void => {
      if (!shelves.get(key)?.push(rule)) shelves.set(key, [rule]);
    };
    for (const rule of rules) {
      if (rule.reads.every((read) => typeof read === 'string')) {
        file(this.exact, `${rule.from}\0${rule.reads.join('\0')}`, rule);
      } else {
        file(this.wildcards, rule.from, rule);
      }
    }
  }

  /** The rules that apply in `state` with `symbols` under the heads. */
  choices(state: number, symbols: readonly string[]): TuringRule[] {
    const matching = [
      ...(this.exact.get(`${state}\0${symbols.join('\0')}`) ?? []),
      ...(this.wildcards.get(state) ?? []).filter(({ reads }) =>
        reads.every((read, tape) => matches(read, symbols[tape])),
      ),
    ];
    const lowest = matching.reduce((low, { rank }) => (rank < low ? rank : low), matching[0]?.rank);
    return matching.filter(({ rank }) => rank === lowest);
  }
}

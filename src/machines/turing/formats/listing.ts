/** What a reader makes of a file, before the course's options apply. */
import type { Wall } from '../../../engines/table/table';
import { TOO_LARGE } from '../../../model/diagnostic';
import type { Diagnostics } from '../../../text/diagnostics';
import { grouped } from '../../../text/words';
import type { MissingRule, TuringRule, TuringState } from '../description';
import type { StartingHead } from '../options';

export const MAX_TAPES = 8;
export const MAX_RULES = 100_000;

export interface Listing {
  readonly notation: string;
  readonly tapes: number;
  readonly states: readonly TuringState[];
  readonly start: number;
  readonly rules: readonly TuringRule[];
  /** The rules as written, where a reader multiplies them. */
  readonly length?: number;
  /** Whether the format marks accepting states itself, so that names mean nothing. */
  readonly marksAccepting?: boolean;
  /** Input symbols that the format takes for the blank. */
  readonly blanks?: readonly string[];
  readonly wall?: Wall;
  readonly missingRule?: MissingRule;
  readonly head?: StartingHead;
}

/** A rule with its states still as names. */
export interface NamedRule extends Pick<TuringRule, 'reads' | 'writes' | 'moves' | 'line'> {
  readonly from: string;
  readonly to: string;
}

/** Numbers the states of a format in which a name identifies a state. */
export class StateNames {
  readonly states: TuringState[] = [];
  private readonly ids = new Map<string, number>();

  has(name: string): boolean {
    return this.ids.has(name);
  }

  /** The state's index. The first `line` given for it is kept. */
  id(name: string, line?: number): number {
    let id = this.ids.get(name);
    if (id === undefined) this.ids.set(name, (id = this.states.push({ name }) - 1));
    if (line !== undefined && this.states[id].line === undefined) this.mark(name, { line });
    return id;
  }

  mark(name: string, facts: Omit<TuringState, 'name'>): void {
    const id = this.id(name);
    this.states[id] = { ...this.states[id], ...facts };
  }
}

/** Rules without wildcards, with their states entered in `names`. */
export function numbered(rules: readonly NamedRule[], names: StateNames): TuringRule[] {
  for (const { from, line } of rules) names.id(from, line);
  return rules.map((rule) => ({
    ...rule,
    from: names.id(rule.from),
    to: names.id(rule.to),
    rank: 0,
  }));
}

export function isOneSymbol(text: string): boolean {
  return /^.$/su.test(text);
}

/** Reports that the program has more of something than the limit. */
export function refuseSize(problems: Diagnostics, limit: number, things: string, line = 1): void {
  const message = `The program has more than the limit of ${grouped(limit)} ${things}.`;
  problems.error({ line }, TOO_LARGE, message, 'Check that this is the right file.');
}

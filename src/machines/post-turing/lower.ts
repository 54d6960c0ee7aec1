import { MAX_ENTRIES, type Rule } from '../../engines/table/table';
import { TableProgram } from '../../engines/table/table-program';
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Budget, Frame, Input, Outcome, State } from '../../model/run';
import { BLANK } from '../../model/tape';
import { grouped } from '../../text/words';
import { tapeConvention } from './convention';
import { flatten, startsOf } from './flatten';
import {
  type Conventions,
  type Instruction,
  MAX_INSTRUCTIONS,
  formatOperation,
} from './instruction';
import type { Listing } from './read-listing';

/** The alphabet, then the program's other symbols. */
export function tapeSymbols({ symbols }: Listing, { alphabet }: Conventions): string[] {
  return [...new Set([...alphabet, ...symbols.map(({ symbol }) => symbol)])];
}

/** The line at which the flattened program outgrows its table, if it does. */
export function findOverflow(
  { entries }: Listing,
  symbols: readonly string[],
): { line: number; message: string } | undefined {
  const limit = Math.min(MAX_INSTRUCTIONS, Math.floor(MAX_ENTRIES / 2 / (symbols.length + 1)));
  const index = startsOf(entries, symbols).findIndex((start) => start > limit);
  if (index < 0) return undefined;
  const message = `With its macros written out, the program has more than the limit of ${grouped(limit)} instructions.`;
  return { line: entries[index - 1].line, message };
}

/** A Post-Turing program as a table: a state for each instruction, and one for each way out. */
export class PostTuringProgram extends TableProgram {
  /** The program with its macros and repeats written out. */
  readonly instructions: readonly Instruction[];
  private readonly movesBlocks: boolean;
  private readonly widenedPrograms = new Map<string, PostTuringProgram>();

  constructor(
    readonly listing: Listing,
    readonly conventions: Conventions,
    symbols = tapeSymbols(listing, conventions),
  ) {
    const instructions = flatten(listing.entries, symbols);
    const end = instructions.length;
    // A way out belongs to its line, so that a stop can say where it happened.
    const exitLines: number[] = [];
    const stateOf = (target: number, line: number): number => {
      if (target < end) return target;
      if (exitLines.at(-1) !== line) exitLines.push(line);
      return end + exitLines.length - 1;
    };
    const links = instructions.map((each, index) => ({
      onward:
        each.operation === 'goto' ? stateOf(each.target, each.line) : stateOf(index + 1, each.line),
      jump: 'target' in each ? stateOf(each.target, each.line) : undefined,
      text: formatOperation(each, conventions.blank),
    }));
    const known = new Set([BLANK, ...symbols]);
    const rule = (state: number, symbol: string): Rule => {
      if (state >= end)
        return { halt: 'stop', weight: 0, action: 'stop', line: exitLines[state - end] };
      const instruction = instructions[state];
      const { operation, line, macro } = instruction;
      // `run` widens the program first. Whoever builds a wider table gets no false move.
      if (macro === 'MOVE BLOCK RIGHT' && operation === 'if' && !known.has(symbol)) {
        return { halt: 'crash', weight: 0, action: 'meet a symbol that has no branch', line };
      }
      const { onward, jump, text } = links[state];
      const jumps = operation === 'if' && instruction.symbol === symbol;
      const label = operation === 'if' ? (jumps ? 'yes' : 'no') : '';
      return {
        write: operation === 'print' ? instruction.symbol : symbol,
        move: operation === 'left' ? -1 : operation === 'right' ? 1 : 0,
        next: jumps ? jump! : onward,
        weight: 1,
        action: `${text}${label && `: ${label}`}${macro ? ` (in ${macro})` : ''}`,
        line,
        label,
      };
    };
    super({
      notation: 'Post-Turing',
      lines: listing.lines,
      length: listing.entries.length,
      features: listing.features,
      symbols: listing.symbols,
      source: { states: end + Math.max(1, exitLines.length), start: 0, symbols, rule },
      convention: tapeConvention(conventions, listing.symbols),
      describeState: (state) =>
        state < end
          ? { label: links[state].text, line: instructions[state].line }
          : { label: 'stop', halts: true },
    });
    this.instructions = instructions;
    this.movesBlocks = instructions.some(({ macro }) => macro === 'MOVE BLOCK RIGHT');
  }

  override start(input: Input): State {
    const state = super.start(input);
    this.widenedFor(state);
    return state;
  }

  override run(start: State, budget: Budget): Outcome {
    return this.widenedFor(start)?.run(start, budget) ?? super.run(start, budget);
  }

  override *trace(start: State, from: number): Iterable<Frame> {
    const widened = this.widenedFor(start);
    if (!widened) return yield* super.trace(start, from);
    // Its nodes are not those of this program's graph.
    for (const frame of widened.trace(start, from)) yield { ...frame, node: undefined };
  }

  /** MOVE BLOCK RIGHT has a branch for each symbol, so a symbol that only the input has adds one. */
  private widenedFor({ tapes: [{ runs }] }: State): PostTuringProgram | undefined {
    if (!this.movesBlocks) return undefined;
    const unknown = runs.filter(({ symbol }) => symbol !== BLANK && !this.table.codes.has(symbol));
    if (unknown.length === 0) return undefined;
    const extra = [...new Set(unknown.map(({ symbol }) => symbol))].sort();
    const key = extra.join('');
    if (!this.widenedPrograms.has(key)) {
      const symbols = [...this.source.symbols, ...extra];
      const overflow = findOverflow(this.listing, symbols);
      if (overflow) throw new Mistake(TOO_LARGE, overflow.message, 'Use fewer symbols.');
      this.widenedPrograms.set(key, new PostTuringProgram(this.listing, this.conventions, symbols));
    }
    return this.widenedPrograms.get(key);
  }
}

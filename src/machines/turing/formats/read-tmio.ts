/** The programs of turingmachine.io. */
import { isMap } from 'yaml';
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { nearest } from '../../../text/suggest';
import { latinLetters } from '../../../text/typography';
import { quoted } from '../../../text/words';
import type { Move, TuringRule } from '../description';
import { type Listing, MAX_RULES, StateNames, isOneSymbol, refuseSize } from './listing';
import { type Entry, TOP_KEYS, YamlDocument, textOf } from './tmio-yaml';

interface Instruction {
  readonly write?: string;
  readonly move: Move;
  readonly to?: number;
}

const MOVES = new Map<string, Move>([
  ['L', -1],
  ['R', 1],
]);

const SHAPE = 'Write L, R, or an instruction such as {write: x, R: next}.';

export function looksLikeTmio(text: string): boolean {
  return /^[ \t\u00a0]*(?:table|source.code)[ \t]*:(?:\s|$)/m.test(latinLetters(text));
}

/** `a,b` is two symbols, and two empty pieces in a row are a comma. */
function symbolsOf(key: string): string[] {
  const symbols: string[] = [];
  for (const piece of key.split(',')) {
    if (piece === '' && symbols.at(-1) === '') symbols[symbols.length - 1] = ',';
    else symbols.push(piece);
  }
  return symbols;
}

class TableReader {
  readonly names = new StateNames();
  readonly rules: TuringRule[] = [];
  private readonly synonyms = new Map<string, Instruction | undefined>();

  constructor(
    private readonly document: YamlDocument,
    private readonly blank: string,
    private readonly problems: Diagnostics,
  ) {}

  read(states: readonly Entry[], synonyms: readonly Entry[]): void {
    for (const { key, line, value } of states) this.names.id(key, value && line);
    const defined = synonyms.map((entry) => this.instruction(entry));
    synonyms.forEach(({ key }, index) => this.synonyms.set(key, defined[index]));
    for (const state of states) {
      if (this.rules.length > MAX_RULES) return refuseSize(this.problems, MAX_RULES, 'rules');
      if (this.problems.items.length >= 50 && this.problems.failed) return;
      this.readState(state);
    }
  }

  stateId(name: string, at: Entry): number {
    if (this.names.has(name)) return this.names.id(name);
    const near = nearest(
      name,
      this.names.states.slice(0, 1000).map((state) => state.name),
    );
    const hint = near ? `Did you mean "${near}"?` : 'Add it to the table, even if it has no rules.';
    this.problems.error(at, 'unknown-state', `The table has no state ${quoted(name)}.`, hint);
    return 0;
  }

  private readState(state: Entry): void {
    const { problems } = this;
    const entries = this.document.entries(state.value);
    if (state.value && !entries) {
      const message = `The state ${quoted(state.key)} must map symbols to instructions.`;
      problems.error(state, 'bad-rule', message, "Write lines such as 1: R and ' ': {L: next}.");
    }
    const from = this.names.id(state.key);
    const bySymbol = new Map<string, TuringRule>();
    // The later key wins, and JavaScript puts the keys that are digits before all others.
    const isDigit = ({ key }: Entry): number => Number(/^\d$/.test(key));
    for (const entry of (entries ?? []).sort((a, b) => isDigit(b) - isDigit(a))) {
      const instruction = this.instruction(entry);
      if (!instruction) continue;
      const { write, move, to = from } = instruction;
      for (const symbol of symbolsOf(entry.key)) {
        const rival = bySymbol.get(symbol);
        if (!isOneSymbol(symbol)) {
          const message = `${quoted(symbol)} is not one symbol, so this never matches.`;
          problems.warning(entry, 'bad-symbol', message, "List symbols as in [a, b, ' '].");
          continue;
        }
        if (rival && rival.line !== entry.line) {
          const message = `This rule for ${quoted(symbol)} overrides that on line ${rival.line}.`;
          problems.warning(entry, 'duplicate-rule', message, 'Remove one of the two.');
        }
        const reads = [symbol === this.blank ? BLANK : symbol];
        const { line } = entry;
        bySymbol.set(symbol, { from, reads, writes: [write], moves: [move], to, rank: 0, line });
      }
    }
    for (const rule of bySymbol.values()) this.rules.push(rule);
  }

  private instruction(entry: Entry): Instruction | undefined {
    const refuse = (code: string, message: string, hint = SHAPE): undefined =>
      void this.problems.error(entry, code, message, hint);
    const parts = this.document.entries(entry.value);
    if (!parts) {
      const word = textOf(entry.value) ?? '';
      const move = MOVES.get(latinLetters(word));
      if (move) return { move };
      if (this.synonyms.has(word)) return this.synonyms.get(word);
      if (/^\S +\S+$/u.test(word))
        return refuse('foreign-format', 'This is a quadruple, for a fork of turingmachine.io.');
      if (word === '') return refuse('bad-rule', `${quoted(entry.key)} has no instruction.`);
      const near = nearest(word, [...this.synonyms.keys()].slice(0, 1000));
      const message = `${quoted(word)} is neither a move nor a synonym.`;
      return refuse('bad-rule', message, near && `Did you mean "${near}"?`);
    }
    const keyword = ({ key }: Entry): string => latinLetters(key);
    const stray = parts.find((part) => keyword(part) !== 'write' && !MOVES.has(keyword(part)));
    if (stray) {
      const hint = stray.key.includes(':') ? 'Put a space after the colon.' : SHAPE;
      return refuse('bad-rule', `An instruction has no part ${quoted(stray.key)}.`, hint);
    }
    const moves = parts.filter((part) => MOVES.has(keyword(part)));
    if (moves.length !== 1) return refuse('bad-move', 'An instruction has exactly one of L and R.');
    const written = parts.find((part) => keyword(part) === 'write');
    const write = written && (textOf(written.value) ?? '');
    if (write !== undefined && !isOneSymbol(write))
      return refuse('bad-symbol', 'A write takes one symbol.', "Put a sign in quotes, as in '#'.");
    const [{ value: target }] = moves;
    return {
      write: write === this.blank ? BLANK : write,
      move: MOVES.get(keyword(moves[0]))!,
      to: target && this.stateId(textOf(target) ?? '', entry),
    };
  }
}

export function readTmio(text: string, problems: Diagnostics): Listing | undefined {
  const document = new YamlDocument(text, problems);
  const entries = document.entries(document.root) ?? [];
  if (problems.failed) return undefined;
  const top = new Map(entries.map((entry) => [latinLetters(entry.key), entry]));
  for (const [key, entry] of top) {
    if (TOP_KEYS.includes(key) || !isMap(entry.value) || entry.value.anchor) continue;
    const message = `${quoted(entry.key)} is outside the table, so it is ignored.`;
    problems.warning(entry, 'unknown-header', message, 'If it is a state, indent it.');
  }
  const forked = top.get('tapes') ?? top.get('type');
  if (forked && !/^(?:1|turing)$/.test(textOf(forked.value) ?? '')) {
    const message = 'The file is for a fork of turingmachine.io, with other kinds of machine.';
    problems.error(forked, 'foreign-format', message, 'Write it for turingmachine.io itself.');
    return undefined;
  }
  const need = (key: string, valid: boolean, example: string): void => {
    if (valid) return;
    const message = `The file needs "${key}:", as in ${example}.`;
    const near = nearest(
      key,
      [...top.keys()].filter((each) => !TOP_KEYS.includes(each)),
    );
    const hint = near && `Is ${quoted(near)} a slip for it?`;
    problems.error(top.get(near ?? key) ?? { line: 1 }, 'bad-header', message, hint);
  };
  const blank = textOf(top.get('blank')?.value) ?? '';
  const start = top.get('start state');
  const states = document.entries(top.get('table')?.value);
  need('blank', isOneSymbol(blank), "blank: ' '");
  need('start state', textOf(start?.value) !== undefined, 'start state: q0');
  need('table', states !== undefined, 'table: with the states indented below it');
  if (!start || !states || problems.failed) return undefined;
  const reader = new TableReader(document, blank, problems);
  reader.read(states, document.entries(top.get('synonyms')?.value) ?? []);
  return {
    notation: 'turingmachine.io',
    tapes: 1,
    start: reader.stateId(textOf(start.value)!, start),
    states: reader.names.states,
    rules: reader.rules,
    blanks: [blank],
  };
}

import { grouped } from '../../text/words';
import type { Finding, Runner } from '../counter/register-program';
import { RepeatWatch } from './repeat-watch';
import { Word } from './word';
import type { WordCode } from './word-code';

/** The most symbols in all registers together. */
export const MAX_SYMBOLS = 1_000_000;
/** A copy is one step whatever its length, so the budget alone does not bound the time. */
const MAX_COPIED = 200_000_000;
const SYMBOLS_PER_OPERATION = 16;

export class WordRunner implements Runner {
  next = 0;
  last = -1;
  steps = 0;
  private readonly words: Word[];
  private held = 0;
  private copied = 0;

  constructor(
    private readonly code: readonly WordCode[],
    contents: readonly string[],
  ) {
    this.words = contents.map(Word.of);
    for (const word of this.words) this.held += word.length;
  }

  get operations(): number {
    return this.steps + this.copied / SYMBOLS_PER_OPERATION;
  }

  contents(): string[] {
    return this.words.map((word) => word.text);
  }

  advance(maxSteps: number, maxOperations: number, watch: boolean): Finding | undefined {
    const { code } = this;
    const repeats = new RepeatWatch(this.words);
    while (this.next < code.length && this.steps < maxSteps && this.operations < maxOperations) {
      this.last = this.next;
      this.next = this.step(code[this.last], repeats) ? code[this.last].target : this.last + 1;
      this.steps++;
      if (this.held > MAX_SYMBOLS) return pastLimit('holds', MAX_SYMBOLS);
      if (this.copied > MAX_COPIED) return pastLimit('copies', MAX_COPIED);
      if (!watch || this.next > this.last) continue;
      const reason = repeats.jumped(code[this.next], this.steps);
      if (reason !== undefined) return { halt: 'never', reason };
    }
    return undefined;
  }

  /** Returns whether the instruction jumps. */
  private step({ op, register, source, symbol }: WordCode, repeats: RepeatWatch): boolean {
    if (op === 'goto') return true;
    const word = this.words[register];
    if (op === 'prepend') {
      this.copied += word.prepend(symbol);
      this.held++;
      return false;
    }
    if (op === 'if-ends' || op === 'if-zero' || op === 'if-nonzero') {
      repeats.tested(register);
      return op === 'if-ends'
        ? word.lastSymbol === symbol
        : (word.length === 0) === (op === 'if-zero');
    }
    this.held -= word.length;
    if (op === 'drop') word.drop();
    else this.words[register] = op === 'zero' ? new Word() : this.words[source].copy();
    this.held += this.words[register].length;
    repeats.rewritten(register);
    if (op === 'copy') repeats.copied(source);
    return false;
  }
}

function pastLimit(verb: string, limit: number): Finding {
  return { halt: 'unknown', reason: `${verb} more than the limit of ${grouped(limit)} symbols` };
}

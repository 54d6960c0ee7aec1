/**
 * Proves that a run on words is endless. It is if control is back where it was, and each register
 * that was read in between is as it was, or else was only tested and has only grown on the left of
 * a last symbol. The earlier point moves on after 1, 2, 4, ... backward jumps.
 */
import { backAt, repeatReason } from '../counter/never-reasons';
import type { Word } from './word';
import type { WordCode } from './word-code';

/** What happened to a register since the earlier point. */
const TESTED = 1;
const COPIED = 2;
const REWRITTEN = 4;

/** Comparing words stops for a while once it has cost this much for each step made. */
const COMPARISONS_PER_STEP = 8;

export class RepeatWatch {
  private anchor: { place: WordCode; step: number; words: readonly Word[] } | undefined;
  private readonly uses: number[];
  private jumps = 0;
  private patience = 1;
  private compared = 0;

  constructor(private readonly words: readonly Word[]) {
    this.uses = words.map(() => 0);
  }

  tested(register: number): void {
    this.uses[register] |= TESTED;
  }

  copied(register: number): void {
    this.uses[register] |= COPIED;
  }

  rewritten(register: number): void {
    this.uses[register] |= REWRITTEN;
  }

  /** Call after a backward jump to `place`. Gives the reason if the run is endless. */
  jumped(place: WordCode, step: number): string | undefined {
    const { anchor, words } = this;
    if (anchor?.place === place && this.compared <= COMPARISONS_PER_STEP * (step - anchor.step)) {
      const period = step - anchor.step;
      if (anchor.words.every((before, register) => this.behavesAsBefore(before, register))) {
        return anchor.words.every((before, register) => this.equal(before, words[register]))
          ? repeatReason(place.line, period)
          : `loops for ever: ${backAt(place.line, period)}, and no word that it tests has become shorter`;
      }
    }
    if (++this.jumps < this.patience) return undefined;
    this.anchor = { place, step, words: words.map((word) => word.copy()) };
    this.uses.fill(0);
    this.jumps = this.compared = 0;
    this.patience *= 2;
    return undefined;
  }

  private behavesAsBefore(before: Word, register: number): boolean {
    const use = this.uses[register];
    if ((use & (TESTED | COPIED)) === 0 || (use === TESTED && before.length > 0)) return true;
    return this.equal(before, this.words[register]);
  }

  private equal(before: Word, now: Word): boolean {
    if (before.length !== now.length) return false;
    const common = before.commonEnd(now);
    this.compared += common;
    return common === now.length;
  }
}

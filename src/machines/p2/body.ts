/** Flattens the program, or one definition, as it is read. Nothing here recurses. */
import { TOO_LARGE } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import { grouped } from '../../text/words';
import type { Action, Instruction, Place } from './instruction';

/** An instruction whose mark of P', as a place or as a target, is still to be resolved. */
type Draft = Instruction & { readonly mark?: string };

interface Opening extends Place {
  readonly bracket: string;
  readonly index: number;
}

/** The definitions and the program together may write this many times the limit of one. */
const SHARES = 4;

/** The limit on flattened instructions, which all the bodies of a file draw on. */
export class Allowance {
  exceeded = false;
  private written = 0;

  constructor(
    private readonly limit: number,
    private readonly problems: Diagnostics,
  ) {}

  /** Whether a body of `length` instructions may get `count` more. */
  grant(count: number, length: number, at: Place): boolean {
    if (this.exceeded) return false;
    this.written += count;
    if (length + count <= this.limit && this.written <= SHARES * this.limit) return true;
    this.exceeded = true;
    const message = `With its repeats and definitions written out, the program passes the limit of ${grouped(this.limit)} instructions.`;
    this.problems.error(at, TOO_LARGE, message, 'Use a loop in round brackets, not a repeat.');
    return false;
  }
}

export class Body {
  private readonly drafts: Draft[] = [];
  private readonly openings: Opening[] = [];
  /** Where the thing starts that a power would repeat. */
  private lastStart?: number;

  constructor(
    private readonly allowance: Allowance,
    private readonly problems: Diagnostics,
  ) {}

  get isOpen(): boolean {
    return this.openings.length > 0;
  }

  action(operation: Action, at: Place, mark?: string): void {
    this.append([{ operation, mark, ...at }], at);
  }

  /** `R□` is `R(R)`, and `L□` is `L(L)`. */
  toBlank(operation: Action, at: Place): void {
    const move = { operation, ...at };
    this.append(
      [move, { ...at, operation: '(', offset: 3 }, move, { ...at, operation: ')', offset: -1 }],
      at,
    );
  }

  jump(onBlank: boolean, mark: string, at: Place): void {
    const operation = onBlank ? 'if-blank' : 'unless-blank';
    this.append(
      [
        { operation: 'R', ...at },
        { operation, offset: 0, mark, ...at },
      ],
      at,
    );
  }

  insert(name: string, instructions: readonly Instruction[], at: Place): void {
    if (this.allowance.exceeded) return;
    const use = { name, line: at.line };
    this.append(
      instructions.map((each) => ({ ...each, use })),
      at,
    );
  }

  open(bracket: string, at: Place): void {
    this.openings.push({ bracket, index: this.drafts.length, ...at });
    if (bracket === '(') this.append([{ operation: '(', offset: 0, ...at }], at);
    this.lastStart = undefined;
  }

  close(bracket: string, at: Place): void {
    const opening = this.openings.pop();
    if (opening?.bracket !== (bracket === ')' ? '(' : '[')) {
      const message = opening
        ? `This ${bracket} does not match the ${opening.bracket} at line ${opening.line}, column ${opening.column}.`
        : `This ${bracket} closes no bracket.`;
      this.problems.error(at, 'unmatched-bracket', message, 'Count the brackets before it.');
    } else if (bracket === ')') {
      const span = this.drafts.length - opening.index;
      this.drafts[opening.index] = {
        ...this.drafts[opening.index],
        operation: '(',
        offset: span + 1,
      };
      this.append([{ operation: ')', offset: 1 - span, ...at }], at);
    }
    this.lastStart = opening?.index ?? this.drafts.length;
  }

  repeat(count: number, at: Place): void {
    const { drafts, lastStart } = this;
    if (lastStart === undefined || count < 0) {
      const message = count < 0 ? 'The power is negative.' : 'There is nothing here to repeat.';
      this.problems.error(at, 'bad-repeat', message, 'Write a repeat as in [λR]^3.');
      return;
    }
    const size = drafts.length - lastStart;
    if (count === 0) drafts.length = lastStart;
    else if (size > 0 && this.allowance.grant(size * (count - 1), drafts.length, at)) {
      for (let copied = 0; copied < size * (count - 1); copied++)
        drafts.push(drafts[lastStart + copied]);
    }
    this.lastStart = undefined;
  }

  /** The marks of P' are local to the body, so a definition that has some can be used twice. */
  finish(): Instruction[] {
    const { drafts, problems } = this;
    const opening = this.openings.at(-1);
    if (opening) {
      const hint = `Add a ${opening.bracket === '(' ? ')' : ']'} where it should end.`;
      problems.error(
        opening,
        'unmatched-bracket',
        `This ${opening.bracket} is never closed.`,
        hint,
      );
    }
    if (this.allowance.exceeded) return [];
    const places = new Map<string, number>();
    const targets = new Set(drafts.map((each) => ('offset' in each ? each.mark : undefined)));
    drafts.forEach((draft, index) => {
      const { mark } = draft;
      if (mark === undefined || 'offset' in draft) return;
      if (places.has(mark)) {
        const hint = 'Give each place a number of its own, outside any repeat.';
        problems.error(draft, 'duplicate-label', `There is more than one λ${mark}.`, hint);
      } else if (!targets.has(mark)) {
        const hint = `Remove the number. To repeat λ, write λ^${mark}.`;
        problems.error(draft, 'unused-label', `No jump leads to λ${mark}.`, hint);
      }
      places.set(mark, index);
    });
    return drafts.map(({ mark, ...instruction }, index) => {
      if (mark === undefined || !('offset' in instruction)) return instruction;
      if (!places.has(mark)) {
        const hint = `Mark the target as λ${mark}. To repeat R, write R^${mark}.`;
        problems.error(instruction, 'bad-target', `There is no λ${mark} to jump to.`, hint);
      }
      return { ...instruction, offset: (places.get(mark) ?? index) - index };
    });
  }

  private append(drafts: readonly Draft[], at: Place): void {
    this.lastStart = this.drafts.length;
    if (!this.allowance.grant(drafts.length, this.drafts.length, at)) return;
    for (const draft of drafts) this.drafts.push(draft);
  }
}

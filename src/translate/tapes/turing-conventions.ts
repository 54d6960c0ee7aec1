/** How a Turing machine takes its input and gives its result, in the terms of a `FoldedTape`. */
import { DIGITS } from '../../machines/p2/instruction';
import type { OneTapeProgram } from '../../machines/turing/lower';
import { type Output, type StartingHead, courseOf } from '../../machines/turing/options';
import { BLANK, cellCount } from '../../model/tape';
import { type Task, cannotTranslate } from '../construction';

export interface Layout {
  /** By code. */
  readonly symbols: readonly string[];
  /** The code that each digit of P' stands for, from 1 up. */
  readonly digits: readonly number[];
  readonly separator: number;
  /** Whether a number has one mark more than its value. */
  readonly extraMark: boolean;
  /** Whether the tape starts with a blank before the input. */
  readonly margin: boolean;
  /** With a margin, `first` is on it. */
  readonly head: Exclude<StartingHead, 'before'>;
  readonly output: Exclude<Output, 'from-head'>;
}

export function layoutOf({ program, options, words }: Task<OneTapeProgram>): Layout {
  const { unary, output } = courseOf(options);
  const { convention } = program;
  const digits = words ?? [unary.mark];
  if (output === 'from-head') {
    const hint = 'Make the machine erase all but its result, and leave that option out.';
    throw cannotTranslate('A result that is read from the head on cannot be translated.', hint);
  }
  if (digits.length > DIGITS.length)
    throw cannotTranslate(`P'' has at most ${DIGITS.length} symbols, and --words has more.`);
  const hidden = digits.find((symbol) => convention.blanks?.includes(symbol));
  if (hidden) throw cannotTranslate(`The program takes ${hidden} for the blank.`);
  const named = program.source.symbols;
  if (!words && named.length > 0 && !named.includes(unary.mark)) {
    throw cannotTranslate(
      `The machine never names the mark ${unary.mark}, so it does not seem to compute on numbers.`,
      'Name the symbols of its words, as in --words ab, or its mark, as in --option mark=x.',
    );
  }
  const separator = convention.blanks?.includes(unary.separator) ? BLANK : unary.separator;
  const symbols = [...new Set([BLANK, ...digits, separator, ...named])];
  // The file's format has a say in where the head starts, so the convention is asked.
  const sample = convention.layOut([digits[0].repeat(2)]);
  const [cells, head] = [cellCount(sample.runs), sample.head!];
  return {
    symbols,
    digits: digits.map((symbol) => symbols.indexOf(symbol)),
    separator: symbols.indexOf(separator),
    extraMark: !words && unary.extra === 1,
    margin: head < 0 || cells > 2,
    head: head <= 0 ? 'first' : head === cells ? 'after' : 'last',
    output,
  };
}

/**
 * Between blocks of 1s and bijective base n, for n above 1. After the caller's blocks come some work
 * blocks, and then the digits, as one block more that is never moved.
 */
import type { Line } from '../construction';
import { Loops } from './loops';
import { blockLines, enter, grow, leave, phrase, times } from './p2-blocks';

const WORK_BLOCKS = 5;

function code(write: (loops: Loops) => void): string[] {
  const loops = new Loops();
  write(loops);
  return blockLines(loops.steps, (block) => block).map(({ text }) => text);
}

function loopOn(block: number, body: readonly string[]): string[] {
  const [opening, closing] = code((loops) => loops.drain(block));
  return [opening, ...body, closing];
}

const piece = (from: string, texts: readonly string[]): Line[] =>
  texts.map((text) => ({ text, from }));

/**
 * Starts so many blocks before the input, and reads the arguments into those from `first` on, by
 * Horner's rule. The blocks close up over each digit as it is used, and over the blank after a word.
 */
export function readDigits(n: number, blocks: number, first: number, arity: number): Line[] {
  const digits = blocks + WORK_BLOCKS;
  const closeUp = times('pull', digits);
  const read = (block: number): string[] => [
    `${enter(digits)} (`,
    leave(digits),
    ...code((loops) => loops.multiply(block, n, blocks)),
    phrase(enter(digits), "( r'", leave(digits), grow(block), enter(digits), ')', closeUp),
    `${enter(digits)} )`,
    closeUp,
  ];
  return [
    ...piece('Start an empty block for each register.', [times('L', digits)]),
    ...Array.from({ length: arity }, (_, index) =>
      piece(`Turn argument ${index + 1} into a block of 1s.`, read(first + index)),
    ).flat(),
    ...piece('Leave a place for the digits of the result.', [
      phrase(times('push', digits), leave(digits)),
    ]),
  ];
}

/** Leaves only the digits of the first of so many blocks, which blanks must follow. */
export function writeDigits(n: number, blocks: number): Line[] {
  const digits = blocks + WORK_BLOCKS;
  const [countdown, lower, positive, wraps, quotient] = [0, 1, 2, 3, 4].map((at) => blocks + at);
  // The last digit of v is n - c, where c counts down from n - 1, round and round, v - 1 times.
  const divide = code((loops) => {
    loops.inc(countdown, n - 1);
    loops.loop(0, () => {
      loops.loop(countdown, () => {
        loops.drain(positive, [lower]);
        loops.inc(positive);
      });
      loops.drain(lower, [countdown]);
      loops.inc(wraps);
      loops.loop(positive, () => loops.drain(wraps));
      loops.loop(wraps, () => {
        loops.inc(countdown, n - 1);
        loops.inc(quotient);
      });
    });
    loops.drain(quotient, [0]);
  });
  const lowerDigit = loopOn(countdown, [phrase(enter(digits), "r'", leave(digits))]);
  return [
    ...piece(
      `Write the result in base ${n}.`,
      loopOn(0, [...divide, grow(digits, "r'"), ...lowerDigit]),
    ),
    ...piece('Erase all but the result.', [times('wipe', digits)]),
  ];
}

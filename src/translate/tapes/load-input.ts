/**
 * Copies the input of P' into frames, a cell at a time. What has been read becomes a trail of 1s
 * that leads back to the frames, and the blank at its end keeps the place.
 */
import type { Line } from '../construction';
import type { FoldedTape } from './folded-tape';
import { add, ifBlank, jump, move } from './jumps';
import type { Layout } from './turing-conventions';

const FROM = 'Lay out the input as the Turing machine takes it.';

/** `start` goes on from the frame where the head belongs. The result is the program's first line. */
export function loadInput(
  tape: FoldedTape,
  { digits, separator, extraMark, margin, head }: Layout,
  arity: number | undefined,
  start: number,
): Line {
  const { frame } = tape;
  const newFrames = (codes: readonly number[]): string[] =>
    codes.flatMap((code) => [add(1), ...tape.write('right', 0, code), move(-frame)]);

  /** From the end of the trail: adds frames, comes back, and goes on. */
  const append = (name: string, codes: readonly number[], then: () => number): number => {
    const along = (): number => tape.toBlank(`${name} along`, FROM, 1, () => [jump(then())]);
    const home = (): number =>
      tape.toEnd(`${name} home`, FROM, 1, () => [move(frame - 1), jump(along())]);
    const out = (): number =>
      tape.toEnd(`${name} out`, FROM, -1, () => [...newFrames(codes), jump(home())]);
    return tape.toBlank(name, FROM, -1, () => [move(1 - frame), jump(out())]);
  };

  /** Erases the trail, and finds the frame of the head. One is added, so that there is one. */
  const finish = (): number => {
    const begin = (): string[] => (head === 'after' ? [jump(start)] : tape.inward(start, start));
    const out = (): number => tape.toEnd('loaded out', FROM, -1, () => [add(1), ...begin()]);
    const again: number = tape.piece('loaded', FROM, () => [
      move(-1),
      ifBlank(erased()),
      add(-1),
      jump(again),
    ]);
    const erased = (): number =>
      tape.piece('erased', FROM, () => [
        move(1 - frame),
        ...(head === 'first' ? tape.outward(start) : [jump(out())]),
      ]);
    return again;
  };

  /** Without an arity, the last blank is known by the end of the tape: R stays, so L meets the trail. */
  const afterArgument = (count: number): number => {
    const another = (): number =>
      count === 0 ? read(count) : append(`separator ${count}`, [separator], () => read(count));
    if (arity !== undefined) return count === arity ? finish() : another();
    return tape.piece(`end ${count}`, FROM, () => [
      move(1),
      move(-1),
      ifBlank(another()),
      move(1),
      jump(finish()),
    ]);
  };

  /** Reads the next cell, which is left blank. `count` arguments are done: without an arity, 0 or 1. */
  const read = (count: number): number =>
    tape.piece(`read ${count}`, FROM, () => {
      const ended = (): number => afterArgument(arity === undefined ? 1 : count + 1);
      const blank = extraMark ? append(`extra ${count}`, digits, ended) : ended();
      const digit = (code: number): string[] => [
        add(-1),
        ifBlank(append(`digit ${code} ${count}`, [code], () => read(count))),
      ];
      return [add(1), move(1), ifBlank(blank), ...digits.flatMap(digit)];
    });

  const first = margin ? append('margin', [0], () => afterArgument(0)) : afterArgument(0);
  return { text: [move(-1), add(1), move(1), jump(first)].join('  '), from: FROM };
}

/**
 * Turns the final tape into the result of P'. It is scanned from right to left for the last symbol
 * that is not yet taken, which is put in front of the result; then the scan starts again.
 */
import type { FoldedTape, Half } from './folded-tape';
import { add, ifBlank, jump, move, unlessBlank } from './jumps';
import type { Layout } from './turing-conventions';

const FROM = 'Check that the tape holds a result, and write it out.';

/** The piece that ends the run. */
export const LAST_PIECE = 'done';

/** Where the scan is: right of the result, in its taken part, or left of it. */
type Phase = 'after' | 'inside' | 'before';

/** The mark of a piece that starts on any frame in use. The code after the symbols' means taken. */
export function readResult(
  tape: FoldedTape,
  { symbols, digits, extraMark, output }: Layout,
): number {
  const { frame } = tape;
  const taken = symbols.length;

  /** Erases the frames from the fold outward, and stops on the blank before the result. */
  const finish = (): number => {
    const cell = (index: number): number =>
      tape.piece(`erase ${index}`, FROM, () => {
        if (index === frame) return [jump(nextFrame)];
        return [move(-1), ifBlank(cell(index + 1)), add(-1), ifBlank(cell(index + 1))];
      });
    const nextFrame: number = tape.piece('next frame', FROM, () => [
      move(-frame),
      ifBlank(tape.toBlank(LAST_PIECE, FROM, -1, () => [])),
      move(frame),
      jump(cell(0)),
    ]);
    return tape.toEnd('to the fold', FROM, 1, () => [jump(nextFrame)]);
  };

  /** The result lies just past the first frame that is not in use. */
  const emit = (digit: number): number => {
    const back = (): number =>
      tape.toBlank('from the result', FROM, 1, () => [move(frame), jump(scan('after', 'right'))]);
    const front = (): number =>
      tape.toBlank(`write ${digit}`, FROM, -1, () => [add(digit), jump(back())]);
    return tape.toEnd(`carry ${digit}`, FROM, -1, () => [jump(front())]);
  };

  const stepLeft = (phase: Phase, half: Half): string[] => {
    const valid = phase === 'after' ? !extraMark : phase === 'inside' || output !== 'left-end';
    const atEnd = (): number => (valid ? finish() : tape.never());
    if (half === 'right')
      return tape.inward(scan(phase, half), output === 'left-end' ? atEnd() : scan(phase, 'left'));
    return [move(-frame), unlessBlank(scan(phase, half)), move(frame), jump(atEnd())];
  };

  const examine = (phase: Phase, half: Half, code: number): string[] => {
    if (code === taken) return stepLeft('inside', half);
    if (code === 0 && phase !== 'inside') return stepLeft(phase, half);
    if (code === 0) return output === 'last-block' ? [jump(finish())] : stepLeft('before', half);
    if (phase === 'before' || !digits.includes(code)) return [jump(tape.never())];
    const counts = phase === 'inside' || !extraMark;
    const next = counts ? [jump(emit(digits.indexOf(code) + 1))] : stepLeft('inside', half);
    return [...tape.write(half, code, taken), ...next];
  };

  const scan = (phase: Phase, half: Half): number =>
    tape.read(`scan ${phase}`, half, FROM, taken + 1, (code) => ({
      write: () => examine(phase, half, code),
    }));

  return tape.toEnd('to the far end', FROM, -1, () => [move(frame), jump(scan('after', 'right'))]);
}

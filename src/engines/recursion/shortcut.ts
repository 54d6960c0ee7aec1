/** Takes many rounds of a recursion at once, with their exact number of steps. */
import type { Piece } from './closed-form';

export interface Shortcut {
  /** The rounds made since the recursion began. */
  readonly rounds: bigint;
  readonly value: bigint;
  /** The steps that the shortcut stands for. */
  readonly steps: bigint;
}

/** Fewer rounds are quicker one by one. */
export const MIN_ROUNDS = 3n;

/**
 * Goes on from `done` rounds towards the last of `args`, as far as `allowed` steps reach.
 * Nothing if the pieces do not cover these arguments.
 */
export function findShortcut(
  pieces: readonly Piece[],
  args: readonly bigint[],
  base: bigint,
  done: bigint,
  allowed: bigint,
): Shortcut | undefined {
  const y = args.length - 1;
  const values = [...args, base];
  const after = (rounds: bigint, spent: bigint): Shortcut | undefined => {
    values[y] = rounds;
    const piece = pieces.find(({ guards }) => guards.every((guard) => guard.at(values) >= 0n));
    return (
      piece && { rounds, value: piece.value.at(values), steps: piece.steps.at(values) - spent }
    );
  };
  const spent = done === 0n ? 0n : after(done, 0n)?.steps;
  // Every round takes a step at least.
  let tooFar = args[y] - done <= allowed ? args[y] : done + allowed;
  if (spent === undefined || tooFar - done < MIN_ROUNDS) return undefined;
  const whole = after(tooFar, spent);
  if (!whole || whole.steps <= allowed) return whole;
  let best: Shortcut | undefined;
  for (let reached = done; tooFar - reached > 1n;) {
    const middle = (reached + tooFar) / 2n;
    const found = after(middle, spent);
    if (found && found.steps <= allowed) [best, reached] = [found, middle];
    else tooFar = middle;
  }
  return best;
}

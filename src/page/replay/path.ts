/** Where control went in a run. */
import type { Frame } from '../../model/run';
import { type Replay, stateSize } from './replay';

/** A longer run is followed only at its two ends. */
const MAX_FRAMES = 100_000;
const MAX_TOTAL_SIZE = 3_000_000;

export interface Path {
  readonly nodes: ReadonlySet<number>;
  /** For each node, those that control was at one frame later. */
  readonly moves: ReadonlyMap<number, ReadonlySet<number>>;
  /** Whether every step was followed to a node. If not, a node that is left out may still have been reached. */
  readonly complete: boolean;
}

export function pathOf({ program, start, length, last, ending }: Replay): Path {
  const nodes = new Set<number>();
  const moves = new Map<number, Set<number>>();
  let placed = true;
  const follow = (from: number, to: number): void => {
    let previous: Frame | undefined;
    for (const frame of program.trace(start, from)) {
      if (frame.step > to) return;
      const { node, action } = frame;
      if (node !== undefined) nodes.add(node);
      else if (action !== undefined) placed = false;
      // An instruction that crashes stays where it is without jumping there.
      const stuck = action === undefined && ending.halt === 'crash' && node === previous?.node;
      if (node !== undefined && previous?.node !== undefined && !stuck)
        moves.set(previous.node, (moves.get(previous.node) ?? new Set<number>()).add(node));
      previous = frame;
    }
  };
  const size = Math.max(stateSize(start), stateSize(last.state));
  const affordable = Math.min(MAX_FRAMES, Math.ceil(MAX_TOTAL_SIZE / size));
  const short = length <= affordable;
  if (short) {
    follow(0, length);
  } else {
    const half = Math.ceil(affordable / 2);
    follow(0, half);
    follow(length - half, length);
  }
  return { nodes, moves, complete: short && placed };
}

/** A long stretch of instructions is cut too, so that no path splits very often. */
const MAX_STRETCH = 32;

/** States that between them break every cycle that can be reached from `start`. */
export function cutPoints(start: number, successors: (state: number) => number[]): Set<number> {
  const cuts = new Set<number>();
  const isOnPath = new Map([[start, true]]);
  const path = [{ state: start, waiting: successors(start) }];
  while (path.length > 0) {
    const { state, waiting } = path[path.length - 1];
    const next = waiting.pop();
    if (next === undefined) {
      isOnPath.set(state, false);
      path.pop();
    } else if (isOnPath.has(next)) {
      if (isOnPath.get(next)) cuts.add(next);
    } else {
      if (path.length % MAX_STRETCH === 0) cuts.add(next);
      isOnPath.set(next, true);
      path.push({ state: next, waiting: successors(next) });
    }
  }
  return cuts;
}

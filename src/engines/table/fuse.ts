/**
 * Fuses each chain of rules that leave the head in place with the move that ends it, adding up the
 * steps. A Post sweep, "move" then "test", so becomes one rule that leads to itself.
 */
import type { Table } from './table';

/** Each entry takes four numbers: kind, code written, first entry of the next state, steps. */
export const STRIDE = 4;

export const RIGHT = 0;
export const LEFT = 1;
/** Moves and stays in the state, so it can cross a whole run of equal cells at once. */
export const SWEEP_RIGHT = 2;
export const SWEEP_LEFT = 3;
/** The chain halts, or is too heavy to count in 32 bits: take it one rule at a time. */
export const UNFUSED = 4;
/** The chain is a cycle that never moves. */
export const STUCK = 5;

const PENDING = -1;
const ON_PATH = -2;
const MAX_WEIGHT = 2 ** 30;

export function fuse({ rules, symbols, codes }: Table): Int32Array {
  const width = symbols.length;
  const fused = new Int32Array(rules.length * STRIDE).fill(PENDING);
  const path: number[] = [];
  for (let first = 0; first < rules.length; first++) {
    let entry = first;
    while (fused[entry * STRIDE] === PENDING) {
      const rule = rules[entry];
      const at = entry * STRIDE;
      if (rule.halt || rule.weight > MAX_WEIGHT) {
        fused[at] = UNFUSED;
      } else if (rule.move !== 0) {
        fused[at] = rule.move > 0 ? RIGHT : LEFT;
        fused[at + 1] = codes.get(rule.write)!;
        fused[at + 2] = rule.next * width;
        fused[at + 3] = rule.weight;
      } else {
        fused[at] = ON_PATH;
        path.push(entry);
        entry = rule.next * width + codes.get(rule.write)!;
      }
    }
    if (fused[entry * STRIDE] === ON_PATH) fused[entry * STRIDE] = STUCK;
    for (let earlier = path.pop(); earlier !== undefined; entry = earlier, earlier = path.pop()) {
      const weight = fused[entry * STRIDE + 3] + rules[earlier].weight;
      fused.copyWithin(earlier * STRIDE, entry * STRIDE, (entry + 1) * STRIDE);
      if (fused[earlier * STRIDE] > LEFT) continue;
      if (weight > MAX_WEIGHT) fused[earlier * STRIDE] = UNFUSED;
      else fused[earlier * STRIDE + 3] = weight;
    }
  }
  for (let entry = 0; entry < rules.length; entry++) {
    const at = entry * STRIDE;
    if (fused[at] <= LEFT && fused[at + 2] === entry - (entry % width)) fused[at] += SWEEP_RIGHT;
  }
  return fused;
}

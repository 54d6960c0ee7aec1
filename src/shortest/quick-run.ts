/**
 * Runs a draft on a tape that fits in two 32-bit words, nearest cell in the lowest bit. The head's
 * cell is the first of `right`. Such a run can be put by at an open jump and taken up again for each
 * choice at no cost, which the table engine cannot do.
 */
import * as draft from './draft';

// Under Jest every look-up of an import is slow.
const { LEFT, RIGHT, MARK, ERASE, TEST, OPEN } = draft;

export const WAITS = 0;
export const STOPS = 1;
export const CRASHES = 2;
export const NEVER_ENDS = 3;
/** The run outgrew its words or its steps, before it showed anything. */
export const TOO_LONG = 4;

const MAX_STEPS = 512;
const FIRST_CHECKPOINT = 4;

/** The mask of the `cells` nearest cells. */
const nearest = (cells: number): number => (cells >= 32 ? -1 : ~(-1 << cells));

export class QuickRun {
  /** Where the last run ended. It was about to take `jump`, which is open if the run waits. */
  jump = 0;
  left = 0;
  right = 0;

  constructor(
    private readonly program: draft.Draft,
    private readonly crashes: boolean,
  ) {}

  /** Takes `jump` and runs on. It proves loops as `engines/table/recurrence.ts` does. */
  from(jump: number, left: number, right: number): number {
    const { operations, targets } = this.program;
    let [checkpoint, seenAt, seenLeft, seenRight] = [FIRST_CHECKPOINT, OPEN, 0, 0];
    let [shift, lowest, highest] = [0, 0, 0];
    let end = WAITS;
    for (let steps = 0, at = targets[jump]; at !== OPEN; at = targets[jump], steps++) {
      if (at === seenAt) {
        const recurs =
          shift >= 0
            ? right === seenRight && ((left ^ seenLeft) & nearest(-lowest)) === 0
            : left === seenLeft && ((right ^ seenRight) & nearest(highest + 1)) === 0;
        if (recurs) return NEVER_ENDS;
      }
      if (steps === checkpoint) {
        if (steps === MAX_STEPS) {
          end = TOO_LONG;
          break;
        }
        checkpoint *= 2;
        seenAt = at;
        seenLeft = left;
        seenRight = right;
        shift = lowest = highest = 0;
      }
      const operation = operations[at];
      if (operation === TEST) {
        jump = (at << 1) | (right & 1);
        continue;
      }
      if (operation === RIGHT) {
        if (left < 0) {
          end = TOO_LONG;
          break;
        }
        left = (left << 1) | (right & 1);
        right >>>= 1;
        if (++shift > highest) highest = shift;
      } else if (operation === LEFT) {
        if (right < 0) {
          end = TOO_LONG;
          break;
        }
        right = (right << 1) | (left & 1);
        left >>>= 1;
        if (--shift < lowest) lowest = shift;
      } else if (operation === MARK || operation === ERASE) {
        if ((right & 1) === (operation === MARK ? 0 : 1)) right ^= 1;
        else if (this.crashes) {
          end = CRASHES;
          break;
        }
      } else {
        end = STOPS;
        break;
      }
      jump = at << 1;
    }
    this.jump = jump;
    this.left = left;
    this.right = right;
    return end;
  }
}

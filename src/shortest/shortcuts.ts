/**
 * Drafts that need not be run, when an exercise demands a stop on every input. Each rule removes
 * programs that cannot stop, or that are right only if another program is, in no more steps.
 */
import type { Instruction } from '../machines/post/instruction';
import { type Draft, ERASE, LEFT, MARK, OPEN, RIGHT, STOP, TEST } from './draft';

/** Whether no completion can reach a stop. */
export function cannotStop({ stops, size, length, openJumps }: Draft): boolean {
  return stops === 0 && (size === length || openJumps === 0);
}

/** Whether no completion that can stop has an erase, so that each mark made is there to stay. */
export function cannotErase({ operations, stops, size, length }: Draft): boolean {
  if (size - stops < length - 1) return false;
  for (let number = 1; number <= size; number++) if (operations[number] === ERASE) return false;
  return true;
}

const OPPOSITES = [RIGHT, LEFT, ERASE, MARK];

/** Whether the latest choice, made for `jump`, lets each completion do without an instruction. */
export function canBeShortened(draft: Draft, jump: number): boolean {
  const { operations, targets, size } = draft;
  if (draft.stops > 1) return true;
  const number = jump >> 1;
  const operation = operations[number];
  const first = targets[2 * number];
  const second = targets[2 * number + 1];
  if (operation === TEST) {
    if (first === OPEN || second === OPEN) return false;
    if (first === second) return true;
  } else if (operation < TEST && operations[first] === OPPOSITES[operation]) {
    // The next instruction undoes this one, so jumps to this one can go further on.
    return true;
  }
  for (let other = 1; other <= size; other++) {
    const same =
      operations[other] === operation &&
      targets[2 * other] === first &&
      targets[2 * other + 1] === second;
    if (same && other !== number) return true;
  }
  return false;
}

/**
 * Whether `jump` is taken only when the head's cell is known, and leads to a test of that cell or
 * to writing what it holds. The jump could go straight to where that ends up, or is never taken.
 */
export function isDetour({ operations, targets }: Draft, jump: number): boolean {
  const from = operations[jump >> 1];
  if (from < MARK || from >= STOP) return false;
  const to = operations[targets[jump]];
  const marked = from === MARK || (jump & 1) === 1;
  return to === TEST || to === (marked ? MARK : ERASE);
}

/** The program with each jump opened that could be a detour in a program that runs as it does. */
export function skeletonOf(listing: readonly Instruction[]): Instruction[] {
  return listing.map((each) =>
    each.operation === 'left' || each.operation === 'right'
      ? each
      : { ...each, targets: each.targets.map(() => OPEN) },
  );
}

/** Whether the draft's only move goes right. The mirror image of each completion goes left there. */
export function movesRightFirst({ operations, size }: Draft): boolean {
  if (operations[size] !== RIGHT) return false;
  for (let number = 1; number < size; number++) if (operations[number] <= RIGHT) return false;
  return true;
}

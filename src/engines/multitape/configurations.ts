/** Configurations that share their tapes, so that a branch costs the same on a tape of any length. */
import type { State } from '../../model/run';
import { coverHead, sliceRuns, cellCount } from '../../model/tape';
import type { Choice, Transitions } from './transitions';

/** The stack with no cells: endless blanks, or the end of a one-way tape. */
const EMPTY = 0;
const MAX_CODE = 2 ** 21;

export interface Configuration {
  readonly control: number;
  /** For each tape, the stack left of the head, and the stack from the head rightwards. */
  readonly stacks: readonly number[];
  readonly parent?: Configuration;
  /** The step from `parent`. */
  readonly choice?: Choice;
  /** Set if that step left a tape that does not allow it. */
  readonly fell?: boolean;
}

/** Equal for two configurations exactly if they have the same future. */
export function keyOf({ control, stacks }: Configuration): string {
  return `${control} ${stacks.join()}`;
}

export function pathTo(configuration: Configuration): Choice[] {
  const path: Choice[] = [];
  for (let at = configuration; at.parent; at = at.parent) path.push(at.choice!);
  return path.reverse();
}

/** A stack of cells is a number, and equal stacks are the same number. */
export class Configurations {
  private readonly tops = [0];
  private readonly rests = [EMPTY];
  private readonly ids = new Map<number, number>();

  constructor(private readonly transitions: Transitions) {}

  initial({ tapes }: State): Configuration {
    const stacks = tapes.flatMap((tape) => {
      const { runs, head } = coverHead(tape);
      const sides = [sliceRuns(runs, 0, head), sliceRuns(runs, head, cellCount(runs)).reverse()];
      return sides.map((side, index) => {
        let stack = EMPTY;
        for (const { symbol, length } of side) {
          const code = this.transitions.code(symbol);
          for (let cell = 0; cell < length; cell++) stack = this.push(stack, code, index === 0);
        }
        return stack;
      });
    });
    return { control: this.transitions.source.start, stacks };
  }

  /** The codes under the heads. */
  under({ stacks }: Configuration): number[] {
    const codes: number[] = [];
    for (let at = 1; at < stacks.length; at += 2) codes.push(this.tops[stacks[at]]);
    return codes;
  }

  after(parent: Configuration, choice: Choice): Configuration {
    const { wall } = this.transitions.source;
    const stacks: number[] = [];
    let fell = false;
    choice.moves.forEach((move, tape) => {
      const left = parent.stacks[2 * tape];
      const beyond = this.rests[parent.stacks[2 * tape + 1]];
      const code = choice.codes[tape];
      if (move > 0) return stacks.push(this.push(left, code, true), beyond);
      const right = this.push(beyond, code, false);
      const held = move < 0 && wall !== undefined && left === EMPTY;
      if (held && wall.bump === 'crash') fell = true;
      if (move === 0 || held) return stacks.push(left, right);
      return stacks.push(this.rests[left], this.push(right, this.tops[left], false));
    });
    return { control: choice.next, stacks, parent, choice, fell };
  }

  /** Whether the choice leads to the same state and symbols again, however often it is taken. */
  repeats({ control, stacks }: Configuration, { next, moves, codes }: Choice): boolean {
    const oneWay = this.transitions.source.wall !== undefined;
    const sameAgain = (move: number, tape: number): boolean => {
      const [left, right] = [stacks[2 * tape], stacks[2 * tape + 1]];
      if (move === 0) return codes[tape] === this.tops[right];
      return move > 0 ? right === EMPTY : !oneWay && left === EMPTY && this.tops[right] === 0;
    };
    return next === control && moves.every(sameAgain);
  }

  private push(rest: number, code: number, onLeft: boolean): number {
    // Outer blanks are left out, except against the end of the tape, where they count.
    if (code === 0 && rest === EMPTY && !(onLeft && this.transitions.source.wall)) return EMPTY;
    const key = rest * MAX_CODE + code;
    let id = this.ids.get(key);
    if (id === undefined) {
      this.ids.set(key, (id = this.tops.push(code) - 1));
      this.rests.push(rest);
    }
    return id;
  }
}

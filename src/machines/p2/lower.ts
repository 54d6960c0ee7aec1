import type { Rule } from '../../engines/table/table';
import { TableProgram } from '../../engines/table/table-program';
import { BLANK } from '../../model/tape';
import { blankBefore, blockConvention, layOutWords, readOnlyWord } from '../shared/bijective-tape';
import { type Action, type Conventions, DIGITS, type Instruction } from './instruction';
import type { Listing } from './read-listing';

interface Effect {
  readonly add: number;
  readonly move: -1 | 0 | 1;
  /** The λs and Rs that the action stands for. */
  readonly weight: number;
}

/** The R of an abbreviation follows a λ, so it never meets the right end. */
function effects(n: number): Record<Action, Effect> {
  return {
    λ: { add: 1, move: -1, weight: 1 },
    R: { add: 0, move: 1, weight: 1 },
    r: { add: 1, move: 0, weight: 2 },
    "r'": { add: n, move: 0, weight: 2 * n },
    L: { add: 0, move: -1, weight: 2 * n + 1 },
  };
}

function nameOf({ operation }: Instruction): string {
  return operation.endsWith('-blank') ? `jump ${operation.replace('-', ' ')}` : operation;
}

function placeOf({ column, use }: Instruction): string {
  return `at column ${column}${use ? ` (in ${use.name}, used at line ${use.line})` : ''}`;
}

/** A program of P'' or P' as a table: a state for each flattened instruction, and one to stop. */
export class BohmProgram extends TableProgram {
  /** The program with its repeats and definitions written out. */
  readonly instructions: readonly Instruction[];

  constructor(
    { lines, instructions, length, features }: Listing,
    readonly conventions: Conventions,
  ) {
    const { n, rightEnd } = conventions;
    const alphabet = [...DIGITS.slice(0, n)];
    const cycle = [BLANK, ...alphabet];
    const effectOf = effects(n);
    const lastLine = instructions.at(-1)?.line;
    const rule = (state: number, symbol: string): Rule => {
      const instruction: Instruction | undefined = instructions[state];
      if (!instruction) return { halt: 'stop', weight: 0, action: 'stop', line: lastLine };
      const { line } = instruction;
      const action = `${nameOf(instruction)} ${placeOf(instruction)}`;
      if (!('offset' in instruction)) {
        const { add, move, weight } = effectOf[instruction.operation];
        const write = cycle[(cycle.indexOf(symbol) + add) % cycle.length];
        return { write, move, next: state + 1, weight, action, line };
      }
      const { operation, offset } = instruction;
      const jumps = (symbol === BLANK) === (operation === '(' || operation === 'if-blank');
      const label = symbol === BLANK ? 'blank' : 'not blank';
      const next = state + (jumps ? offset : 1);
      return {
        write: symbol,
        move: 0,
        next,
        weight: 1,
        action: `${action}: ${label}`,
        line,
        label,
      };
    };
    super({
      notation: instructions.some(({ operation }) => operation.endsWith('-blank')) ? "P'" : "P''",
      lines,
      length,
      features,
      source: {
        states: instructions.length + 1,
        start: 0,
        symbols: alphabet,
        wall: { side: 'right', bump: rightEnd },
        rule,
      },
      convention: {
        layOut: (args) => ({ runs: layOutWords(args, alphabet), head: 0 }),
        blocks: blockConvention(alphabet, 'block-after-head'),
        defaultHead: blankBefore,
        readValue: (tape, as) => readOnlyWord(tape, alphabet, as),
      },
      describeState: (state) =>
        state < instructions.length
          ? { label: nameOf(instructions[state]), line: instructions[state].line }
          : { label: 'stop', halts: true },
    });
    this.instructions = instructions;
  }
}

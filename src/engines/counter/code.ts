/** Counter instructions as numbers, for the hot loop. */
import type { CounterOperation, Instruction } from './listing';

export const INC = 0;
export const DEC = 1;
export const GOTO = 2;
export const IF_EQUAL = 3;
export const IF_UNEQUAL = 4;
export const COPY = 5;

/** Each instruction is an opcode, a register, a second register and a target. */
export const STRIDE = 4;

export interface Code {
  readonly words: Int32Array;
  readonly instructions: readonly Instruction<CounterOperation>[];
  /** One more register follows these. It always holds 0, and serves to test for 0 and to clear. */
  readonly registers: readonly string[];
}

const OPCODES: Record<CounterOperation['op'], number> = {
  inc: INC,
  dec: DEC,
  goto: GOTO,
  'if-zero': IF_EQUAL,
  'if-equal': IF_EQUAL,
  'if-nonzero': IF_UNEQUAL,
  zero: COPY,
  copy: COPY,
};

export function compile(
  instructions: Code['instructions'],
  registers: readonly string[],
  indexOf: ReadonlyMap<string, number>,
): Code {
  const words = new Int32Array(instructions.length * STRIDE);
  const slot = (name?: string): number =>
    name === undefined ? registers.length : indexOf.get(name)!;
  instructions.forEach((each, index) => {
    const at = index * STRIDE;
    words[at] = OPCODES[each.op];
    words[at + 1] = slot('register' in each ? each.register : undefined);
    words[at + 2] = slot('source' in each ? each.source : 'other' in each ? each.other : undefined);
    words[at + 3] = 'target' in each ? each.target : index + 1;
  });
  return { words, instructions, registers };
}

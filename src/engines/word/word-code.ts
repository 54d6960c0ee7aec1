import type { Instruction, WordOperation } from '../counter/listing';

/** An instruction with its registers as indices. All have the same fields, for the hot loop. */
export interface WordCode {
  readonly op: WordOperation['op'];
  readonly register: number;
  readonly source: number;
  readonly symbol: string;
  readonly target: number;
  readonly line: number;
}

export function compileWordCode(
  instruction: Instruction<WordOperation>,
  indexOf: ReadonlyMap<string, number>,
): WordCode {
  return {
    op: instruction.op,
    register: 'register' in instruction ? indexOf.get(instruction.register)! : -1,
    source: 'source' in instruction ? indexOf.get(instruction.source)! : -1,
    symbol: 'symbol' in instruction ? instruction.symbol : '',
    target: 'target' in instruction ? instruction.target : -1,
    line: instruction.line,
  };
}

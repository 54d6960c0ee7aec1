export type Operation = 'left' | 'right' | 'mark' | 'erase' | 'test' | 'stop';

export interface Instruction {
  readonly operation: Operation;
  /**
   * Instruction numbers, from 1: none for `stop`, blank then mark for `test`, otherwise one.
   * 0 is a stop, and a number past the end is a crash when it is reached.
   */
  readonly targets: readonly number[];
  readonly line: number;
}

export const MAX_INSTRUCTIONS = 50_000;

const SPELLING: Record<Operation, string> = {
  left: '<-',
  right: '->',
  mark: 'V',
  erase: 'X',
  test: '?',
  stop: 'stop',
};

/** The instruction at `index` as a line of the usual notation: `2. ? 3 1`. */
export function formatInstruction(
  { operation, targets }: Omit<Instruction, 'line'>,
  index: number,
): string {
  return [`${index + 1}.`, SPELLING[operation], ...targets].join(' ');
}

/** Writes out macros and repeats. */
import { BLANK } from '../../model/tape';
import type { BlockMacro, Instruction, Operation, Statement } from './instruction';
import type { Entry } from './read-listing';

/** Targets count from the start of the body, and its length is the way out. */
type Body = readonly Operation<number>[];

const LEFT = { operation: 'left' } as const;
const RIGHT = { operation: 'right' } as const;
const print = (symbol: string): Operation<number> => ({ operation: 'print', symbol });
const goTo = (target: number): Operation<number> => ({ operation: 'goto', target });
const test = (symbol: string, target: number): Operation<number> => ({
  operation: 'if',
  symbol,
  target,
});

/** Looks left, and takes one branch for each symbol to copy it one cell to the right. */
function moveBlockRight(symbols: readonly string[]): Body {
  const branch = (index: number): number => 2 + symbols.length + 4 * index;
  return [
    LEFT,
    test(BLANK, branch(symbols.length)),
    ...symbols.map((symbol, index) => test(symbol, branch(index))),
    ...symbols.flatMap((symbol) => [RIGHT, print(symbol), LEFT, goTo(0)]),
    ...[RIGHT, print(BLANK), LEFT],
  ];
}

function macroBodies(symbols: readonly string[]): Record<BlockMacro, Body> {
  return {
    'RIGHT TO NEXT BLANK': [RIGHT, test(BLANK, 3), goTo(0)],
    'LEFT TO NEXT BLANK': [LEFT, test(BLANK, 3), goTo(0)],
    'ERASE A BLOCK': [RIGHT, test(BLANK, 4), print(BLANK), goTo(0)],
    'MOVE BLOCK RIGHT': moveBlockRight(symbols),
  };
}

/** Where each entry starts in the flattened program, and last its length. */
export function startsOf(entries: readonly Entry[], symbols: readonly string[]): number[] {
  const bodies = macroBodies(symbols);
  const sizeOf = (statement: Statement): number =>
    (statement.operation === 'macro' ? bodies[statement.macro].length : 1) *
    (statement.repeat ?? 1);
  const starts = [0];
  entries.forEach(({ statement }, index) => starts.push(starts[index] + sizeOf(statement)));
  return starts;
}

/** `symbols` are all that the tape can hold, but for the blank. */
export function flatten(entries: readonly Entry[], symbols: readonly string[]): Instruction[] {
  const bodies = macroBodies(symbols);
  const starts = startsOf(entries, symbols);
  const instructions: Instruction[] = [];
  for (const { statement, line, destination } of entries) {
    const { repeat = 1, ...operation } = statement;
    for (let copy = 0; copy < repeat; copy++) {
      if (operation.operation === 'macro') {
        const { macro } = operation;
        const start = instructions.length;
        for (const each of bodies[macro]) {
          const placed = 'target' in each ? { ...each, target: start + each.target } : each;
          instructions.push({ ...placed, line, macro });
        }
      } else if ('target' in operation) {
        instructions.push({ ...operation, target: starts[destination], line });
      } else {
        instructions.push({ ...operation, line });
      }
    }
  }
  return instructions;
}

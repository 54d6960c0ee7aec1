/** Whole Post programs, as lists of instructions. */
import { type Instruction, type Operation, formatInstruction } from '../machines/post/instruction';
import type { Options } from '../model/machine';

/** The instructions that the first can reach, numbered depth first, blank before mark. */
export function renumbered(instructions: readonly Instruction[]): Instruction[] {
  const order: number[] = [];
  const visit = (number: number): void => {
    if (order.includes(number)) return;
    order.push(number);
    instructions[number - 1].targets.forEach(visit);
  };
  visit(1);
  return order.map((number, index) => {
    const { operation, targets } = instructions[number - 1];
    return {
      operation,
      targets: targets.map((target) => order.indexOf(target) + 1),
      line: index + 1,
    };
  });
}

/** As a file that a course with these options reads. */
export function listingText(listing: readonly Instruction[], options: Options): string {
  const lines = listing.map(({ operation, targets }, index) => {
    const written = options.test === 'mark-first' ? targets.toReversed() : targets;
    return `${formatInstruction({ operation, targets: written }, index)}\n`;
  });
  return lines.join('');
}

const MIRRORED: Partial<Record<Operation, Operation>> = { left: 'right', right: 'left' };

export function mirrored(listing: readonly Instruction[]): Instruction[] {
  return listing.map((each) => ({
    ...each,
    operation: MIRRORED[each.operation] ?? each.operation,
  }));
}

/** The ways to number a program that can reach all its instructions: the first must stay first. */
export function numberings(length: number): number {
  return length <= 2 ? 1 : (length - 1) * numberings(length - 1);
}

/**
 * Loops in P''. The registers are blocks of 1s, one blank apart, and between two steps the head is
 * on the blank before the first. The tape ends on the right, so a block grows by pushing those
 * before it to the left.
 */
import type { Line } from '../construction';
import type { Step } from './loops';

const DEFINITIONS: readonly (readonly [name: string, body: string, meaning: string])[] = [
  ['next', 'R(R)', 'To the blank after this block.'],
  ['back', 'L(L)', 'To the blank before the previous block.'],
  ['push', "r next L r' R", 'Move this block one cell left, and go past it.'],
  ['pull', "L r back R r'", 'Move the previous block one cell right, and go before it.'],
  ['wipe', 'R((r)R)', 'Erase this block, and go past it.'],
  ['drop', 'L((r)L)', 'Erase the previous block, and go before it.'],
];

export function times(word: string, count: number): string {
  return count === 0 ? '' : count === 1 ? word : `${word}^${count}`;
}

export const phrase = (...words: string[]): string => words.filter(Boolean).join(' ');

/** To the first cell of a block, or to the blank after it if it is empty. */
export const enter = (block: number): string => phrase(times('next', block), 'R');
/** Back from there. */
export const leave = (block: number): string => phrase('L', times('back', block));
/** Puts a cell in front of a block, and writes on it with `r` or `r'`. */
export const grow = (block: number, write = 'r'): string =>
  phrase(times('push', block), write, leave(block));

export function blockLines(steps: readonly Step[], blockOf: (register: number) => number): Line[] {
  return steps.map(({ op, register, from }) => {
    const block = blockOf(register);
    if (op === 'inc') return { text: grow(block), from };
    if (op === 'loop') return { text: phrase(enter(block), "( r'", times('pull', block)), from };
    return { text: phrase(enter(block), ')', leave(block)), from };
  });
}

/** The code after the definitions that it needs, with what stands in a loop indented. */
export function withDefinitions(code: readonly Line[]): Line[] {
  const definitions: Line[] = [];
  for (const [name, body, meaning] of DEFINITIONS.toReversed()) {
    if ([definitions, code].some((lines) => lines.some(({ text }) => text.includes(name))))
      definitions.unshift({ text: `${name} = ${body}`, from: meaning });
  }
  let depth = 0;
  const indented = code.map(({ text, from }) => {
    const change = text.split('(').length - text.split(')').length;
    const indent = Math.min(depth, (depth += change), 20);
    return { text: '  '.repeat(indent) + text, from };
  });
  return [...definitions, ...indented];
}

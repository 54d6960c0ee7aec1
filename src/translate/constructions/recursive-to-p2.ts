import { bohmConventions } from '../../machines/p2/machine';
import type { RecursiveProgram } from '../../machines/recursive/program';
import type { Construction, Line } from '../construction';
import { blockLines, phrase, times, withDefinitions } from '../functions/p2-blocks';
import { compile } from '../functions/compile';
import { readDigits, writeDigits } from '../functions/p2-digits';

/** With n = 1 the arguments are blocks already. They are the last, and the result is the first. */
function inUnary({ term }: RecursiveProgram): Line[] {
  const { steps, registers } = compile(term);
  const { arity } = term;
  const blockOf = (register: number): number =>
    register === 0 ? 0 : register > arity ? register - arity : registers - arity + register - 1;
  return [
    { text: times('L', registers - arity), from: 'Start an empty block for each register.' },
    ...blockLines(steps, blockOf),
    {
      text: phrase(times('next', registers), times('drop', registers - 1), 'back'),
      from: 'Erase all but the result.',
    },
  ];
}

function inBase(n: number, { term }: RecursiveProgram): Line[] {
  const { steps, registers } = compile(term);
  return [
    ...readDigits(n, registers, 1, term.arity),
    ...blockLines(steps, (register) => register),
    ...writeDigits(n, registers),
  ];
}

/** It uses brackets and no jumps, and never moves past the right end. */
export const recursiveToP2: Construction<RecursiveProgram> = {
  from: ['recursive'],
  to: 'p2',
  adapts: ['n', 'right-end', 'jumps'],
  build({ program, wanted }) {
    const { n } = bohmConventions(wanted);
    const code = n === 1 ? inUnary(program) : inBase(n, program);
    return { lines: withDefinitions(code), options: { n: String(n) } };
  },
};

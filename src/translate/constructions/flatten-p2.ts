import type { Action, Instruction } from '../../machines/p2/instruction';
import type { BohmProgram } from '../../machines/p2/lower';
import { joinedLines } from '../code';
import type { Construction, Line } from '../construction';

const isNumbered = ({ operation }: Instruction): boolean => operation.endsWith('-blank');

/** The jumps of P' are numbered afresh, since each use of a definition has marks of its own. */
function marksOf(instructions: readonly Instruction[]): Map<number, number> {
  const targets = instructions.flatMap((each, index) =>
    'offset' in each && isNumbered(each) ? [index + each.offset] : [],
  );
  return new Map([...new Set(targets)].sort((a, b) => a - b).map((at, index) => [at, index + 1]));
}

function* piecesOf({ instructions, conventions: { n } }: BohmProgram): Generator<Line> {
  const down = 'λR'.repeat(n);
  const spelling: Record<Action, string> = { λ: 'λ', R: 'R', r: 'λR', "r'": down, L: `${down}λ` };
  const marks = marksOf(instructions);
  if (instructions.length === 0) yield { text: `${down}λR`, from: 'This changes nothing.' };
  for (const [index, each] of instructions.entries()) {
    const from = each.use?.line ?? each.line;
    const following = instructions.at(index + 1);
    if (!('offset' in each)) {
      // A numbered jump is an R and a test, which are written as one.
      if (following && isNumbered(following)) continue;
      yield { text: `${spelling[each.operation]}${marks.get(index) ?? ''} `, from };
    } else if (isNumbered(each)) {
      const jump = each.operation === 'if-blank' ? '~R' : 'R';
      yield { text: `${jump}${marks.get(index + each.offset)} `, from };
    } else {
      yield { text: `${each.operation} `, from };
    }
  }
}

export const flattenP2: Construction<BohmProgram> = {
  from: ['p2'],
  to: 'p2',
  assumes: { 'right-end': 'stay', jumps: 'true' },
  build: ({ program, options }) => ({
    lines: joinedLines(piecesOf(program)),
    options: { ...options, n: String(program.conventions.n) },
  }),
};

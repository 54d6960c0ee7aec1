/** Rules and endings in the student's own state names and symbols. */
import type { HaltRule } from '../../engines/table/table';
import { BLANK } from '../../model/tape';
import { formatCell } from '../../text/tape-syntax';
import { clipped } from '../../text/words';
import type { Read, TuringDescription, TuringRule } from './description';

const MOVE_LETTERS = ['L', 'S', 'R'];
const MOVE_WORDS = ['left', 'stay', 'right'];

const cells = (symbols: readonly string[]): string => symbols.map(formatCell).join(',');

function formatRead(read: Read): string {
  if (typeof read === 'string') return formatCell(read);
  return read.except === undefined ? 'any' : `not ${formatCell(read.except)}`;
}

/** An edge of a diagram: "a → b, R". */
export function edgeLabel({ reads, writes, moves }: TuringRule): string {
  const tapes = reads.map((read, tape) => {
    const write = writes[tape];
    const written = write === undefined || write === read ? '' : `${formatCell(write)}, `;
    return `${formatRead(read)} → ${written}${MOVE_LETTERS[moves[tape] + 1]}`;
  });
  return tapes.join(' | ');
}

/** A step of a trace: "q0 on a: write b, right, to q1". */
export function describeStep(
  { states }: TuringDescription,
  { from, writes, moves, to }: TuringRule,
  symbols: readonly string[],
): string {
  const written = symbols.map((symbol, tape) => writes[tape] ?? symbol);
  const effects = [
    written.some((symbol, tape) => symbol !== symbols[tape]) && `write ${cells(written)}`,
    moves.some((move) => move !== 0) && moves.map((move) => MOVE_WORDS[move + 1]).join(','),
    `to ${clipped(states[to].name)}`,
  ];
  return `${clipped(states[from].name)} on ${cells(symbols)}: ${effects.filter(Boolean).join(', ')}`;
}

/** How a run ends where no rule matches. That takes no step. */
export function ending(
  { states, missingRule }: TuringDescription,
  state: number,
  symbols: readonly string[],
): HaltRule {
  const { final, accepts, line } = states[state];
  const name = clipped(states[state].name);
  if (final) {
    return { halt: 'stop', weight: 0, action: 'stop', accepts, reason: `ends in state ${name}` };
  }
  const read = symbols.length === 1 && symbols[0] === BLANK ? 'a blank' : cells(symbols);
  const missing = `has no rule for state ${name} on ${read}`;
  const reason = missingRule === 'never' ? `${missing}, which counts as running for ever` : missing;
  return { halt: missingRule, weight: 0, action: 'no rule', reason, line };
}

/** Why a run never ends, in words that follow "the program". */
import { lineList, listed, plural } from '../../text/words';
import type { Code } from './code';
import type { Leaper } from './leaper';
import { TESTS, type Trail } from './trail';

function steps(count: number): string {
  return count === 1 ? 'step' : plural(count, 'step');
}

export function backAt(line: number, period: number): string {
  return `every ${steps(period)} it is back at line ${line}`;
}

export function repeatReason(line: number, period: number): string {
  return `loops for ever: ${backAt(line, period)} with the same registers`;
}

function growthClause(names: readonly string[]): string {
  const shown = names.length > 4 ? [...names.slice(0, 3), 'others'] : names;
  return `${listed(shown, 'and')} only ${names.length === 1 ? 'grows' : 'grow'}`;
}

/** For the endless pass that `leaper` has just examined. */
export function endlessReason(
  { instructions, registers }: Code,
  { written, gains }: Leaper,
  { kinds, places, values, drifts, length }: Trail,
  from: number,
  period: number,
): string {
  const lines = lineList([...places.subarray(from, length)].map((at) => instructions[at].line));
  const growing = written.filter((register) => gains[register] > 0).sort((a, b) => a - b);
  if (growing.length === 0) return `repeats the same ${steps(period)} for ever through ${lines}`;
  for (let event = from; event < length; event++) {
    const test = instructions[places[event]];
    if ((kinds[event] & TESTS) === 0 || test.op !== 'if-equal' || drifts[event] === 0) continue;
    const pair = [test.register, test.other];
    const [larger, smaller] = values[event] > 0 ? pair : pair.reverse();
    return `loops for ever through ${lines}: ${larger} is already past ${smaller} and moves further away, so they are never equal`;
  }
  const growth = growthClause(growing.map((register) => registers[register]));
  return `loops for ever through ${lines}: ${growth}, and no test ever comes out differently`;
}

/** What was expected and what happened, in plain words. */
import type { Expectation } from '../cases/case';
import type { ExpectedHalt } from '../exercise/exercise';
import { describeHead } from '../exercise/head';
import type { Outcome } from '../model/run';
import {
  BLANK,
  type Run,
  type Tape,
  cellCount,
  countBlocks,
  sameRuns,
  sliceRuns,
  trim,
} from '../model/tape';
import { firstDifference, showDatum, showRegisters, showTape, tidy } from '../text/show-state';
import { formatCell } from '../text/tape-syntax';
import { grouped, listed, plural, spelled } from '../text/words';
import type { Failure } from './run-case';

const HALTS: Record<ExpectedHalt, string> = {
  stop: 'a stop',
  crash: 'a crash',
  never: 'a run that never ends',
};

export function describeExpectation({
  halts,
  tapes,
  head,
  value,
  registers,
  accept,
  maxSteps,
}: Expectation): string {
  const tapeTexts = tapes?.map(({ trimmed, head: positions }) =>
    trimmed.length === 0
      ? 'a blank tape'
      : `the tape ${showTape({ runs: trimmed })} and the head ${describeHead(positions ?? ['anywhere'])}`,
  );
  const demands = [
    tapeTexts?.join(', or '),
    value === undefined ? undefined : `the result ${showDatum(value)}`,
    head && `the head ${describeHead(head)}`,
    registers && showRegisters(registers),
  ].filter((demand) => demand !== undefined);
  const tested = halts.includes('stop') ? 'stop' : 'crash';
  const details = [
    accept === undefined ? '' : accept ? ' that accepts' : ' that does not accept',
    maxSteps === undefined ? '' : ` within ${plural(maxSteps, 'step')}`,
    demands.length > 0 ? ` with ${listed(demands, 'and')}` : '',
  ].join('');
  return listed(
    halts.map((halt) => HALTS[halt] + (halt === tested ? details : '')),
    'or',
  );
}

function describeCells(tape: Tape, wanted: readonly Run[]): string {
  const [found, right] = [tape.runs, wanted].map((runs) => trim({ runs, head: 0 }).runs);
  if (found.length === 0) return 'a blank tape';
  if (right.length === 0) return 'a tape that is not blank';
  if (sameRuns(found, right))
    return `the right cells, but at the wrong distance from the ${tape.wall} end of the tape`;
  const [blocks, rightBlocks] = [countBlocks(found), countBlocks(right)];
  if (blocks !== rightBlocks)
    return `${spelled(blocks)} ${blocks === 1 ? 'block' : 'blocks'}, not ${spelled(rightBlocks)}`;
  if (found.length === 1 && right.length === 1 && found[0].symbol === right[0].symbol) {
    const noun = /[1|]/.test(found[0].symbol) ? 'mark' : 'symbol';
    return `${plural(found[0].length, noun)}, not ${grouped(right[0].length)}`;
  }
  const at = firstDifference(found, right);
  const [cell, rightCell] = [found, right].map((runs) => {
    const [{ symbol }] = sliceRuns(runs, at, at + 1);
    return symbol === BLANK ? 'a blank' : formatCell(symbol);
  });
  return `${cell} in cell ${grouped(at + 1)} of the result, not ${rightCell}`;
}

function describeHeadPlace(tape: Tape): string {
  const { runs, head } = trim(tape);
  const cells = cellCount(runs);
  if (head < 0) return `${plural(-head, 'cell')} to the left of it`;
  return head >= cells
    ? `${plural(head - cells + 1, 'cell')} to the right of it`
    : `on cell ${grouped(head + 1)} of ${grouped(cells)}`;
}

/** How a run ended, as a sentence without its full stop. Running out of budget is never called a loop. */
export function describeOutcome({ halt, steps, line, reason }: Outcome): string {
  if (halt === 'crash')
    return `The program ${reason ?? 'crashes'} at ${line === undefined ? '' : `line ${line}, `}step ${grouped(steps)}`;
  if (halt === 'never') return `The program ${reason ?? 'runs for ever'}`;
  const cause = reason === undefined ? '' : `: it ${reason}`;
  if (halt === 'stop') return `The program stops after ${plural(steps, 'step')}${cause}`;
  return `The program makes no stop within ${plural(steps, 'step')}${cause}`;
}

export function describeFailure({ fault, outcome, case: { expected } }: Failure): string {
  const ends = `The program ${outcome.halt === 'stop' ? 'stops' : 'crashes'}`;
  const cause = outcome.halt === 'stop' && outcome.reason ? ` It ${outcome.reason}.` : '';
  switch (fault.kind) {
    case 'halt':
      return `${describeOutcome(outcome)}.${outcome.halt === 'stop' ? ' It must not stop here.' : ''}`;
    case 'steps':
      return outcome.halt === 'unknown'
        ? `The program makes no stop within the limit of ${plural(expected.maxSteps!, 'step')}.`
        : `The program takes ${plural(outcome.steps, 'step')}, and the limit is ${grouped(expected.maxSteps!)}.`;
    case 'accept':
      return outcome.accepted
        ? 'The program accepts, but it must not.'
        : `${ends} without accepting.${cause}`;
    case 'cells':
      return `${ends} with ${describeCells(fault.tape, fault.wanted)}.${cause}`;
    case 'head':
      return `The result is right, but the head is ${describeHeadPlace(fault.tape)}, not ${describeHead(fault.wanted)}.`;
    case 'no-value':
      return `${ends} with no valid result: ${fault.problem}.${cause}`;
    case 'value': {
      const what = fault.register === undefined ? 'the result' : `${fault.register} =`;
      const [value, wanted] = [showDatum(fault.value), showDatum(fault.wanted)];
      if (value !== wanted) return `${ends} with ${what} ${value}, not ${wanted}.${cause}`;
      const at = [...String(fault.value)].findIndex(
        (symbol, index) => symbol !== String(fault.wanted)[index],
      );
      return `${ends} with ${what} ${value}, which is wrong at place ${grouped(at + 1)}.${cause}`;
    }
  }
}

/** The two tapes of a mismatch, cut around their first difference so that they never look alike. */
export function showDifference(
  tape: Tape,
  wanted: readonly Run[],
): { end: string; wanted: string } {
  const found = tidy(tape);
  const focus = firstDifference(found.runs, wanted);
  return { end: showTape(found, focus), wanted: showTape({ runs: wanted }, focus) };
}

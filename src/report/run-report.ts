/** What `tapemark run` prints. */
import { traceLength, traceSteps } from '../judge/counterexample';
import { describeOutcome } from '../judge/wording';
import type { Program } from '../model/program';
import type { TraceStep } from '../model/result';
import type { Halt, Outcome, State } from '../model/run';
import { MAX_CELLS, type Tape, cellCount, sliceRuns, trim } from '../model/tape';
import { showDatum, showState } from '../text/show-state';
import { formatCells } from '../text/tape-syntax';
import { plural, printable } from '../text/words';
import { PLAIN, type Style, columns } from './style';
import { traceLines } from './text';

export interface RunReport {
  version: 1;
  halt: Halt;
  steps: number;
  accepted: boolean;
  /** `cells` has no blank ends, and `head` is the offset from the first of them. */
  tapes: { cells: string; head: number; omitted?: number }[];
  registers?: Record<string, string>;
  /** Left out unless the run stopped with a valid result. */
  value?: string;
  /** The result as a word, where it is one. */
  word?: string;
  line?: number;
  message: string;
  trace?: TraceStep[];
}

export interface Execution {
  readonly program: Program;
  readonly start: State;
  readonly outcome: Outcome;
}

/** A longer trace keeps this many steps at each end. */
export const TRACE_END = 1000;

function traceOf({ program, start, outcome }: Execution): [TraceStep[], TraceStep[]] {
  const length = traceLength(outcome);
  if (length <= 2 * TRACE_END) return [traceSteps(program, start, 0, length), []];
  // Every step of a trace shows a whole state, so a huge one is shown only a few times.
  const last = outcome.state.tapes.some(({ runs }) => runs.length > 10_000) ? 10 : TRACE_END;
  return [
    traceSteps(program, start, 0, TRACE_END),
    traceSteps(program, start, length - last, last),
  ];
}

function tapeReport(tape: Tape): RunReport['tapes'][number] {
  const { runs, head } = trim(tape);
  const omitted = cellCount(runs) - MAX_CELLS;
  return omitted > 0
    ? { cells: formatCells(sliceRuns(runs, 0, MAX_CELLS)), head, omitted }
    : { cells: formatCells(runs), head };
}

/** The result as a number and as a word, as far as it is either. */
function results({ program, outcome }: Execution): {
  number?: bigint;
  word?: string;
  problem?: string;
} {
  if (outcome.halt !== 'stop') return {};
  const readings = [program.readValue(outcome, 'number'), program.readValue(outcome, 'word')];
  const values = readings.map((reading) => ('value' in reading ? reading.value : undefined));
  return {
    number: values.find((value) => typeof value === 'bigint'),
    word: values.find((value) => typeof value === 'string'),
    problem: 'problem' in readings[0] ? readings[0].problem : undefined,
  };
}

export function runReport(execution: Execution, trace: boolean): RunReport {
  const { halt, steps, accepted, state, line } = execution.outcome;
  const { number, word } = results(execution);
  const registers = [...state.registers].map(([name, value]) => [name, String(value)]);
  return {
    version: 1,
    halt,
    steps,
    accepted,
    tapes: state.tapes.map(tapeReport),
    registers: registers.length > 0 ? Object.fromEntries(registers) : undefined,
    value: number?.toString() ?? word,
    word,
    line,
    message: `${describeOutcome(execution.outcome)}.`,
    trace: trace ? traceOf(execution).flat() : undefined,
  };
}

export function runText(execution: Execution, trace: boolean, style: Style = PLAIN): string {
  const { start, outcome } = execution;
  const [first, last] = trace ? traceOf(execution) : [[], []];
  const lines = first.length > 0 ? [...traceLines([...first, ...last], style), ''] : [];
  if (last.length > 0)
    lines.splice(
      first.length + 1,
      0,
      style.dim(`… ${plural(last[0].step - first[first.length - 1].step - 1, 'step')} …`),
    );
  const { number, word, problem } = results(execution);
  const shown = [number, word].filter((value) => value !== undefined).map(showDatum);
  const facts = [
    ['start', showState(start)],
    [
      outcome.halt === 'stop' || outcome.halt === 'crash' ? 'end' : `step ${outcome.steps}`,
      showState(outcome.state),
    ],
    ...(outcome.accepted ? [['accepted', 'yes']] : []),
    ...(shown.length > 0
      ? [['result', shown.length > 1 ? `${shown[0]} (as a word: ${shown[1]})` : shown[0]]]
      : []),
    ...(shown.length === 0 && problem && !outcome.accepted ? [['result', `none: ${problem}`]] : []),
  ];
  const headline = style.bold(printable(`${describeOutcome(outcome)}.`));
  return [...lines, headline, ...columns(facts.map((fact) => fact.map(printable))), ''].join('\n');
}

import type { Exercise } from '../exercise/exercise';
import type { Program } from '../model/program';
import type { Counterexample, TraceStep } from '../model/result';
import type { Input, Outcome, State } from '../model/run';
import { type Tape, sameRuns } from '../model/tape';
import { formatValue } from '../model/value';
import { formatInput } from '../text/input-syntax';
import { formatState, showState } from '../text/show-state';
import { formatRuns, formatTape } from '../text/tape-syntax';
import { clipped } from '../text/words';
import { DEFAULT_BUDGET, type Failure } from './run-case';
import { describeExpectation, describeFailure, showDifference } from './wording';

const LAST_STEPS = 6;
/** Steps shown after the one at which a loop was proved, so that the loop itself is seen. */
const LOOP_STEPS = 4;

/** Up to `count` steps of a run, starting after step `from`. */
export function traceSteps(
  program: Program,
  start: State,
  from: number,
  count: number,
): TraceStep[] {
  const steps: TraceStep[] = [];
  if (count <= 0) return steps;
  for (const { step, line, action, state } of program.trace(start, from)) {
    if (action === undefined || step >= from + count) break;
    if (
      steps.push({ step: step + 1, line, action: clipped(action, 80), state: showState(state) }) ===
      count
    )
      break;
  }
  return steps;
}

/** How far a trace of this run is worth following. */
export function traceLength({ halt, steps }: Outcome): number {
  return halt === 'never' ? steps + LOOP_STEPS : steps;
}

function flag(name: string, value: string): string {
  const quoted = /^[\w,.=+/@:-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
  return name === '' ? quoted : `--${name}${value.startsWith('-') ? '=' : ' '}${quoted}`;
}

const sameTape = (a: Tape, b: Tape): boolean => a.head === b.head && sameRuns(a.runs, b.runs);

function inputFlags(input: Input, start: State): string[] {
  if (input.kind !== 'tapes')
    return Object.entries(formatInput(input)).map(([name, value]) => flag(name, value));
  return input.tapes.map((tape, index) => {
    const runs = formatRuns(tape);
    // With no head marked, --tape starts on the first cell and --runs where the machine does.
    const moved = tape.head === undefined && !sameTape(start.tapes[index], { ...tape, head: 0 });
    return moved || /\^\d/.test(runs) ? flag('runs', runs) : flag('tape', formatTape(tape) || '_');
  });
}

/** How the replay of a solution begins. */
export function replayOpening(path: string): string {
  return `npx --offline tapemark run ${flag('', path.replace(/^-/, './-'))}`;
}

/** With `--offline`, npx runs the copy that a course ships or has installed, and never downloads one. */
function replayCommand(
  { machine, options }: Exercise,
  path: string,
  { case: { input }, start, outcome: { halt, steps } }: Failure,
): string {
  const needsBudget = halt === 'unknown' ? steps !== DEFAULT_BUDGET : steps > DEFAULT_BUDGET / 2;
  return [
    `${replayOpening(path)} --machine ${machine.name}`,
    ...Object.entries(options).map(([key, value]) => flag('option', `${key}=${value}`)),
    ...inputFlags(input, start),
    ...(needsBudget
      ? [`--budget ${halt === 'never' ? Math.min(2 * steps, Number.MAX_SAFE_INTEGER) : steps}`]
      : []),
    '--trace',
  ].join(' ');
}

/** A run that did not halt may have gone past its budget for free. It is shown at the budget. */
function atBudget(program: Program, failure: Failure): Failure {
  const { start, outcome, fault, granted } = failure;
  const steps = fault.kind === 'steps' ? failure.case.expected.maxSteps! : granted;
  if (outcome.halt !== 'unknown' || outcome.steps <= steps) return failure;
  const shorter = program.run(start, { steps });
  return shorter.halt === 'unknown' ? { ...failure, outcome: shorter } : failure;
}

/** A state called `yes` or `qf` looks to its writer as if it accepted. */
function acceptanceNote(program: Program, { fault }: Failure): string {
  if (fault.kind !== 'accept' || program.graph().nodes.some(({ accepts }) => accepts)) return '';
  return ' No state of it accepts: call one "accept", or mark one as its file format does.';
}

export function explain(
  exercise: Exercise,
  path: string,
  program: Program,
  found: Failure,
  smallest: boolean,
): Counterexample {
  const failure = atBudget(program, found);
  const { start, outcome, fault } = failure;
  const { bindings, input, expected } = failure.case;
  const length = traceLength(outcome);
  const from = Math.max(0, length - LAST_STEPS);
  const lastSteps = traceSteps(program, start, from, length - from);
  // A final state has no line of its own, but the step into it has.
  const line = outcome.line ?? (outcome.halt === 'stop' ? lastSteps.at(-1)?.line : undefined);
  return {
    variables: Object.fromEntries([...bindings].map(([name, value]) => [name, formatValue(value)])),
    smallest,
    given: formatState(start),
    halt: outcome.halt,
    steps: outcome.steps,
    line,
    message: describeFailure(failure) + acceptanceNote(program, failure),
    expected: describeExpectation(expected),
    states: {
      start: showState(start),
      ...(fault.kind === 'cells'
        ? showDifference(fault.tape, fault.wanted)
        : { end: showState(outcome.state) }),
    },
    instruction:
      line === undefined ? undefined : clipped((program.lines[line - 1] ?? '').trim(), 120),
    lastSteps,
    input: formatInput(input),
    replay: replayCommand(exercise, path, failure),
  };
}

/** Runs and traces a function. Its state is its arguments x1, x2… and, in the end, its result. */
import type { Budget, Frame, Outcome, State } from '../../model/run';
import { showDatum } from '../../text/show-state';
import { clipped } from '../../text/words';
import { neverFinds } from './divergence';
import { type Call, Evaluation } from './evaluation';
import { type Term, applyInitial } from './term';

export const RESULT = 'result';

/** The operation count at which searches are first looked at, and how that count grows. */
const FIRST_WATCH = 128;
const WATCH_GROWTH = 4;
/** The searches under way that are looked at each time, from the outermost. */
const MAX_SEARCHES = 8;
/** A proof may apply this many functions, and one more for each `FUEL_SHARE` operations so far. */
const MIN_FUEL = 200;
const MAX_FUEL = 20_000;
const FUEL_SHARE = 64;

export function stateOf(args: readonly bigint[], more: [string, bigint][] = []): State {
  const named = args.map((arg, index): [string, bigint] => [`x${index + 1}`, arg]);
  return { tapes: [], registers: new Map([...named, ...more]) };
}

function formatCall(name: string, args: readonly bigint[]): string {
  return `${name}(${clipped(args.map(showDatum).join(', '), 100)})`;
}

/** The innermost call of a named function among the first `count` calls, as " in f(2, 3)". */
function within(calls: readonly Call[], count = calls.length): string {
  for (let index = count - 1; index >= 0; index--) {
    const { term, args } = calls[index];
    if (term.name !== undefined) return ` in ${formatCall(term.name, args)}`;
  }
  return '';
}

/** While a run lasts, its state also shows how far the innermost loop has got. */
function currentState({ calls, result }: Evaluation, args: readonly bigint[]): State {
  if (result !== undefined) return stateOf(args, [[RESULT, result]]);
  for (let index = calls.length - 1; index >= 0; index--) {
    const { term, values, y, previous } = calls[index];
    if (term.kind === 'minimisation') return stateOf(args, [['counter', y]]);
    if (term.kind === 'recursion' && values.length > 0) {
      return stateOf(args, [
        ['counter', y],
        ['previous', previous],
      ]);
    }
  }
  return stateOf(args);
}

function findEndlessSearch({
  calls,
  operations,
}: Evaluation): Pick<Outcome, 'line' | 'reason'> | undefined {
  const fuel = Math.min(MAX_FUEL, MIN_FUEL + Math.floor(operations / FUEL_SHARE));
  for (let index = 0, searches = 0; index < calls.length && searches < MAX_SEARCHES; index++) {
    const { term, args, y } = calls[index];
    if (term.kind !== 'minimisation') continue;
    searches++;
    if (!neverFinds(term, args, y, fuel)) continue;
    const why = `the function that line ${term.line} minimises is ${term.until === 'zero' ? 'never' : 'always'} 0`;
    return {
      line: term.line,
      reason: `searches for ever${within(calls, index + 1)}, where ${why}`,
    };
  }
  return undefined;
}

/** Says where a run that ran out of budget was, if it was in a search, and claims no more. */
function searchUnderWay(calls: readonly Call[]): Pick<Outcome, 'line' | 'reason'> | undefined {
  let longest: number | undefined;
  calls.forEach(({ term, y }, index) => {
    if (term.kind === 'minimisation' && y > (longest === undefined ? 0n : calls[longest].y))
      longest = index;
  });
  if (longest === undefined) return undefined;
  const { term, y } = calls[longest];
  const reason = `is still searching${within(calls, longest + 1)}, and has reached ${showDatum(y)}`;
  return { line: term.line, reason };
}

export function runTerm(term: Term, args: readonly bigint[], budget: Budget): Outcome {
  const run = new Evaluation(term, args);
  const work = budget.work ?? Number.POSITIVE_INFINITY;
  const outcome = (halt: Outcome['halt'], where: Pick<Outcome, 'line' | 'reason'>): Outcome => ({
    halt,
    steps: run.steps,
    accepted: false,
    state: currentState(run, args),
    ...where,
  });
  for (let watchAt = FIRST_WATCH; ;) {
    // Once the work is done, only the steps that go with it are still owed.
    if (run.operations < work) run.advance(budget.steps, Math.min(watchAt, work));
    else run.advance(Math.min(budget.steps, work), watchAt);
    if (run.result !== undefined) return outcome('stop', { line: term.line });
    const spent = run.steps >= budget.steps || (run.operations >= work && run.steps >= work);
    if (!spent && run.operations < watchAt) continue;
    const proof = findEndlessSearch(run);
    if (proof) return outcome('never', proof);
    if (spent) return outcome('unknown', searchUnderWay(run.calls) ?? { line: run.next.line });
    watchAt = run.operations * WATCH_GROWTH;
  }
}

/** `nodeAt` gives the node of the program's graph that a line belongs to. */
export function* traceTerm(
  term: Term,
  args: readonly bigint[],
  from: number,
  nodeAt: (line: number) => number | undefined,
): Generator<Frame, void, number | undefined> {
  const run = new Evaluation(term, args);
  const frame = (line: number): Frame => ({
    step: run.steps,
    state: currentState(run, args),
    line,
    node: nodeAt(line),
  });
  run.advance(from, Number.POSITIVE_INFINITY);
  while (run.result === undefined) {
    const { next } = run;
    const applied = next.bare ? next.text : formatCall(next.text, run.args);
    const value = showDatum(applyInitial(next, run.args));
    const action = `${applied === value ? value : `${applied} = ${value}`}${within(run.calls)}`;
    const skipTo = yield { ...frame(next.line), action };
    run.advance(Math.max(run.steps + 1, skipTo ?? 0), Number.POSITIVE_INFINITY);
  }
  yield frame(term.line);
}

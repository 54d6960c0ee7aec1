/** A program in a player: the run that it opens with, and any other that the reader asks for. */
import { DEFAULT_BUDGET } from '../../../judge/run-case';
import { Mistake } from '../../../model/diagnostic';
import type { Counterexample, InputText } from '../../../model/result';
import { runReport } from '../../../report/run-report';
import { parseInput } from '../../../text/input-syntax';
import { clipped } from '../../../text/words';
import { Replay } from '../../replay/replay';
import { h } from '../dom';
import type { Opened } from '../open-program';
import { inputForm } from './input-form';
import { type Showing, stage } from './stage';

export interface Opening {
  readonly input: InputText;
  /** What the judge found on this input. */
  readonly failure?: Counterexample;
  readonly budget?: number;
}

function prepare({ program, dialect }: Opened, opening: Opening): Showing {
  const { input, failure, budget = DEFAULT_BUDGET } = opening;
  const start = program.start(parseInput(input, dialect));
  if (failure)
    return { replay: new Replay(program, start, failure), message: failure.message, wrong: true };
  const outcome = program.run(start, { steps: budget });
  const { message, accepted, value } = runReport({ program, start, outcome }, false);
  const result = value === undefined ? '' : ` The result is ${clipped(value) || 'the empty word'}.`;
  return {
    replay: new Replay(program, start, outcome),
    message: accepted ? `${message} It accepts.` : message + result,
    wrong: false,
  };
}

export function player(opened: Opened, opening: Opening, signal: AbortSignal): HTMLElement {
  const place = h('div');
  let running: AbortController | undefined;
  let tapes = 1;

  /** Returns what is wrong with the input, if anything. */
  const load = (next: Opening): string | undefined => {
    try {
      const showing = prepare(opened, next);
      tapes = showing.replay.start.tapes.length;
      running?.abort();
      running = new AbortController();
      place.replaceChildren(stage(showing, running.signal));
      return undefined;
    } catch (error) {
      if (error instanceof Mistake) return `${error.message} ${error.hint ?? ''}`;
      throw error;
    }
  };
  signal.addEventListener('abort', () => running?.abort());

  const problem = load(opening);
  const form = inputForm({
    dialect: opened.dialect,
    initial: opening.input,
    tapes,
    problem,
    resetLabel: opening.failure ? 'Back to the failing case' : 'Back to the first input',
    run: (input) => load({ input, budget: opening.budget }),
    reset: () => load(opening),
  });
  return h('section', { class: 'card player', 'aria-label': 'Player' }, form, place);
}

/** One run, with all its views kept at the same step. */
import type { Frame } from '../../../model/run';
import { clipped, grouped } from '../../../text/words';
import type { Replay } from '../../replay/replay';
import { type Child, fill, h, onResize } from '../dom';
import { icon } from '../icons';
import { controls } from './controls';
import { diagramView } from './diagram-view';
import { listingView } from './listing-view';
import { Playback } from './playback';
import { spaceTimeView } from './space-time-view';
import { stateView } from './state-view';

export interface Showing {
  readonly replay: Replay;
  /** How the run ends, as a sentence. */
  readonly message: string;
  /** Whether that is a failure of the exercise. */
  readonly wrong: boolean;
}

function statusOf({ replay, message, wrong }: Showing, step: number, frame: Frame): Child {
  const { action, line } = frame;
  const ended = step >= replay.ending.steps;
  const { halt } = replay.ending;
  const total = ` of ${grouped(replay.length)}${halt === 'stop' || halt === 'crash' ? '' : ' shown'}`;
  return [
    h('span', { class: 'counter' }, 'Step ', h('b', {}, grouped(step)), total),
    action !== undefined &&
      h(
        'span',
        { class: 'next' },
        line === undefined ? 'Next: ' : `Next, line ${line}: `,
        h('code', {}, clipped(action, 200)),
      ),
    ended && h('span', { class: wrong ? 'ending fail' : 'ending' }, wrong && icon('fail'), message),
  ];
}

export function stage(showing: Showing, signal: AbortSignal): HTMLElement {
  const { replay, wrong } = showing;
  const playback = new Playback(replay.length, signal);
  const state = stateView(replay);
  const panels = [
    listingView(replay.program),
    spaceTimeView(replay, (step) => playback.seek(step), signal),
    diagramView(replay),
  ];
  const status = h('p', { class: 'status' });
  const element = h(
    'div',
    { class: 'stage' },
    state.element,
    controls(playback, wrong ? replay.ending.steps : undefined, signal),
    status,
    h(
      'div',
      { class: 'panels' },
      panels.map((view) => view.element),
    ),
  );

  const show = (): void => {
    const { step, playing } = playback;
    const found = replay.frameAt(step);
    // A state that halts may have no line of its own, and the reports then name the last rule.
    const frame =
      step === replay.ending.steps ? { ...found, line: found.line ?? replay.ending.line } : found;
    // A screen reader could not keep up with a run that plays.
    status.setAttribute('aria-live', playing ? 'off' : 'polite');
    fill(status, statusOf(showing, step, frame));
    for (const view of [state, ...panels]) view.show(frame);
  };
  playback.watch(show);
  onResize(state.element, signal, show);
  return element;
}

/** The buttons, the slider and the keys of a stage. */
import { grouped, plural } from '../../../text/words';
import { button, fill, h, select, setAttributes } from '../dom';
import { type Icon, icon } from '../icons';
import type { Playback } from './playback';

/** These elements need the keys for themselves. */
const TAKES_KEYS = 'input:not([type=range]), select, .scroll';

function listenForKeys(actions: ReadonlyMap<string, () => void>, signal: AbortSignal): void {
  const listener = (event: KeyboardEvent): void => {
    const { key, altKey, ctrlKey, metaKey, target } = event;
    const action = actions.get(key.toLowerCase());
    if (!action || altKey || ctrlKey || metaKey || (target as Element).matches(TAKES_KEYS)) return;
    event.preventDefault();
    action();
  };
  document.addEventListener('keydown', listener, { signal });
}

/** `wrongAt` is the step at which the run fails its exercise, if it does. */
export function controls(
  playback: Playback,
  wrongAt: number | undefined,
  signal: AbortSignal,
): HTMLElement {
  const keys = new Map<string, () => void>();
  const control = (name: Icon, label: string, key: string, action: () => void): HTMLElement => {
    keys.set(key.toLowerCase(), action);
    return button(icon(name), action, {
      'aria-label': label,
      title: label,
      'aria-keyshortcuts': key,
    });
  };
  const play = control('play', 'Play', 'P', () => playback.toggle());
  play.className = 'primary';
  const transport = [
    control('first', 'To the start', 'S', () => playback.seek(0)),
    control('back', 'Step back', 'ArrowLeft', () => playback.seek(playback.step - 1)),
    play,
    control('forward', 'Step forward', 'ArrowRight', () => playback.seek(playback.step + 1)),
    control('last', 'To the end', 'E', () => playback.seek(playback.length)),
  ];
  const toWrong = wrongAt === undefined ? undefined : () => playback.seek(wrongAt);
  if (toWrong) keys.set('w', toWrong);
  listenForKeys(keys, signal);

  const slider = h('input', { type: 'range', min: 0, max: playback.length, 'aria-label': 'Step' });
  slider.addEventListener('input', () => playback.seek(slider.valueAsNumber));
  const speed = select(
    'Speed',
    playback.speeds.map((each) => [String(each), `${plural(each, 'step')}/s`]),
  );
  speed.value = String(playback.speed);
  speed.addEventListener('change', () => (playback.speed = Number(speed.value)));

  let shownPlaying = false;
  playback.watch(() => {
    const { step, playing } = playback;
    slider.value = String(step);
    slider.setAttribute('aria-valuetext', `step ${grouped(step)}`);
    // An icon that is replaced while the button is down would swallow the click.
    if (playing === shownPlaying) return;
    shownPlaying = playing;
    const label = playing ? 'Pause' : 'Play';
    setAttributes(play, { 'aria-label': label, title: label });
    fill(play, icon(playing ? 'pause' : 'play'));
  });

  const hints = [
    ['← →', 'step'],
    ['P', 'play'],
    ['S', 'start'],
    ['E', 'end'],
    ...(toWrong ? [['W', 'where it goes wrong']] : []),
  ];
  return h(
    'div',
    { class: 'controls' },
    slider,
    h(
      'div',
      { class: 'row' },
      h('span', { class: 'transport' }, transport),
      speed,
      toWrong &&
        button('Where it goes wrong', toWrong, { class: 'wrong', 'aria-keyshortcuts': 'W' }),
      h(
        'span',
        { class: 'keys note' },
        hints.map(([key, does]) => h('span', {}, h('kbd', {}, key), does)),
      ),
    ),
  );
}

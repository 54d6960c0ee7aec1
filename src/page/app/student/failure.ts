/** A counterexample in words: what was expected beside what happened. */
import type { Counterexample, PartResult } from '../../../model/result';
import type { Halt } from '../../../model/run';
import { caseHeading } from '../../../report/text';
import { capitalised, grouped, plural } from '../../../text/words';
import { type Child, h } from '../dom';

const ENDINGS: Readonly<Record<Halt, (steps: number) => string>> = {
  stop: (steps) => `A stop after ${plural(steps, 'step')}.`,
  crash: (steps) => `A crash at step ${grouped(steps)}.`,
  never: (steps) => `A run that never ends. At step ${grouped(steps)}:`,
  unknown: (steps) => `No stop within ${plural(steps, 'step')}. By then:`,
};

function side(title: string, words: string, state: string | undefined): Child {
  return h('div', {}, h('h4', {}, title), h('p', {}, words), state && h('pre', {}, state));
}

export function failureCard({ name }: PartResult, found: Counterexample): HTMLElement {
  const { message, expected, states, halt, steps } = found;
  return h(
    'section',
    { class: 'card failure' },
    h('h3', {}, caseHeading(found), name && ` (${name})`),
    h('p', { class: 'message' }, message),
    h('p', { class: 'note' }, 'It starts from ', h('code', {}, states.start)),
    h(
      'div',
      { class: 'sides' },

      side('Expected', `${capitalised(expected)}.`, states.wanted),
      side('Actual', ENDINGS[halt](steps), states.end),
    ),
  );
}

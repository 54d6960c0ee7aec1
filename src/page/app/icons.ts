/** Drawn, so that they look the same whatever fonts a device has. */
import type { Verdict } from '../../model/result';
import { markup } from '../markup';
import { fromMarkup, h } from './dom';

const SHAPES = {
  first: 'M4 3v10M12 3.5 6.5 8l5.5 4.5z',
  back: 'M10 3 5 8l5 5',
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3v10M10.5 3v10',
  forward: 'M6 3l5 5-5 5',
  last: 'M12 3v10M4 3.5 9.5 8 4 12.5z',
  pass: 'M3 8.5l3.5 3.5L13 4.5',
  fail: 'M4 4l8 8M12 4l-8 8',
  invalid: 'M8 3v6M8 12.5v.5',
  missing: 'M4 8h8',
} as const;

export type Icon = keyof typeof SHAPES;

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  pass: 'Passed',
  fail: 'Failed',
  invalid: 'Unreadable',
  missing: 'Missing',
};

export function icon(name: Icon): Element {
  const attributes = { class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return fromMarkup(markup('svg', attributes, [markup('path', { d: SHAPES[name] })]));
}

/** A verdict as a sign and a word. */
export function badge(verdict: Verdict): HTMLElement {
  return h('span', { class: `badge ${verdict}` }, icon(verdict), VERDICT_WORDS[verdict]);
}

/** A verdict as a sign alone. */
export function sign(verdict: Verdict): HTMLElement {
  const attributes = { class: `sign ${verdict}`, role: 'img' };
  return h('span', { ...attributes, 'aria-label': VERDICT_WORDS[verdict] }, icon(verdict));
}

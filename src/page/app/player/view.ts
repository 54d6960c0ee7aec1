import type { Frame } from '../../../model/run';
import { type Child, h } from '../dom';

/** One way of looking at a run. All the views of a stage show the same frame. */
export interface View {
  readonly element: HTMLElement;
  show(frame: Frame): void;
}

export function panel(title: string, className: string, ...children: Child[]): HTMLElement {
  return h('section', { class: `panel ${className}` }, h('h3', {}, title), children);
}

export function legend(
  entries: readonly (readonly [sample: Child, meaning: string])[],
): HTMLElement {
  const items = entries.map(([sample, meaning]) => h('li', {}, sample, meaning));
  return h('ul', { class: 'legend' }, items);
}

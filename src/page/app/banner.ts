import { type Child, h } from './dom';

/** The top of every screen. */
export function banner(title: string, facts: Child, actions?: Child): HTMLElement {
  return h(
    'header',
    { class: 'banner' },
    h('span', { class: 'brand' }, 'tapemark'),
    h('div', { class: 'heading' }, h('h1', {}, title), h('p', { class: 'note' }, facts)),
    actions && h('div', { class: 'actions' }, actions),
  );
}

/** The only ways in which the page makes elements. A string always becomes text, never markup. */
import { printable } from '../../text/words';
import type { Content, Markup } from '../markup';

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const SVG = 'http://www.w3.org/2000/svg';

function nodesOf(children: readonly Child[]): (Node | string)[] {
  return children.flatMap((child) => {
    if (!child) return [];
    if (typeof child === 'string') return child.split('\n').map(printable).join('\n');
    return child instanceof Node ? child : nodesOf(child);
  });
}

/** `false` and `undefined` remove an attribute. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...nodesOf(children));
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  fill(element, children);
  return element;
}

export function fromMarkup({ tag, attributes, children }: Markup, namespace?: string): Element {
  const within = tag === 'svg' ? SVG : namespace;
  const element = within ? document.createElementNS(within, tag) : document.createElement(tag);
  const make = (child: Content): Child =>
    typeof child === 'string' ? child : fromMarkup(child, within);
  setAttributes(element, attributes);
  fill(element, children.map(make));
  return element;
}

export function button(
  content: Child,
  action: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, content);
  element.addEventListener('click', action);
  return element;
}

export function select(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
): HTMLSelectElement {
  const choices = options.map(([value, text]) => h('option', { value }, text));
  return h('select', { 'aria-label': label }, choices);
}

/** A box that scrolls, by keyboard too. */
export function scroller(label: string, className: string, ...children: Child[]): HTMLElement {
  const attributes = { class: `scroll ${className}`, tabindex: 0, role: 'group' };
  return h('div', { ...attributes, 'aria-label': label }, children);
}

/** Scrolls the box, and never the page, so that the element is in sight. */
export function reveal(box: Element, element: Element): void {
  const [outer, inner] = [box.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.top + box.clientHeight)
    box.scrollTop += inner.top + inner.height / 2 - outer.top - outer.height / 2;
  if (inner.left < outer.left || inner.right > outer.right)
    box.scrollLeft += inner.left + inner.width / 2 - outer.left - outer.width / 2;
}

/** Calls `action` once the element has a size, and whenever that changes, until `signal` aborts. */
export function onResize(element: Element, signal: AbortSignal, action: () => void): void {
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => signal.aborted || action()),
  );
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}

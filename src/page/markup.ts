/** Elements as data. Tags and attribute names are always ours; a user's text is only ever a string child. */
import { printable } from '../text/words';

export interface Markup {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children: readonly Content[];
}

export type Content = Markup | string;

export function markup(
  tag: string,
  attributes: Markup['attributes'] = {},
  children: readonly Content[] = [],
): Markup {
  return { tag, attributes, children };
}

/** Also replaces the characters that XML cannot hold in any form. */
function escaped(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function xmlText(content: Content): string {
  if (typeof content === 'string') return escaped(content);
  const { tag, attributes, children } = content;
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escaped(String(value))}"`,
  );
  const opening = `<${tag}${written.join('')}`;
  if (children.length === 0) return `${opening}/>`;
  const between = tag === 'svg' ? '\n' : '';
  return [`${opening}>`, ...children.map(xmlText), `</${tag}>`].join(between);
}

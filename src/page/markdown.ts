/** The part of Markdown that statements use. Anything else, HTML and pictures included, stays text. */
import { type Content, type Markup, markup } from './markup';

/** `_` is the blank and `a * b` a product, so only stars that hug whole words make emphasis. */
const INLINE = new RegExp(
  [
    /\\(?<escaped>[\\`*_[\]|#<>])/,
    /``\s?(?<wide>.{1,500}?)\s?``|`(?<code>[^`]+)`/,
    /(?<![\p{L}\p{N})*])\*\*(?<strong>[^\s*](?:[^*]*[^\s*])?)\*\*(?![\p{L}\p{N}(])/u,
    /(?<![\p{L}\p{N})*])\*(?<em>[^\s*](?:[^*]*[^\s*])?)\*(?![\p{L}\p{N}(])/u,
    /(?<!!)\[(?<label>[^[\]]+)\]\((?<href>https?:\/\/[^\s()]+)\)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const FENCE = /^\s*(```|~~~)/;
const HEADING = /^#{1,6}\s+/;
const ITEM = /^ {0,3}(?:[-*+]|(\d{1,9})[.)])\s+/;
const INDENTED = /^( {4}|\t)/;
const QUOTE = /^> ?/;
const TABLE_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

function inline(text: string): Content[] {
  const pieces: Content[] = [];
  let at = 0;
  for (const match of text.matchAll(INLINE)) {
    const { escaped, wide, code = wide, strong, em, label, href } = match.groups!;
    pieces.push(text.slice(at, match.index));
    if (escaped) pieces.push(escaped);
    else if (code) pieces.push(markup('code', {}, [code]));
    else if (href) pieces.push(markup('a', { href, rel: 'noreferrer' }, inline(label)));
    else pieces.push(markup(strong ? 'strong' : 'em', {}, inline(strong ?? em)));
    at = match.index + match[0].length;
  }
  return [...pieces, text.slice(at)].filter((piece) => piece !== '');
}

const joined = (lines: readonly string[]): Content[] =>
  inline(lines.map((line) => line.trim()).join(' '));

function list(lines: readonly string[]): Markup {
  const items: string[][] = [];
  for (const line of lines) {
    if (ITEM.test(line)) items.push([]);
    items[items.length - 1].push(line.replace(ITEM, ''));
  }
  const start = ITEM.exec(lines[0])![1];
  const children = items.map((item) => markup('li', {}, joined(item)));
  return markup(start === undefined ? 'ul' : 'ol', { start }, children);
}

function table([header, , ...body]: readonly string[]): Markup {
  const row = (line: string, tag: string): Markup => {
    const cells = line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/);
    return markup(
      'tr',
      {},
      cells.map((cell) => markup(tag, {}, joined([cell.replaceAll('\\|', '|')]))),
    );
  };
  return markup('table', {}, [row(header, 'th'), ...body.map((line) => row(line, 'td'))]);
}

export function markdown(text: string): Markup[] {
  const lines = text.split('\n');
  const blocks: Markup[] = [];
  let at = 0;
  /** The line in hand, and those after it that belong with it. */
  const take = (belongs: (line: string) => boolean): string[] => {
    const from = at++;
    while (at < lines.length && belongs(lines[at])) at++;
    return lines.slice(from, at);
  };
  const plain = (line: string): boolean =>
    line.trim() !== '' && !FENCE.test(line) && !HEADING.test(line) && !QUOTE.test(line);

  while (at < lines.length) {
    const line = lines[at];
    if (line.trim() === '') {
      at++;
    } else if (FENCE.test(line)) {
      const code = take((next) => !FENCE.test(next)).slice(1);
      blocks.push(markup('pre', {}, [code.join('\n')]));
      at++;
    } else if (INDENTED.test(line)) {
      const code = take((next) => INDENTED.test(next)).map((each) => each.replace(INDENTED, ''));
      blocks.push(markup('pre', {}, [code.join('\n')]));
    } else if (HEADING.test(line)) {
      blocks.push(markup('h3', {}, joined([lines[at++].replace(HEADING, '')])));
    } else if (QUOTE.test(line)) {
      const quote = take((next) => QUOTE.test(next)).map((each) => each.replace(QUOTE, ''));
      blocks.push(markup('blockquote', {}, joined(quote)));
    } else if (ITEM.test(line)) {
      blocks.push(list(take(plain)));
    } else if (TABLE_RULE.test(lines[at + 1] ?? '')) {
      blocks.push(table(take(plain)));
    } else {
      // A wrapped sentence can put "0. " at the start of a line, so only "1." opens a list here.
      const opensList = (next: string): boolean => /^ {0,3}([-*]|1[.)])\s/.test(next);
      blocks.push(markup('p', {}, joined(take((next) => plain(next) && !opensList(next)))));
    }
  }
  return blocks;
}

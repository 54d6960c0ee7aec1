/** 1234567 as "1,234,567", whatever the locale. */
export function grouped(number: number | bigint): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number | bigint, noun: string, many = `${noun}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? noun : many}`;
}

/** Small counts as words: "two". */
export function spelled(count: number): string {
  return ['no', 'one', 'two', 'three', 'four', 'five', 'six'][count] ?? grouped(count);
}

export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length <= 1) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items[items.length - 1]}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The text with its middle left out if it is longer than `limit`. */
export function clipped(text: string, limit = 60): string {
  if (text.length <= limit) return text;
  const head = text.slice(0, Math.ceil(limit * 0.7)).replace(/[\ud800-\udbff]$/, '');
  const tail = text.slice(-Math.floor(limit * 0.3)).replace(/^[\udc00-\udfff]/, '');
  return `${head}…${tail}`;
}

/** A piece of a user's text, for a message. */
export function quoted(text: string): string {
  return `"${clipped(text)}"`;
}

/** "line 4" or "lines 1-2, 7". */
export function lineList(lines: Iterable<number>): string {
  const sorted = [...new Set(lines)].sort((a, b) => a - b);
  const spans: [number, number][] = [];
  for (const line of sorted) {
    const last = spans[spans.length - 1];
    if (last?.[1] === line - 1) last[1] = line;
    else spans.push([line, line]);
  }
  const shown = spans.slice(0, 8).map(([from, to]) => (from === to ? from : `${from}-${to}`));
  return `${sorted.length === 1 ? 'line' : 'lines'} ${shown.join(', ')}${spans.length > 8 ? ', …' : ''}`;
}

/**
 * One line that is safe on a terminal and in a CI log. Control and direction characters are shown
 * as escapes, and neither form of a GitHub workflow command survives.
 */
export function printable(text: string): string {
  return text
    .replaceAll('\t', ' ')
    .replace(
      /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
      (each) => `\\u{${each.charCodeAt(0).toString(16)}}`,
    )
    .replace(/##\[(?=[\w.-]{2})/g, '## [')
    .replace(/^(\s*)::/, '$1\\::');
}

/** An order of texts that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

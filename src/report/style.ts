/** The colours of a text report. The command line passes real ones only on a terminal. */
export type Style = Readonly<
  Record<'red' | 'green' | 'yellow' | 'bold' | 'dim', (text: string) => string>
>;

const same = (text: string): string => text;

export const PLAIN: Style = { red: same, green: same, yellow: same, bold: same, dim: same };

export function indented(lines: readonly string[], by = '  '): string[] {
  return lines.map((line) => line && by + line);
}

/** Rows in columns. A very long cell does not widen its column. */
export function columns(
  rows: readonly (readonly string[])[],
  rightAligned: readonly number[] = [],
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, Math.min(cell.length, 60))));
  const pad = (cell: string, at: number): string =>
    rightAligned.includes(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

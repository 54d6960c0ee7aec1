/** The whole run in one picture. It is filled in a little at a time, so the page never waits for it. */
import { formatCell } from '../../../text/tape-syntax';
import { grouped } from '../../../text/words';
import type { Replay } from '../../replay/replay';
import { type Row, rowCount, rowsOf } from '../../replay/space-time';
import { type Child, fill, h, onResize } from '../dom';
import { SHADES, lanesOf, paintLanes, symbolsOf } from './paint';
import { type View, legend, panel } from './view';

const MAX_ROW_PIXELS = 24;
const SLICE_MILLISECONDS = 30;
const SLICES_PER_PAINT = 16;
const MAX_SYMBOLS_EXPLAINED = 12;

function explanation({ length, start }: Replay, rows: number, symbols: readonly string[]): Child {
  const swatch = (name: string): HTMLElement => h('span', { class: `swatch ${name}` });
  const shades = symbols
    .slice(0, MAX_SYMBOLS_EXPLAINED)
    .map((symbol, at) => [swatch(`shade-${at % SHADES}`), formatCell(symbol)] as const);
  const steps = length / (rows - 1);
  const scale =
    rows > length
      ? 'a step'
      : `about every ${steps < 10 ? steps.toFixed(1) : grouped(Math.round(steps))} steps`;
  const taped = start.tapes.length > 0;
  return [
    taped && legend([[swatch('head'), 'head'], ...shades]),
    h(
      'p',
      { class: 'note' },
      `Time runs down, one row ${scale}.`,
      !taped && ' A bar is a number or a length, on a scale of its own lane.',
    ),
  ];
}

export function spaceTimeView(
  replay: Replay,
  seek: (step: number) => void,
  signal: AbortSignal,
): View {
  const count = rowCount(replay);
  const rows: Row[] = [];
  const canvas = h('canvas', { role: 'img', 'aria-label': 'The run, with time going down' });
  const names = h('div', { class: 'lanes' });
  const now = h('div', { class: 'now' });
  const sheet = h('div', { class: 'sheet' }, canvas, now);
  const notes = h('div');
  const element = panel(
    'Space and time',
    'space-time',
    h('div', { class: 'picture' }, names, sheet),
    notes,
  );
  sheet.style.maxHeight = `${count * MAX_ROW_PIXELS}px`;
  now.style.height = `${100 / count}%`;

  const paint = (): void => {
    if (rows.length === 0) return;
    const symbols = symbolsOf(rows);
    const lanes = lanesOf(rows, symbols);
    fill(
      names,
      lanes.map(({ name }) => name && h('span', {}, name)),
    );
    fill(notes, explanation(replay, count, symbols));
    paintLanes(canvas, lanes, count);
  };

  const source = rowsOf(replay);
  let slices = 0;
  const work = (): void => {
    if (signal.aborted) return;
    const until = performance.now() + SLICE_MILLISECONDS;
    do rows.push(source.next().value);
    while (rows.length < count && performance.now() < until);
    if (rows.length === count || slices++ % SLICES_PER_PAINT === 0) paint();
    if (rows.length < count) setTimeout(work);
    else element.removeAttribute('aria-busy');
  };
  element.setAttribute('aria-busy', 'true');
  setTimeout(work);
  onResize(sheet, signal, paint);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', paint, { signal });
  canvas.addEventListener('click', ({ offsetY }) => {
    const row = rows[Math.floor((offsetY / canvas.clientHeight) * count)];
    if (row) seek(row.step);
  });

  return {
    element,
    show({ step }) {
      now.style.top = `${((step / Math.max(1, replay.length)) * (count - 1) * 100) / count}%`;
    },
  };
}

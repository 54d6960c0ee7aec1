/** The program's text, with the current line lit. */
import type { Program } from '../../../model/program';
import { clipped, grouped } from '../../../text/words';
import { fill, h, reveal, scroller } from '../dom';
import { type View, panel } from './view';

/** A longer program is shown in pages of this many lines. */
const PAGE_LINES = 1000;
const MAX_LINE_LENGTH = 500;

export function listingView(program: Program): View {
  const lines = program.lines.at(-1) === '' ? program.lines.slice(0, -1) : program.lines;
  const list = h('ol');
  const box = scroller('Program', 'listing', list);
  const note = h('p', { class: 'note' });
  let first: number | undefined;
  let current: Element | undefined;

  const turnTo = (index: number): void => {
    const from = index - (index % PAGE_LINES);
    if (from === first) return;
    first = from;
    const page = lines.slice(from, from + PAGE_LINES);
    const items = page.map((text, at) =>
      h('li', { 'data-line': from + at + 1 }, clipped(text, MAX_LINE_LENGTH)),
    );
    fill(list, items);
    const range = `Lines ${grouped(from + 1)} to ${grouped(from + page.length)} of ${grouped(lines.length)}.`;
    fill(note, lines.length > PAGE_LINES && range);
  };
  turnTo(0);

  return {
    element: panel('Program', 'program', box, note),
    show({ line }) {
      current?.removeAttribute('aria-current');
      if (line === undefined || line > lines.length) return;
      turnTo(line - 1);
      current = list.children[(line - 1) % PAGE_LINES];
      current.setAttribute('aria-current', 'step');
      reveal(box, current);
    },
  };
}

/** The program as a diagram, with the path of the run and the current node. */
import { Mistake } from '../../../model/diagnostic';
import type { Frame } from '../../../model/run';
import { MARK_MEANINGS, diagramOf, marksUsed } from '../../diagram/diagram';
import { fits } from '../../diagram/layout';
import { diagramSvg, markSample } from '../../diagram/svg';
import { markup } from '../../markup';
import { pathOf } from '../../replay/path';
import type { Replay } from '../../replay/replay';
import { button, fromMarkup, h, reveal, scroller } from '../dom';
import { type View, legend, panel } from './view';

/** A larger diagram waits to be asked for, so that its layout does not hold up the page. */
const ARROWS_AT_ONCE = 120;
const PARTLY_FOLLOWED = 'This run is long, so only the path of its first and last steps is marked.';

function drawn(replay: Replay): View {
  const path = pathOf(replay);
  const diagram = diagramOf(replay.program.graph(), path);
  const picture = fromMarkup(diagramSvg(diagram, 'The program as a diagram', false));
  const box = scroller('Diagram', 'drawing', picture);
  box.style.setProperty('--width', `${picture.getAttribute('width')}px`);
  const samples = marksUsed(diagram).map((mark) => {
    const attributes = { width: 30, height: 10, 'stroke-linecap': 'round', 'aria-hidden': 'true' };
    const sample = markup('svg', attributes, [markSample(mark, { x: 2, y: 5 })]);
    return [fromMarkup(sample), MARK_MEANINGS[mark]] as const;
  });
  const enlarge = button(
    'Enlarge',
    () => {
      const large = element.classList.toggle('large');
      enlarge.textContent = large ? 'Shrink' : 'Enlarge';
      enlarge.scrollIntoView({ block: 'nearest' });
    },
    { class: 'quiet' },
  );
  const note = !path.complete && path.nodes.size > 0 && h('p', { class: 'note' }, PARTLY_FOLLOWED);
  const element = panel('Diagram', 'diagram', enlarge, box, legend(samples), note);
  let current: Element | null = null;
  return {
    element,
    show({ node }) {
      current?.classList.remove('current');
      current = picture.querySelector(`[data-node="${node}"]`);
      current?.classList.add('current');
      if (current) reveal(box, current);
    },
  };
}

function drawnOrRefused(replay: Replay): View {
  try {
    return drawn(replay);
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const note = h('p', { class: 'note' }, `${error.message} ${error.hint}`);
    return { element: panel('Diagram', 'diagram', note), show: () => undefined };
  }
}

export function diagramView(replay: Replay): View {
  const diagram = diagramOf(replay.program.graph());
  if (diagram.arrows.length <= ARROWS_AT_ONCE || !fits(diagram)) return drawnOrRefused(replay);
  let view: View | undefined;
  let shown: Frame;
  const draw = button('Draw it', () => {
    view = drawn(replay);
    element.replaceWith(view.element);
    view.show(shown);
    view.element.querySelector('button')!.focus();
  });
  const note = h('p', { class: 'note' }, 'This diagram is large, and may take some seconds.');
  const element = panel('Diagram', 'diagram', note, h('div', {}, draw));
  return {
    element,
    show(frame) {
      shown = frame;
      view?.show(frame);
    },
  };
}

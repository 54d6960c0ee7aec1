/**
 * A diagram as SVG. It is styled by attributes, which every viewer reads; a page overrides the
 * colours through the classes. Marks differ in the weight and the dashes of their lines.
 */
import { type Markup, markup } from '../markup';
import { type Diagram, MARK_MEANINGS, type Mark, marksUsed } from './diagram';
import {
  ARROW_FONT,
  type Box,
  LINE_HEIGHT,
  type Layout,
  MARGIN,
  NODE_FONT,
  type Point,
  layOut,
  textWidth,
} from './layout';

const INK = '#23272e';
const PAPER = '#ffffff';
const LEGEND_ROW = 20;

export const PENS: Readonly<Record<Mark, { colour: string; width: number; dashes?: string }>> = {
  plain: { colour: '#596170', width: 1.2 },
  path: { colour: '#2456c4', width: 2.4 },
  missed: { colour: '#596170', width: 1.2, dashes: '5 4' },
  unreachable: { colour: '#9a5b00', width: 1.8, dashes: '0.5 4' },
};

const round = (value: number): number => Math.round(value * 10) / 10;
const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

function group(kind: string, mark: Mark, children: Markup[], node?: number): Markup {
  const { colour, width } = PENS[mark];
  const attributes = { class: `${kind} ${mark}`, 'data-node': node, color: colour };
  return markup('g', { ...attributes, 'stroke-width': width }, children);
}

const stroke = (mark: Mark): Markup['attributes'] => ({
  stroke: 'currentColor',
  'stroke-dasharray': PENS[mark].dashes,
});

function rectangle({ x, y, width, height }: Box, attributes: Markup['attributes']): Markup {
  const corner = { x: round(x - width / 2), y: round(y - height / 2) };
  return markup('rect', { ...corner, width, height, fill: PAPER, ...attributes });
}

function text({ x, y }: Point, font: number, content: string, anchor = 'middle'): Markup {
  const place = { x: round(x), y: round(y + font * 0.35), 'text-anchor': anchor };
  return markup('text', { ...place, 'font-size': font, fill: INK }, [content]);
}

/** A smooth line from the first point to the last, drawn towards those between, and its tip. */
function pointer(points: readonly Point[], mark: Mark): Markup[] {
  const [before, tip] = points.slice(-2);
  const distance = Math.hypot(tip.x - before.x, tip.y - before.y) || 1;
  const [dx, dy] = [(tip.x - before.x) / distance, (tip.y - before.y) / distance];
  const back = (along: number, across: number): Point => ({
    x: tip.x - dx * along - dy * across,
    y: tip.y - dy * along + dx * across,
  });
  const bends = points.slice(1, -1).map((point, at, all) => {
    const next = all[at + 1];
    const end = next ? { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 } : back(6, 0);
    return `Q${pair(point)} ${pair(end)}`;
  });
  const d = `M${pair(points[0])}${bends.join('') || `L${pair(back(6, 0))}`}`;
  return [
    markup('path', { d, fill: 'none', ...stroke(mark) }),
    markup('path', {
      d: `M${[tip, back(8, 4), back(8, -4)].map(pair).join('L')}Z`,
      fill: 'currentColor',
    }),
  ];
}

function arrowLabel({ lines, label, mark }: Layout['arrows'][number]): Markup {
  const top = label.y - label.height / 2 + LINE_HEIGHT / 2;
  return group('label', mark, [
    rectangle(label, { rx: 3 }),
    ...lines.map((line, at) => text({ x: label.x, y: top + at * LINE_HEIGHT }, ARROW_FONT, line)),
  ]);
}

/** A node that halts has square corners, and one that accepts a double line. */
function nodeMarkup(node: Layout['nodes'][number]): Markup {
  const { id, label, line, mark, halts, accepts, width, height } = node;
  const outline = { rx: halts ? 3 : height / 2, ...stroke(mark) };
  const notes = [line && `line ${line}`, mark !== 'plain' && MARK_MEANINGS[mark]];
  const inner = { ...node, width: width - 8, height: height - 8 };
  const children = [
    markup('title', {}, [[label, ...notes].filter(Boolean).join('; ')]),
    rectangle(node, outline),
    ...(accepts ? [rectangle(inner, { ...outline, rx: halts ? 1 : 11, 'stroke-width': 1 })] : []),
    text(node, NODE_FONT, label),
  ];
  return group('node', mark, children, id);
}

/** A short line in the manner of a mark, for a legend. */
export function markSample(mark: Mark, { x, y }: Point): Markup {
  return group('sample', mark, [markup('path', { d: `M${x} ${y}h26`, ...stroke(mark) })]);
}

/** With `standalone`, the picture has its own background and legend. Throws a `Mistake` if it is too large. */
export function diagramSvg(diagram: Diagram, title: string, standalone: boolean): Markup {
  const { nodes, arrows, ...size } = layOut(diagram);
  const explained = standalone ? marksUsed(diagram) : [];
  const legend = explained.flatMap((mark, at) => {
    const y = size.height + at * LEGEND_ROW;
    const meaning = text({ x: MARGIN + 34, y }, ARROW_FONT, MARK_MEANINGS[mark], 'start');
    return [markSample(mark, { x: MARGIN, y }), meaning];
  });
  const legendWidths = explained.map((mark) => textWidth(MARK_MEANINGS[mark], ARROW_FONT) + 34);
  const width = Math.max(size.width, ...legendWidths.map((each) => each + 2 * MARGIN));
  const height = size.height + explained.length * LEGEND_ROW;
  const entries = nodes
    .filter(({ id }) => id === diagram.start)
    .map(({ x, y, height: tall, mark }) => {
      const points = [20, 0].map((above) => ({ x, y: y - tall / 2 - above }));
      return group('entry', mark, pointer(points, mark));
    });
  return markup(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: 'img',
      'font-family': 'ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace',
      'stroke-linecap': 'round',
    },
    [
      markup('title', {}, [title]),
      ...(standalone ? [markup('rect', { width, height, fill: PAPER })] : []),
      ...entries,
      ...arrows.map(({ points, mark }) => group('arrow', mark, pointer(points, mark))),
      ...arrows.filter(({ lines }) => lines.length > 0).map(arrowLabel),
      ...nodes.map(nodeMarkup),
      ...legend,
    ],
  );
}

/** Places a diagram's nodes and arrows, top to bottom. */
import { Graph, layout } from '@dagrejs/dagre';
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Arrow, Diagram, DiagramNode } from './diagram';

/** Layout takes time that grows much faster than the graph. */
export const MAX_NODES = 200;
const MAX_ARROWS = 400;

/** Labels are set in a monospace font, so their size is known without a browser. */
export const NODE_FONT = 13;
export const ARROW_FONT = 12;
export const LINE_HEIGHT = 16;
const CHARACTER_WIDTH = 0.62;
const NODE_HEIGHT = 30;
const LOOP_WIDTH = 24;
/** Room for the arrow into the start. */
export const MARGIN = 24;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `x` and `y` are the centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly (DiagramNode & Box)[];
  readonly arrows: readonly (Arrow & { readonly points: readonly Point[]; readonly label: Box })[];
}

export function textWidth(text: string, font: number): number {
  const wide = text.match(/[\u2e80-\ud7a3\uff01-\uff60\u{1f000}-\u{3ffff}]/gu)?.length ?? 0;
  return Math.ceil(([...text].length + wide) * font * CHARACTER_WIDTH);
}

function labelSize({ lines }: Arrow): Pick<Box, 'width' | 'height'> {
  const width = Math.max(0, ...lines.map((line) => textWidth(line, ARROW_FONT) + 6));
  return { width, height: lines.length * LINE_HEIGHT };
}

/** A loop hangs on the right of its node, with the label beyond it. */
function loopAt(node: Box, size: Pick<Box, 'width' | 'height'>): { points: Point[]; label: Box } {
  const [x, y] = [node.x + node.width / 2, node.y];
  const far = x + LOOP_WIDTH - 2;
  return {
    points: [
      { x: x - 2, y: y - 7 },
      { x: far, y: y - 16 },
      { x: far, y: y + 16 },
      { x: x - 1, y: y + 7 },
    ],
    label: { ...size, x: x + LOOP_WIDTH + size.width / 2, y },
  };
}

export function fits({ nodes, arrows }: Diagram): boolean {
  return nodes.length <= MAX_NODES && arrows.length <= MAX_ARROWS;
}

/** Throws a `Mistake` if the diagram is too large. */
export function layOut(diagram: Diagram): Layout {
  const { start, nodes, arrows } = diagram;
  if (!fits(diagram)) {
    const message = `The program is too large to draw: the limit is ${MAX_NODES} nodes and ${MAX_ARROWS} arrows.`;
    throw new Mistake(TOO_LARGE, message, 'Use tapemark diagram --format dot, and Graphviz.');
  }
  const graph = new Graph();
  graph.setGraph({ nodesep: 28, edgesep: 16, ranksep: 30, marginx: MARGIN, marginy: MARGIN });
  // The first node is where the search for backward arrows begins, which puts it on top.
  // A key that is a number would be ordered by its value instead.
  const key = (id: number): string => `n${id}`;
  for (const { id, label } of nodes.toSorted((a, b) => +(b.id === start) - +(a.id === start))) {
    const width = Math.max(44, textWidth(label, NODE_FONT) + 24);
    graph.setNode(key(id), { width, height: NODE_HEIGHT });
  }
  for (const arrow of arrows) {
    const { width, height } = labelSize(arrow);
    const room = arrow.from === arrow.to ? width + LOOP_WIDTH : width;
    graph.setEdge(key(arrow.from), key(arrow.to), { width: room, height, labelpos: 'c' });
  }
  layout(graph);

  const boxOf = (id: number): Box => {
    const { x, y, width, height } = graph.node(key(id));
    return { x, y, width, height };
  };
  const placed = arrows.map((arrow) => {
    const size = labelSize(arrow);
    if (arrow.from === arrow.to) return { ...arrow, ...loopAt(boxOf(arrow.from), size) };
    const { points, x = 0, y = 0 } = graph.edge(key(arrow.from), key(arrow.to));
    return { ...arrow, points, label: { ...size, x, y } };
  });
  const boxes = nodes.map((node) => ({ ...node, ...boxOf(node.id) }));
  const corners: Point[] = [
    ...placed.flatMap(({ points }) => points),
    ...[...boxes, ...placed.map(({ label }) => label)].map(({ x, y, width, height }) => ({
      x: x + width / 2,
      y: y + height / 2,
    })),
  ];
  const extent = (axis: 'x' | 'y'): number =>
    Math.ceil(corners.reduce((most, corner) => Math.max(most, corner[axis]), 0)) + MARGIN;
  return { width: extent('x'), height: extent('y'), nodes: boxes, arrows: placed };
}

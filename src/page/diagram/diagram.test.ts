import { parseXml } from '@rgrove/parse-xml';
import { programOf } from '../../../test/support/in-memory';
import type { ProgramGraph } from '../../model/program';
import { xmlText } from '../markup';
import { diagramOf } from './diagram';
import { diagramDot } from './dot';
import { MAX_NODES, layOut } from './layout';
import { diagramSvg } from './svg';

const graph = programOf('post', '1. ? 2 3\n2. V 3\n3. stop\n4. -> 1').graph();
const marks = (items: readonly { mark: string }[]) => items.map(({ mark }) => mark);

function chain(labels: string[]): ProgramGraph {
  const nodes = labels.map((label, id) => ({ id, label }));
  const edges = nodes.map(({ id, label }) => ({ from: id, to: Math.max(0, id - 1), label }));
  return { start: labels.length - 1, nodes, edges };
}

describe('marks', () => {
  const path = { nodes: new Set([0, 2]), moves: new Map([[0, new Set([2])]]), complete: true };

  test('with no run, only what no arrow leads to is marked', () => {
    expect(marks(diagramOf(graph).nodes)).toEqual(['plain', 'plain', 'plain', 'unreachable']);
  });

  test('a run marks its path and what it missed', () => {
    const { nodes, arrows } = diagramOf(graph, path);
    expect(marks(nodes)).toEqual(['path', 'missed', 'path', 'unreachable']);
    expect(arrows.filter(({ mark }) => mark === 'path')).toMatchObject([{ from: 0, to: 2 }]);
  });

  test('in a graph of calls, a run marks only the nodes that it was seen at', () => {
    const { nodes, arrows } = diagramOf({ ...graph, calls: true }, path);
    expect(marks(nodes)).toEqual(['path', 'plain', 'path', 'unreachable']);
    expect(new Set(marks(arrows))).toEqual(new Set(['plain', 'unreachable']));
  });

  test('a run that was not followed in full is not said to have missed anything', () => {
    const { nodes, arrows } = diagramOf(graph, { ...path, complete: false });
    expect(marks([...nodes, ...arrows])).not.toContain('missed');
  });
});

test('the start is on top, and no two nodes overlap or leave the picture', () => {
  const { nodes, width, height } = layOut(diagramOf(chain(['a', 'a long label', 'c', 'd'])));
  expect(nodes.toSorted((a, b) => a.y - b.y).map(({ id }) => id)).toEqual([3, 2, 1, 0]);
  for (const [at, node] of nodes.entries()) {
    expect(node.x - node.width / 2).toBeGreaterThan(0);
    expect(node.x + node.width / 2).toBeLessThan(width);
    expect((nodes[at - 1]?.y ?? height) - node.y).toBeGreaterThan(node.height);
  }
});

test('labels stay text in SVG and in DOT', () => {
  const diagram = diagramOf(chain(['</text><script>&"\\N', '\x1b\uffff\ud800']));
  const { root } = parseXml(xmlText(diagramSvg(diagram, 'a <title>', true)));
  expect(root!.text).toContain('</text><script>&"\\N');
  expect(root!.text).toContain('\\u{1b}\ufffd\ufffd');
  expect(diagramDot(diagram)).toContain('0 [label="</text><script>&amp;\\"\\\\N",');
});

test('a program too large to lay out is refused, and still has DOT', () => {
  const diagram = diagramOf(chain(Array(MAX_NODES + 1).fill('x')));
  expect(() => layOut(diagram)).toThrow(/too large to draw/);
  expect(diagramDot(diagram).match(/ -> /g)).toHaveLength(MAX_NODES + 2);
});

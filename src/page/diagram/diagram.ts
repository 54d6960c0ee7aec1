/** A program's graph made ready to draw: one arrow for each pair of nodes, and the marks of a run. */
import type { GraphNode, ProgramGraph } from '../../model/program';
import { clipped, printable } from '../../text/words';
import type { Path } from '../replay/path';

const MAX_LABEL = 40;
const MAX_ARROW_LINES = 6;

/** `unreachable`: no arrows lead to it from the start. `missed`: this run did not come to it. */
export type Mark = 'plain' | 'path' | 'missed' | 'unreachable';

export interface DiagramNode extends GraphNode {
  readonly mark: Mark;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly string[];
  readonly mark: Mark;
}

export interface Diagram {
  readonly start: number;
  readonly nodes: readonly DiagramNode[];
  readonly arrows: readonly Arrow[];
}

export const MARK_MEANINGS: Readonly<Record<Exclude<Mark, 'plain'>, string>> = {
  path: 'the path of this run',
  missed: 'not reached in this run',
  unreachable: 'never reached, on any input',
};

const shortLabel = (label: string): string => printable(clipped(label, MAX_LABEL));

function arrowLines(labels: ReadonlySet<string>): string[] {
  const lines = [...labels].filter((label) => label !== '').map(shortLabel);
  return lines.length <= MAX_ARROW_LINES
    ? lines
    : [...lines.slice(0, MAX_ARROW_LINES - 1), `and ${lines.length - MAX_ARROW_LINES + 1} more`];
}

export function diagramOf({ start, nodes, edges, calls }: ProgramGraph, path?: Path): Diagram {
  const outgoing = new Map(nodes.map(({ id }) => [id, new Map<number, Set<string>>()]));
  for (const { from, to, label } of edges) {
    const targets = outgoing.get(from)!;
    targets.set(to, (targets.get(to) ?? new Set<string>()).add(label));
  }
  const reachable = new Set([start]);
  for (const id of reachable) for (const to of outgoing.get(id)?.keys() ?? []) reachable.add(to);

  const markOf = (id: number, taken: boolean | undefined): Mark => {
    if (taken) return 'path';
    if (!reachable.has(id)) return 'unreachable';
    return path?.complete && !calls ? 'missed' : 'plain';
  };
  return {
    start,
    nodes: nodes.map((node) => ({
      ...node,
      label: shortLabel(node.label),
      mark: markOf(node.id, path?.nodes.has(node.id)),
    })),
    arrows: [...outgoing].flatMap(([from, targets]) =>
      [...targets].map(([to, labels]) => ({
        from,
        to,
        lines: arrowLines(labels),
        mark: markOf(from, !calls && path?.moves.get(from)?.has(to)),
      })),
    ),
  };
}

/** The marks that a legend has to explain. */
export function marksUsed({ nodes, arrows }: Diagram): (keyof typeof MARK_MEANINGS)[] {
  const marks = ['path', 'missed', 'unreachable'] as const;
  return marks.filter((mark) => [...nodes, ...arrows].some((each) => each.mark === mark));
}

/** A diagram in the language of Graphviz, which lays it out itself. */
import { type Diagram, MARK_MEANINGS, type Mark, marksUsed } from './diagram';
import { PENS } from './svg';

const LINE_STYLES: Readonly<Record<Mark, string>> = {
  plain: 'solid',
  path: 'bold',
  missed: 'dashed',
  unreachable: 'dotted',
};

/** Graphviz reads both backslashes and HTML entities in a label. */
function label(lines: readonly string[]): string {
  const escaped = lines.map((line) => line.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;'));
  return `label="${escaped.join('\\n')}"`;
}

function pen(mark: Mark, shape = ''): string {
  return `style="${shape}${LINE_STYLES[mark]}", color="${PENS[mark].colour}"`;
}

export function diagramDot(diagram: Diagram): string {
  const { start, nodes, arrows } = diagram;
  const legend = marksUsed(diagram).map((mark) => `${LINE_STYLES[mark]}: ${MARK_MEANINGS[mark]}`);
  const statements = [
    `graph [fontname="monospace", ${label(legend)}]`,
    'node [fontname="monospace", shape=box]',
    'edge [fontname="monospace", fontsize=11]',
    ...nodes.map(({ id, label: name, mark, halts, accepts }) => {
      const ring = accepts ? ', peripheries=2' : '';
      return `${id} [${label([name])}, ${pen(mark, halts ? '' : 'rounded,')}${ring}]`;
    }),
    ...(nodes.length > 0 ? ['start [shape=point]', `start -> ${start}`] : []),
    ...arrows.map(
      ({ from, to, lines, mark }) =>
        `${from} -> ${to} [${label(lines.map((line) => ` ${line} `))}, ${pen(mark)}]`,
    ),
  ];
  return `digraph program {\n${statements.map((each) => `  ${each};\n`).join('')}}\n`;
}

/** The flow of control in a listing. */
import type { GraphEdge, GraphNode, ProgramGraph } from '../../model/program';
import { lineList } from '../../text/words';
import type { Instruction, Listing, Operation, Origin } from './listing';

type Branch = readonly [to: number, condition: string];

function branches(operation: Operation, index: number): Branch[] {
  if (!('target' in operation) || operation.target === index + 1) return [[index + 1, '']];
  const fork = (taken: string, otherwise: string): Branch[] => [
    [operation.target, taken],
    [index + 1, otherwise],
  ];
  switch (operation.op) {
    case 'goto':
      return [[operation.target, '']];
    case 'dec':
    case 'if-zero':
      return fork('= 0', '≠ 0');
    case 'if-nonzero':
      return fork('≠ 0', '= 0');
    case 'if-equal':
      return fork('=', '≠');
    case 'if-ends':
      return fork(`ends ${operation.symbol}`, 'else');
  }
}

/** The graph's node for each instruction and for the stop: the first instruction of its line. */
export function nodeIds(instructions: readonly Origin[]): number[] {
  const ids: number[] = [];
  instructions.forEach(({ line }, index) =>
    ids.push(line === instructions[index - 1]?.line ? ids[index - 1] : index),
  );
  ids.push(instructions.length);
  return ids;
}

/** A node for each line of the main program, so that a macro is one node, and one for the stop. */
export function flowGraph({ instructions, statements }: Listing): ProgramGraph {
  const ids = nodeIds(instructions);
  const nodes: GraphNode[] = [];
  const edges = new Map<string, GraphEdge>();
  instructions.forEach((instruction, index) => {
    const { line } = instruction;
    const from = ids[index];
    if (from === index) nodes.push({ id: from, label: statements.get(line)!, line });
    const alone = from === index && ids[index + 1] !== from;
    for (const [next, condition] of branches(instruction, index)) {
      const edge = { from, to: ids[next], label: alone ? condition : '', line };
      if (alone || edge.to !== from) edges.set(`${from} ${edge.to}`, edge);
    }
  });
  nodes.push({ id: instructions.length, label: 'stop', halts: true });
  return { start: 0, nodes, edges: [...edges.values()] };
}

/** Why the program never stops, if no path leads from this instruction to the stop. */
export function noWayOutReason<O extends Operation>(
  instructions: readonly Instruction<O>[],
  from: number,
): string | undefined {
  const reached = new Set([from]);
  for (const index of reached) {
    if (index === instructions.length) return undefined;
    for (const [next] of branches(instructions[index], index)) reached.add(next);
  }
  const lines = [...reached].map((index) => instructions[index].line);
  return `runs for ever through ${lineList(lines)}, from which no stop can be reached`;
}

import type { Problem } from '../checker/model';
import type { Work } from '../checker/out-of-reach';
import type { Polynomial } from '../checker/polynomial';
import { spaceOf, startHull } from './explore';
import type { Node } from './graph';
import { Hull } from './hull';

/** The invariants of a finished graph once more, now with products of up to `degree` variables. */
export function invariantsOfDegree<Control>(
  problem: Problem<Control>,
  nodes: readonly Node<Control>[],
  degree: number,
  work: Work,
): Polynomial[][] {
  const { parameters } = problem;
  const hulls = new Map<Node<Control>, Hull>();
  for (const node of nodes) {
    const { variables } = node.template;
    work.spend((parameters + variables.length + 1) ** degree * 20);
    hulls.set(
      node,
      node === nodes[0]
        ? startHull(problem, node.template, degree, work)
        : new Hull(spaceOf(parameters, variables, degree)),
    );
  }
  const waiting = new Set([nodes[0]]);
  for (const node of waiting) {
    waiting.delete(node);
    const hull = hulls.get(node)!;
    for (const edge of node.edges!) {
      if (!edge.target) continue;
      const points = [...edge.enter(hull, work)];
      if (edge.carry(points, hull.space, hulls.get(edge.target)!, parameters, work))
        waiting.add(edge.target);
    }
  }
  return [...hulls.values()].map((hull) => hull.invariant());
}

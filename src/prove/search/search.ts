/** Looks for a certificate. Nothing that it finds counts until the checker has accepted it. */
import type { Certificate } from '../checker/certificate';
import { Facts } from '../checker/facts';
import type { Problem } from '../checker/model';
import { OutOfReach, type Work } from '../checker/out-of-reach';
import { ONE, type Polynomial, substitute, variable } from '../checker/polynomial';
import type { Hints } from '../models/subject';
import { Exploration } from './explore';
import { type Node, reachableFrom } from './graph';
import { invariantsOfDegree } from './products';
import { findRanks } from './ranking';

export interface Strategy {
  /** How many of the smallest values of a counter keep nodes apart. */
  readonly detail: bigint;
  /** The degrees of invariant to try, in order. */
  readonly degrees: readonly number[];
}

/** The search came to its end, and what stands in the way may well be a fault of the program. */
export class Doubt extends OutOfReach {}

function endsProperly<Control>(
  problem: Problem<Control>,
  { edges }: Node<Control>,
  invariant: readonly Polynomial[],
): boolean {
  return edges!.every(({ isLive, path: { ending, origin, to } }) => {
    if (!isLive || !ending) return true;
    const facts = new Facts(invariant.map((zero) => substitute(zero, origin)));
    return facts.contradictory || problem.allows(ending, to, facts);
  });
}

function ranksFor<Control>(
  { parameters }: Problem<Control>,
  nodes: readonly Node<Control>[],
  numbers: ReadonlyMap<Node<Control>, number>,
  work: Work,
): Polynomial[][] | undefined {
  const arcs = nodes.flatMap(({ template, edges }, from) =>
    edges!
      .filter(({ target }) => target)
      .map((edge) => {
        const values = edge.values();
        return {
          from,
          to: numbers.get(edge.target!)!,
          before: [ONE, ...template.variables.map((id) => edge.path.origin[id] ?? variable(id))],
          after: [ONE, ...edge.target!.template.variables.map((id) => values[id - parameters - 1])],
        };
      }),
  );
  return findRanks(
    nodes.map(({ template }) => [0, ...template.variables]),
    arcs,
    work,
  );
}

/** Throws an `OutOfReach` if it finds none. */
export function search<Control>(
  problem: Problem<Control>,
  hints: Hints,
  { detail, degrees }: Strategy,
  work: Work,
): Certificate<Control> {
  const exploration = new Exploration(problem, hints, detail, work);
  exploration.run();
  const nodes = reachableFrom(exploration.root);
  const numbers = new Map(nodes.map((node, index) => [node, index]));
  for (const degree of degrees) {
    const invariants =
      degree === 1
        ? nodes.map(({ hull }) => hull.invariant())
        : invariantsOfDegree(problem, nodes, degree, work);
    if (!nodes.every((node, i) => endsProperly(problem, node, invariants[i]))) continue;
    const ranks = problem.mustHalt ? ranksFor(problem, nodes, numbers, work) : [];
    if (!ranks) throw new Doubt('no count was found whose fall shows that every loop ends');
    return {
      entry: { node: 0, values: nodes[0].template.valuesFor(problem.start.counters) },
      nodes: nodes.map(({ control, template, edges }, i) => ({
        configuration: { control, counters: template.counters },
        invariant: invariants[i],
        rank: ranks[i] ?? [],
        exits: edges!.map((edge) =>
          edge.target
            ? { node: numbers.get(edge.target)!, values: edge.values() }
            : edge.witness && { witness: edge.witness },
        ),
      })),
    };
  }
  throw new Doubt('no invariant was found that rules out a wrong ending');
}

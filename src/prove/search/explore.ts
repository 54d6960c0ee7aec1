/** Runs the program on sets of states until the sets stop growing. */
import type { Configuration, Problem } from '../checker/model';
import { OutOfReach, type Work } from '../checker/out-of-reach';
import { type Polynomial, constantTerm, degreeOf, isConstant } from '../checker/polynomial';
import { unfold } from '../checker/unfold';
import type { Hints } from '../models/subject';
import { Edge, type Node, afterParameters } from './graph';
import { Hull, Space } from './hull';
import { makeFeasible } from './simplex';
import { Template, excesses, orderOf } from './template';
import { type Vector, gcd } from './vector';

/** The work of visiting an edge, apart from its vectors. */
const EDGE_COST = 200;

/** The span of the start states, in monomials up to `degree`. */
export function startHull<Control>(
  problem: Problem<Control>,
  template: Template,
  degree: number,
  work: Work,
): Hull {
  const { parameters, start } = problem;
  const inputs = Hull.whole(spaceOf(parameters, [], degree));
  const hull = new Hull(spaceOf(parameters, template.variables, degree));
  const values = afterParameters(parameters, template.valuesFor(start.counters));
  hull.absorb(inputs.points, inputs.space.mapTo(hull.space, values), work);
  return hull;
}

export function spaceOf(parameters: number, variables: readonly number[], degree: number): Space {
  const ids: number[] = [];
  for (let id = 1; id <= parameters; id++) ids.push(id);
  return new Space(ids.concat(variables), degree);
}

/** The linear hull of the states that take an edge, in the variables of its path. */
export function hullOnPath<Control>(
  edge: Edge<Control>,
  points: readonly Vector[],
  from: Space,
  work: Work,
): Hull {
  const hull = new Hull(
    new Space(
      from.variables.filter((id) => edge.inverse[id]?.length !== 0),
      1,
    ),
  );
  hull.absorb(points, from.mapTo(hull.space, edge.inverse), work);
  return hull;
}

/** An equation of the hull that no natural numbers satisfy. */
function refutation(hull: Hull, work: Work): Polynomial | undefined {
  const tableau = hull.equations();
  const missesIntegers = (row: Vector): boolean => row[0] % row.slice(1).reduce(gcd, 0) !== 0;
  const row =
    tableau.rows.find(missesIntegers) ??
    makeFeasible(tableau, work) ??
    tableau.rows.find(missesIntegers);
  return row && hull.space.polynomial(row);
}

export class Exploration<Control> {
  readonly root: Node<Control>;
  private readonly nodes = new Map<string, Node<Control>>();
  private readonly waiting = new Set<Node<Control>>();

  /** Counters below `detail` keep nodes apart. */
  constructor(
    private readonly problem: Problem<Control>,
    private readonly hints: Hints,
    private readonly detail: bigint,
    private readonly work: Work,
  ) {
    const { control, counters } = problem.start;
    if (counters.some((counter) => degreeOf(counter) > 1))
      throw new OutOfReach('the size of the input is a product of variables');
    const template = Template.around(counters, orderOf(counters, hints), problem.parameters);
    this.root = {
      control,
      template,
      hull: startHull(problem, template, 1, work),
      edges: undefined,
    };
  }

  run(): void {
    const { waiting, work } = this;
    waiting.add(this.root);
    for (const node of waiting) {
      waiting.delete(node);
      const { control, template, hull } = node;
      node.edges ??= unfold(this.problem.model, { control, counters: template.counters }, work).map(
        (path) => new Edge(path),
      );
      for (const edge of node.edges) {
        // A loop has widened the node, and it is waiting again.
        if (node.template !== template) break;
        if (edge.isLive && edge.path.ending) continue;
        work.spend(EDGE_COST);
        const points = edge.enter(hull, work);
        if (points.length === 0) continue;
        if (!edge.isLive) {
          const isOpen = edge.path.splits.length === 0;
          edge.witness = isOpen
            ? undefined
            : refutation(hullOnPath(edge, points, hull.space, work), work);
          if (edge.witness) continue;
          edge.isLive = true;
          if (edge.path.ending) continue;
          edge.target = this.nodeFor(edge.path.to);
        }
        const target = edge.target!;
        if (edge.carry([...points], hull.space, target.hull, this.problem.parameters, work))
          waiting.add(target);
      }
    }
  }

  private nodeFor({ control, counters }: Configuration<Control>): Node<Control> {
    const { problem, hints, detail } = this;
    if (counters.length > hints.maxCounters)
      throw new OutOfReach('the tape can break up into too many blocks');
    const order = orderOf(counters, hints);
    const sizes =
      detail === 0n ? [] : excesses(counters, order).map((each) => this.sizeClass(each));
    const key = `${problem.model.name(control)};${order.join()};${sizes.join()}`;
    let node = this.nodes.get(key);
    if (node) {
      this.widen(node, node.template.widened(counters, hints.least));
    } else {
      const template = Template.around(counters, order, problem.parameters);
      node = {
        control,
        template,
        hull: new Hull(spaceOf(problem.parameters, template.variables, 1)),
        edges: undefined,
      };
      this.nodes.set(key, node);
    }
    return node;
  }

  private sizeClass(counter: Polynomial): string {
    const size = constantTerm(counter) - this.hints.least;
    return size >= this.detail ? '' : `${size}${isConstant(counter) ? '' : '+'}`;
  }

  private widen(node: Node<Control>, template: Template): void {
    if (template === node.template) return;
    const { parameters } = this.problem;
    const hull = new Hull(spaceOf(parameters, template.variables, 1));
    const values = afterParameters(parameters, template.valuesFor(node.template.counters));
    hull.absorb(node.hull.points, node.hull.space.mapTo(hull.space, values), this.work);
    node.template = template;
    node.hull = hull;
    node.edges = undefined;
    this.waiting.add(node);
  }
}

/** Guesses which edges the run from an input takes, from the equations that hold on each. */
import type { Work } from '../checker/out-of-reach';
import { hullOnPath } from './explore';
import type { Edge, Node } from './graph';
import { type Vector, gcd } from './vector';

/** An equation `form(parameters) + rest = 0`, of whose rest only the sign and a divisor are kept. */
interface Condition {
  readonly form: Vector;
  /** 0 if there is no rest. */
  readonly modulus: number;
  /** 0 if the rest can have either. */
  readonly sign: number;
}

interface Route {
  readonly conditions: readonly Condition[];
  readonly to?: number;
  isTaken: boolean;
}

function conditionsOn<Control>(
  edge: Edge<Control>,
  { hull }: Node<Control>,
  parameters: number,
  work: Work,
): Condition[] {
  const { rows } = hullOnPath(edge, edge.enter(hull, work), hull.space, work).equations();
  return rows
    .map((row) => {
      const rest = row.slice(parameters + 1);
      const sign =
        Number(rest.some((entry) => entry > 0)) - Number(rest.some((entry) => entry < 0));
      return { form: row.slice(0, parameters + 1), modulus: rest.reduce(gcd, 0), sign };
    })
    .filter(({ form }) => form.some((entry, i) => i > 0 && entry !== 0));
}

function allows({ form, modulus, sign }: Condition, point: Vector): boolean {
  let value = form[0];
  for (let i = 0; i < point.length; i++) value += form[i + 1] * point[i];
  return modulus === 0 ? value === 0 : value % modulus === 0 && value * sign <= 0;
}

export class Routes {
  /** Along an axis, no new edge comes into reach past this value. */
  readonly horizon: number;
  private readonly from: Route[][];

  constructor(nodes: readonly Node<unknown>[], parameters: number, work: Work) {
    const numbers = new Map(nodes.map((node, index) => [node, index]));
    this.from = nodes.map((node) =>
      (node.edges ?? [])
        .filter(({ isLive }) => isLive)
        .map((edge) => ({
          conditions: conditionsOn(edge, node, parameters, work),
          to: edge.target && numbers.get(edge.target),
          isTaken: false,
        })),
    );
    let [period, offset] = [1, 0];
    for (const { form, modulus } of this.from.flat().flatMap(({ conditions }) => conditions)) {
      if (modulus > 0 && period < 1e9) period *= modulus / gcd(period, modulus);
      offset = Math.max(offset, Math.abs(form[0]));
    }
    this.horizon = period + offset;
  }

  /** Whether the run for these parameters may take an edge that none of the earlier ones could. */
  isNew(point: Vector, work: Work): boolean {
    let isNew = false;
    const reached = new Set([0]);
    for (const node of reached) {
      work.spend(this.from[node].length);
      for (const route of this.from[node]) {
        if (!route.conditions.every((condition) => allows(condition, point))) continue;
        isNew ||= !route.isTaken;
        route.isTaken = true;
        if (route.to !== undefined) reached.add(route.to);
      }
    }
    return isNew;
  }
}

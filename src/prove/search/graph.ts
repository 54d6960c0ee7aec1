/** What the search knows of a problem: nodes at the cut points, and the paths between them. */
import type { Work } from '../checker/out-of-reach';
import {
  type Polynomial,
  type Substitution,
  ZERO,
  substitute,
  subtract,
  variable,
} from '../checker/polynomial';
import type { Path } from '../checker/unfold';
import { type Hull, type Space, restrict } from './hull';
import type { Template } from './template';
import type { Vector } from './vector';

export interface Node<Control> {
  readonly control: Control;
  template: Template;
  /** Over the parameters and the template's variables. */
  hull: Hull;
  /** Missing until the present template has been unfolded. */
  edges?: Edge<Control>[];
}

/** A path, seen from the variables of the node that it leaves. */
export class Edge<Control> {
  /** The linear polynomials that are 0 on the path. */
  readonly guards: Polynomial[] = [];
  /** The path's variables in terms of the node's: the inverse of `path.origin`. */
  readonly inverse: Polynomial[] = [];
  /** Whether some point of the node's hull may take the path. */
  isLive = false;
  /** Otherwise why none does, unless the guards alone contradict the hull. */
  witness?: Polynomial;
  target?: Node<Control>;
  private guarded?: { space: Space; guards: ReturnType<Space['multiplesOf']> };
  private mapped?: { from: Space; to: Space; map: ReturnType<Space['mapTo']> };

  constructor(readonly path: Path<Control>) {
    const { guards, inverse } = this;
    for (const { id, value } of path.splits) {
      const old = inverse[id] ?? variable(id);
      if (value.length === 0) guards.push(old);
      inverse[id] =
        value.length === 0
          ? ZERO
          : subtract(old, substitute(subtract(value, variable(id)), inverse));
    }
  }

  /** Vectors that span the part of the hull where the guards hold. */
  enter({ space, points }: Hull, work: Work): readonly Vector[] {
    if (this.guarded?.space !== space)
      this.guarded = { space, guards: space.multiplesOf(this.guards) };
    return restrict(points, this.guarded.guards, work);
  }

  /** Carries what `enter` gave into a hull of the target, and tells whether that grew. */
  carry(
    points: readonly Vector[],
    from: Space,
    into: Hull,
    parameters: number,
    work: Work,
  ): boolean {
    if (this.mapped?.from !== from || this.mapped.to !== into.space) {
      const values = this.values().map((value) => substitute(value, this.inverse));
      this.mapped = {
        from,
        to: into.space,
        map: from.mapTo(into.space, afterParameters(parameters, values)),
      };
    }
    return into.absorb(points, this.mapped.map, work);
  }

  /** The target's variables in terms of the path's. */
  values(): Polynomial[] {
    return this.target!.template.valuesFor(this.path.to.counters);
  }
}

export function afterParameters(parameters: number, values: readonly Polynomial[]): Substitution {
  return [...new Array<undefined>(parameters + 1), ...values];
}

/** The nodes that the live edges lead to from `root`, which comes first. */
export function reachableFrom<Control>(root: Node<Control>): Node<Control>[] {
  const nodes = new Set([root]);
  for (const { edges = [] } of nodes) for (const { target } of edges) if (target) nodes.add(target);
  return [...nodes];
}

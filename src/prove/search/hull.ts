/** Karr's analysis: the equations that hold at a node are those of the span of its points. */
import type { Work } from '../checker/out-of-reach';
import {
  type Monomial,
  ONE,
  type Polynomial,
  type Substitution,
  factorsOf,
  monomialOf,
  multiply,
  quotient,
  scale,
  variable,
} from '../checker/polynomial';
import type { Tableau } from './simplex';
import { type Vector, combine, eliminate, inRange, lcm, negate, zeros } from './vector';

/** A polynomial as a function of points: pairs of a column and its factor, in one list. */
type Functional = readonly number[];

function apply(functional: Functional, point: Vector): number {
  let sum = 0;
  for (let i = 0; i < functional.length; i += 2) sum += point[functional[i]] * functional[i + 1];
  return inRange(sum);
}

/** A point has a coordinate for each monomial up to a degree, the constant 1 being the first. */
export class Space {
  readonly monomials: readonly Monomial[];
  /** Those below the highest degree. */
  private readonly lower: readonly Monomial[];

  constructor(
    readonly variables: readonly number[],
    degree: number,
  ) {
    this.lower = [0];
    this.monomials = [0, ...variables];
    for (let reached = 1; reached < degree; reached++) {
      this.lower = this.monomials;
      const products = this.lower.flatMap((monomial) =>
        variables.map((id) => monomialOf([id, ...factorsOf(monomial)])),
      );
      this.monomials = [...new Set([0, ...products])].sort((a, b) => a - b);
    }
  }

  /** The coordinates in `target`, whose variables have these linear values here. */
  mapTo(target: Space, values: Substitution): Functional[] {
    const valueOf = (id: number): Polynomial => values[id] ?? variable(id);
    return target.monomials.map((monomial) =>
      this.functional(
        factorsOf(monomial).reduce(
          (p, id) => (p === ONE ? valueOf(id) : multiply(p, valueOf(id))),
          ONE,
        ),
      ),
    );
  }

  /** All that is 0 where these linear polynomials are. */
  multiplesOf(linear: readonly Polynomial[]): Functional[] {
    return linear.flatMap((p) => this.lower.map((by) => this.functional(scale(p, 1n, by))));
  }

  polynomial(coefficients: Vector): Polynomial {
    const terms = [];
    for (let i = coefficients.length - 1; i >= 0; i--) {
      if (coefficients[i] !== 0)
        terms.push({ monomial: this.monomials[i], coefficient: BigInt(coefficients[i]) });
    }
    return terms;
  }

  private functional(p: Polynomial): Functional {
    const pairs: number[] = [];
    for (const { monomial, coefficient } of p)
      pairs.push(this.monomials.indexOf(monomial), inRange(Number(coefficient)));
    return pairs;
  }
}

/** Vectors that span the part of the span of `points` where all `guards` are 0. */
export function restrict(
  points: readonly Vector[],
  guards: readonly Functional[],
  work: Work,
): readonly Vector[] {
  let kept = points;
  for (const guard of guards) {
    const values = kept.map((point) => apply(guard, point));
    const at = values.findLastIndex((value) => value !== 0);
    if (at < 0) continue;
    const pivot = kept[at];
    work.spend(kept.length * pivot.length);
    kept = kept
      .map((point, i) =>
        values[i] === 0 || i === at ? point : combine(values[at], point, -values[i], pivot),
      )
      .toSpliced(at, 1);
  }
  // What has no constant coordinate is a mere direction.
  return kept.some((point) => point[0] !== 0) ? kept : [];
}

export class Hull {
  /** In reduced echelon form. */
  readonly points: Vector[] = [];
  private readonly pivots: number[] = [];

  constructor(readonly space: Space) {}

  static whole(space: Space): Hull {
    const hull = new Hull(space);
    space.monomials.forEach((_, column) => {
      hull.points.push(zeros(space.monomials.length).with(column, 1));
      hull.pivots.push(column);
    });
    return hull;
  }

  /** Adds the images of the points, and tells whether the hull grew. */
  absorb(points: readonly Vector[], map: readonly Functional[], work: Work): boolean {
    const before = this.points.length;
    for (const point of points) {
      if (this.points.length === map.length) break;
      work.spend(map.length * (1 + this.points.length / 4));
      this.add(map.map((coordinate) => apply(coordinate, point)));
    }
    return this.points.length > before;
  }

  /** One equation for each coordinate that the earlier ones determine. */
  equations(): Tableau {
    const { points, pivots } = this;
    const size = this.space.monomials.length;
    const tableau: Tableau = { rows: [], basic: [] };
    for (let column = 0; column < size; column++) {
      if (pivots.includes(column)) continue;
      const row = zeros(size);
      row[column] = points.reduce(
        (all, point, i) => (point[column] === 0 ? all : lcm(all, point[pivots[i]])),
        1,
      );
      points.forEach((point, i) => {
        row[pivots[i]] = inRange(0 - (point[column] * row[column]) / point[pivots[i]]);
      });
      tableau.rows.push(combine(1, row, 0, row));
      tableau.basic.push(column);
    }
    return tableau;
  }

  /** The equations, less those that are multiples of earlier ones. */
  invariant(): Polynomial[] {
    const kept: Polynomial[] = [];
    const { rows, basic } = this.equations();
    rows.forEach((row, i) => {
      const leading = this.space.monomials[basic[i]];
      if (kept.every((earlier) => quotient(leading, earlier[0].monomial) === undefined))
        kept.push(this.space.polynomial(row));
    });
    return kept;
  }

  private add(point: Vector): void {
    const { points, pivots } = this;
    let rest = point;
    for (let i = 0; i < points.length; i++) rest = eliminate(rest, points[i], pivots[i]);
    const pivot = rest.findIndex((entry) => entry !== 0);
    if (pivot < 0) return;
    if (rest[pivot] < 0) rest = negate(rest);
    for (let i = 0; i < points.length; i++) points[i] = eliminate(points[i], rest, pivot);
    points.push(rest);
    pivots.push(pivot);
  }
}

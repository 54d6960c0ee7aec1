/** Finds ranks that fall along every edge, one level at a time, by linear programming. */
import type { Work } from '../checker/out-of-reach';
import { type Monomial, type Polynomial, ZERO, add, constant } from '../checker/polynomial';
import { type Arc, components } from './components';
import { type Tableau, makeFeasible } from './simplex';
import { type Vector, inRange, lcm, zeros } from './vector';

/** The quantities of both nodes, in the variables of the path. */
export interface RankedArc extends Arc {
  readonly before: readonly Polynomial[];
  readonly after: readonly Polynomial[];
}

interface Level {
  /** By node, the weight of each of its quantities. */
  readonly weights: ReadonlyMap<number, Vector>;
  /** The arcs along which the weighted sum need not fall. It rises along none. */
  readonly level: RankedArc[];
}

function findLevel(
  nodes: readonly number[],
  arcs: readonly RankedArc[],
  quantities: readonly (readonly Monomial[])[],
  work: Work,
): Level | undefined {
  const firstColumn = new Map<number, number>();
  let unknowns = 1;
  for (const node of nodes) {
    firstColumn.set(node, unknowns);
    unknowns += quantities[node].length;
  }
  // An arc has a row for each coefficient of the rank's change, which must not be above 0.
  const changes = arcs.map(({ from, to, before, after }) => {
    const rows = new Map<Monomial, Vector>([[0, zeros(unknowns)]]);
    const tally = (values: readonly Polynomial[], first: number, sign: number): void =>
      values.forEach((value, i) => {
        for (const { monomial, coefficient } of value) {
          if (!rows.has(monomial)) rows.set(monomial, zeros(unknowns));
          rows.get(monomial)![first + i] += sign * inRange(Number(coefficient));
        }
      });
    work.spend(unknowns * before.length);
    tally(before, firstColumn.get(from)!, -1);
    tally(after, firstColumn.get(to)!, 1);
    return [...rows.values()];
  });
  const someFall = zeros(unknowns).map((_, column) =>
    changes.reduce((sum, [constants]) => sum + constants[column], column === 0 ? 1 : 0),
  );
  const bounds = [...changes.flat().filter((row) => row.some((entry) => entry > 0)), someFall];
  // This also keeps the tableau to some tens of megabytes.
  work.spend(2 * bounds.length * (unknowns + bounds.length));
  const tableau: Tableau = {
    rows: bounds.map((row, i) => row.concat(zeros(bounds.length).with(i, 1))),
    basic: bounds.map((_, i) => unknowns + i),
  };
  if (makeFeasible(tableau, work)) return undefined;

  const { rows, basic } = tableau;
  const solution = zeros(unknowns);
  const common = rows.reduce((all, row, i) => (row[0] === 0 ? all : lcm(all, row[basic[i]])), 1);
  rows.forEach((row, i) => {
    if (basic[i] < unknowns && row[0] !== 0)
      solution[basic[i]] = inRange((common / row[basic[i]]) * -row[0]);
  });
  const weightsOf = (node: number): Vector =>
    solution.slice(firstColumn.get(node), firstColumn.get(node)! + quantities[node].length);
  return {
    weights: new Map(nodes.map((node) => [node, weightsOf(node)])),
    level: arcs.filter(
      (_, i) => changes[i][0].reduce((sum, entry, at) => sum + entry * solution[at], 0) === 0,
    ),
  };
}

/** A rank for each node, whose quantities are the constant 1 and its variables. Nothing if none is found. */
export function findRanks(
  quantities: readonly (readonly Monomial[])[],
  allArcs: readonly RankedArc[],
  work: Work,
): Polynomial[][] | undefined {
  const ranks = quantities.map((): Polynomial[] => []);

  function rank(nodes: readonly number[], arcs: readonly RankedArc[]): boolean {
    work.spend(20 * (nodes.length + arcs.length));
    const groups = components(nodes, arcs);
    const groupOf = new Map(groups.flatMap((group, i) => group.map((node) => [node, i])));
    const inner = groups.map((): RankedArc[] => []);
    for (const arc of arcs)
      if (groupOf.get(arc.from) === groupOf.get(arc.to)) inner[groupOf.get(arc.from)!].push(arc);
    return groups.every((group, index) => {
      if (groups.length > 1) for (const node of group) ranks[node].push(constant(BigInt(index)));
      if (inner[index].length === 0) return true;
      const found = findLevel(group, inner[index], quantities, work);
      if (!found) return false;
      for (const [node, weights] of found.weights) {
        const terms = weights.map((weight, i) =>
          weight === 0 ? ZERO : [{ monomial: quantities[node][i], coefficient: BigInt(weight) }],
        );
        ranks[node].push(terms.reduce(add, ZERO));
      }
      return found.level.length === 0 || rank(group, found.level);
    });
  }

  return rank([...quantities.keys()], allArcs) ? ranks : undefined;
}

/** Accepts a certificate only if it proves the problem. It trusts nothing that the certificate says. */
import type { Certificate, CertificateNode, Link } from './certificate';
import { Facts } from './facts';
import type { Configuration, Problem } from './model';
import type { Work } from './out-of-reach';
import {
  type Polynomial,
  type Substitution,
  ZERO,
  equal,
  isNatural,
  isPositive,
  isWellFormed,
  substitute,
  subtract,
} from './polynomial';
import { type Path, unfold } from './unfold';

function falls(before: readonly Polynomial[], after: readonly Polynomial[]): boolean {
  for (let level = 0; level < before.length; level++) {
    const drop = subtract(before[level], after[level] ?? ZERO);
    if (isPositive(drop)) return true;
    if (!isNatural(drop)) return false;
  }
  return false;
}

const isCount = (p: Polynomial): boolean => isWellFormed(p) && isNatural(p);

export function check<Control>(
  problem: Problem<Control>,
  { entry, nodes }: Certificate<Control>,
  work: Work,
): boolean {
  const { model, parameters } = problem;
  const untouched: Substitution = new Array(parameters + 1).fill(undefined);
  const all = (polynomials: readonly Polynomial[], values: Substitution): Polynomial[] =>
    polynomials.map((each) => substitute(each, values));

  function enters(states: Configuration<Control>, facts: Facts, link: Link): boolean {
    const node: CertificateNode<Control> | undefined = nodes[link.node];
    if (!node || !link.values.every(isCount)) return false;
    const values = untouched.concat(link.values);
    const { control, counters } = node.configuration;
    return (
      model.name(control) === model.name(states.control) &&
      counters.length === states.counters.length &&
      all(counters, values).every((counter, i) => equal(counter, states.counters[i])) &&
      all(node.invariant, values).every((zero) => facts.isZero(zero))
    );
  }

  function isCovered(node: CertificateNode<Control>, path: Path<Control>, index: number): boolean {
    // The goal speaks of the parameters, so they must keep their meaning.
    if (path.splits.some(({ id }) => id <= parameters)) return false;
    const facts = new Facts(all(node.invariant, path.origin));
    const exit = node.exits[index];
    if (facts.contradictory) return true;
    if (exit && 'witness' in exit)
      return isWellFormed(exit.witness) && facts.areRefutedBy(exit.witness);
    if (path.ending) return problem.allows(path.ending, path.to, facts);
    if (!exit || !enters(path.to, facts, exit)) return false;
    const after = all(nodes[exit.node].rank, untouched.concat(exit.values));
    return !problem.mustHalt || falls(all(node.rank, path.origin), after);
  }

  return (
    nodes.every(
      ({ configuration, invariant, rank }) =>
        configuration.counters.every(isCount) &&
        invariant.every(isWellFormed) &&
        rank.every(isCount),
    ) &&
    enters(problem.start, new Facts([]), entry) &&
    nodes.every((node) =>
      unfold(model, node.configuration, work).every((path, i) => isCovered(node, path, i)),
    )
  );
}

/** Damages certificates, and tells by plain arithmetic on sample states whether one still holds. */
import { isDeepStrictEqual } from 'node:util';
import type { Random } from '../../src/cases/random';
import type { Certificate, CertificateNode, Link } from '../../src/prove/checker/certificate';
import { check } from '../../src/prove/checker/check';
import { Facts } from '../../src/prove/checker/facts';
import type { Configuration, Problem } from '../../src/prove/checker/model';
import { Work } from '../../src/prove/checker/out-of-reach';
import * as P from '../../src/prove/checker/polynomial';
import { unfold } from '../../src/prove/checker/unfold';
import { problemOf } from '../../src/prove/models/subject';
import { degreesFor } from '../../src/prove/prove-claim';
import { statementOf } from '../../src/prove/prove-part';
import { search } from '../../src/prove/search/search';
import { type Bundled, partsOf, programFor } from './proof-variants';

export interface Proof {
  problem: Problem<unknown>;
  certificate: Certificate<unknown>;
}

const plenty = () => new Work(1e7);

export const accepts = ({ problem, certificate }: Proof) => check(problem, certificate, plenty());

export function proofsOf({ yaml, solution }: Omit<Bundled, 'id'>): Proof[] {
  const [part] = partsOf(yaml);
  const { subject, claims } = statementOf(programFor(part, solution!)!, part);
  return claims.map((claim) => {
    const problem = problemOf(subject, claim);
    const strategy = { detail: 0n, degrees: degreesFor(claim.goal) };
    return { problem, certificate: search(problem, subject.hints, strategy, plenty()) };
  });
}

function changed({ problem, certificate }: Proof, random: Random): Proof {
  const { entry, nodes } = certificate;
  const at = random.upTo(nodes.length - 1);
  const node = nodes[at];
  const someVariable = () =>
    P.variable(1 + random.upTo(problem.parameters + node.configuration.counters.length));
  const polynomial = (p: P.Polynomial) =>
    random.pick([
      P.add(p, P.ONE),
      P.subtract(p, P.ONE),
      P.add(p, someVariable()),
      P.subtract(p, someVariable()),
      P.scale(p, random.pick([-1n, 0n, 2n])),
      p.slice(1),
      [...p, ...P.ONE],
      [{ monomial: 63, coefficient: 0n }, ...p],
    ]);
  const oneOf = <T>(items: readonly T[], change: (item: T) => T): T[] => {
    const index = random.upTo(Math.max(0, items.length - 1));
    return random.oneIn(5)
      ? items.toSpliced(index, 1)
      : items.map((item, i) => (i === index ? change(item) : item));
  };
  const link = (old: Link): Link =>
    random.oneIn(3)
      ? { ...old, node: random.upTo(nodes.length) }
      : { ...old, values: oneOf(old.values, polynomial) };
  const changes: (() => Partial<CertificateNode<unknown>>)[] = [
    () => ({ invariant: oneOf(node.invariant, polynomial) }),
    () => ({ invariant: [...node.invariant, polynomial(P.ZERO)] }),
    () => ({ rank: oneOf(node.rank, polynomial) }),
    () => ({
      configuration: {
        ...node.configuration,
        counters: node.configuration.counters.map((each) =>
          random.oneIn(3) ? P.add(each, P.ONE) : each,
        ),
      },
    }),
    () => ({ configuration: random.pick(nodes).configuration }),
    () => ({
      exits: oneOf(node.exits, () =>
        random.oneIn(2)
          ? undefined
          : { witness: polynomial(random.pick([P.ONE, ...node.invariant])) },
      ),
    }),
    () => ({ exits: oneOf(node.exits, (exit) => (exit && 'node' in exit ? link(exit) : entry)) }),
  ];
  return {
    problem,
    certificate: random.oneIn(12)
      ? { entry: link(entry), nodes }
      : { entry, nodes: nodes.with(at, { ...node, ...random.pick(changes)() }) },
  };
}

/** A change to one place of the certificate. */
export function damaged(proof: Proof, random: Random): Proof {
  const other = changed(proof, random);
  return isDeepStrictEqual(other.certificate, proof.certificate) ? damaged(proof, random) : other;
}

/** Values by the number of the variable. One that is left out is 0. */
type Point = bigint[];

export function evaluate(p: P.Polynomial, point: readonly bigint[]) {
  const term = ({ monomial, coefficient }: P.Term) =>
    P.factorsOf(monomial).reduce((product, id) => product * (point[id] ?? 0n), coefficient);
  return p.reduce((sum, each) => sum + term(each), 0n);
}

/**
 * Whether a sample state shows that the certificate is false. It follows runs from starts, and from
 * states that a node claims to hold, one state at a time, with no reasoning about polynomials.
 */
export function isBroken({ problem, certificate: { entry, nodes } }: Proof, random: Random) {
  const { model, parameters } = problem;
  const values = (polynomials: readonly P.Polynomial[], point: Point) =>
    polynomials.map((p) => evaluate(p, point));
  const holds = (node: CertificateNode<unknown>, point: Point) =>
    values(node.invariant, point).every((value) => value === 0n);
  const paths = nodes.map((node) => unfold(model, node.configuration, plenty()));

  function enter(states: Configuration<unknown>, point: Point, link: Link) {
    const node = nodes[link.node];
    const next = [...point.slice(0, parameters + 1), ...values(link.values, point)];
    next.push(...point.slice(next.length));
    const fits =
      node &&
      next.every((value) => value >= 0n) &&
      model.name(node.configuration.control) === model.name(states.control) &&
      values(node.configuration.counters, next).join() === values(states.counters, point).join() &&
      holds(node, next);
    return fits ? next : undefined;
  }

  function failsFrom(at: number, point: Point, links: number): boolean {
    for (const [index, { splits, to, ending }] of paths[at].entries()) {
      const here = [...point];
      const isTaken = splits.every(({ id, value }) =>
        value.length === 0
          ? here[id] === 0n
          : (here[id] = 2n * here[id] - evaluate(value, here)) >= 0n,
      );
      if (!isTaken) continue;
      const exit = nodes[at].exits[index];
      if (exit && 'witness' in exit) return true;
      if (ending) {
        const inputs = point
          .slice(1, parameters + 1)
          .map((value, i) => P.subtract(P.variable(i + 1), P.constant(value)));
        return !problem.allows(
          ending,
          { ...to, counters: values(to.counters, here).map(P.constant) },
          new Facts(inputs),
        );
      }
      const next = exit && enter(to, here, exit);
      if (!next) return true;
      const [before, after] = [values(nodes[at].rank, point), values(nodes[exit.node].rank, next)];
      const level = before.findIndex((value, i) => value !== (after[i] ?? 0n));
      const falls =
        level >= 0 && before[level] > (after[level] ?? 0n) && before.every((value) => value >= 0n);
      return (problem.mustHalt && !falls) || (links > 0 && failsFrom(exit.node, next, links - 1));
    }
    throw new Error('No path was taken.');
  }

  const sample = (): Point => Array.from({ length: 24 }, () => BigInt(random.upTo(random.upTo(5))));
  for (let tries = 0; tries < 12; tries++) {
    const start = enter(problem.start, sample(), entry);
    if (!start || failsFrom(entry.node, start, 30)) return true;
    const [at, point] = [random.upTo(nodes.length - 1), sample()];
    if (holds(nodes[at], point) && failsFrom(at, point, 3)) return true;
  }
  return false;
}

/** A damage that the checker accepts must be harmless. */
export function sweepDamage(proofs: readonly Proof[], count: number, random: Random) {
  const counts = { damaged: count, rejected: 0, harmless: 0, unsound: 0 };
  for (let i = 0; i < count; i++) {
    const proof = damaged(proofs[i % proofs.length], random);
    counts[!accepts(proof) ? 'rejected' : isBroken(proof, random) ? 'unsound' : 'harmless']++;
  }
  return counts;
}

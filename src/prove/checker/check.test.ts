import fc from 'fast-check';
import {
  accepts,
  damaged,
  evaluate,
  isBroken,
  proofsOf,
  sweepDamage,
} from '../../../test/support/certificates';
import { bundled } from '../../../test/support/proof-variants';
import { Random } from '../../cases/random';
import { Facts } from './facts';
import * as P from './polynomial';
import { exceedsZero, splitsFor } from './split';

const holds = (property: fc.IProperty<any>) => fc.assert(property, { seed: 1, numRuns: 500 });
const [x, y] = [P.variable(1), P.variable(2)];
const term = fc
  .tuple(fc.bigInt(-3n, 3n), fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 2 }))
  .map(([coefficient, ids]) => ids.map(P.variable).reduce(P.multiply, P.constant(coefficient)));
const polynomial = fc.array(term, { maxLength: 4 }).map((terms) => terms.reduce(P.add, P.ZERO));
const point = fc.array(fc.bigInt(0n, 3n), { minLength: 4, maxLength: 4 });

describe('the algebra', () => {
  test('agrees with arithmetic on values', () => {
    holds(
      fc.property(polynomial, polynomial, point, (p, q, at) => {
        const [a, b] = [evaluate(p, at), evaluate(q, at)];
        const results = [
          P.add(p, q),
          P.subtract(p, q),
          P.multiply(p, q),
          P.substitute(p, [undefined, q]),
        ];
        expect(results.map((each) => evaluate(each, at))).toEqual([
          a + b,
          a - b,
          a * b,
          evaluate(p, at.with(1, b)),
        ]);
        expect(P.equal(P.multiply(p, q), P.multiply(q, p))).toBe(true);
      }),
    );
  });

  test('is exact past the range of machine numbers', () => {
    const huge = P.scale(x, 2n ** 70n);
    expect(new Facts([P.subtract(huge, y)]).areEqual(P.add(huge, x), y)).toBe(false);
    expect(new Facts([P.subtract(huge, y)]).areEqual(huge, y)).toBe(true);
  });

  test('a sign is known, or exactly one of two cases holds', () => {
    holds(
      fc.property(polynomial, point, (p, at) => {
        const answer = exceedsZero(p);
        if (answer !== undefined) return answer === evaluate(p, at) > 0n;
        const cases = splitsFor(p).filter(({ id, value }) =>
          [0n, 1n, 2n, 3n].some((fresh) => evaluate(value, at.with(id, fresh)) === at[id]),
        );
        return cases.length === 1;
      }),
    );
  });

  test('what follows from facts is true wherever they hold', () => {
    holds(
      fc.property(fc.array(polynomial, { maxLength: 3 }), polynomial, point, (sources, p, at) => {
        const zeros = sources.map((each) => P.subtract(each, P.constant(evaluate(each, at))));
        const facts = new Facts(zeros);
        return [p, ...zeros, ...zeros.map((zero) => P.add(zero, p))].every(
          (q) =>
            !facts.areRefutedBy(q) &&
            (!facts.isZero(q) || evaluate(q, at) === 0n) &&
            (!facts.isAtMost(P.ZERO, q) || evaluate(q, at) >= 0n) &&
            zeros.every((zero) => facts.isZero(zero)),
        );
      }),
    );
  });

  test('an even number is not odd', () => {
    const difference = P.subtract(P.scale(P.subtract(x, y), 2n), P.ONE);
    expect(new Facts([difference]).areRefutedBy(difference)).toBe(true);
    expect(new Facts([]).areRefutedBy(difference)).toBe(false);
  });
});

describe('the checker', () => {
  const IDS =
    /post\/(add-one-e|double|halve|subtract|multiply)|ram\/(product|partial-subtraction)|urm\/half|p2\/add/;
  const exercises = bundled().filter(({ id }) => IDS.test(id));
  const proofs = exercises.flatMap(proofsOf);

  test('accepts what the search finds, and no sample state breaks it', () => {
    const random = new Random('whole');
    expect(proofs.filter((proof) => !accepts(proof) || isBroken(proof, random))).toEqual([]);
  });

  test('rejects every damaged certificate that no longer holds', () => {
    const { rejected, unsound } = sweepDamage(proofs, 800, new Random('damage'));
    expect(unsound).toBe(0);
    expect(rejected).toBeGreaterThan(400);
  });

  test('is held against samples that do notice damage', () => {
    const random = new Random('notice');
    const rejected = Array.from({ length: 200 }, () => damaged(random.pick(proofs), random)).filter(
      (proof) => !accepts(proof),
    );
    expect(
      rejected.filter((proof) => isBroken(proof, random)).length / rejected.length,
    ).toBeGreaterThan(0.75);
  });

  test('rejects the certificate of another claim', () => {
    const [even, odd] = proofsOf(exercises.find(({ id }) => id === 'post/halve')!);
    expect(accepts({ problem: even.problem, certificate: odd.certificate })).toBe(false);
  });

  const identity = (solution: string, expectation: string) =>
    proofsOf({
      yaml: `title: T\nmachine: ram\nfor: { n: nat }\ngiven: { args: [n] }\nexpect: ${expectation}`,
      solution,
    })[0];

  test('rejects a rank that falls for ever below 0', () => {
    const { problem, certificate } = identity('0. INC R1\n1. GO TO 0', '{ halt: never }');
    const falling = (node: (typeof certificate.nodes)[0], i: number) => ({
      ...node,
      rank: [P.constant(BigInt(9 - i)), P.scale(node.configuration.counters[1], -1n)],
    });
    const forged = { ...certificate, nodes: certificate.nodes.map(falling) };
    expect(accepts({ problem, certificate })).toBe(true);
    expect(accepts({ problem: { ...problem, mustHalt: true }, certificate: forged })).toBe(false);
  });

  test('rejects a split that would change the meaning of a parameter', () => {
    // The program gives n - 1 for n > 0. With n renamed to n + 1 on that path, it would seem to give n.
    const { problem } = identity('0. DEC R1, 3\n1. INC R0\n2. GO TO 0', '{ value: n }');
    const start = { control: 0, counters: [P.ZERO, x] };
    const decrement = identity('0. DEC R1, 1', '{ halt: stop }').problem.model;
    const allows: typeof problem.allows = (_, { counters }, facts) =>
      P.isConstant(counters[1]) || facts.areEqual(counters[1], x);
    const nodes = [{ configuration: start, invariant: [], rank: [], exits: [] }];
    const certificate = { entry: { node: 0, values: [] }, nodes };
    expect(accepts({ problem: { ...problem, model: decrement, start, allows }, certificate })).toBe(
      false,
    );
  });
});

import fc from 'fast-check';
import {
  accepts,
  damaged,
  evaluate,
  isBroken,
  proofsOf,
  sweepDamage,
} from '../../../test/support/certificates';
import { bundled, partsOf, programFor } from '../../../test/support/proof-variants';
import { Random } from '../../cases/random';
import { problemOf } from '../models/subject';
import { statementOf } from '../prove-part';
import type { CertificateNode } from './certificate';
import { Facts } from './facts';
import * as P from './polynomial';
import { exceedsZero, splitsFor } from './split';

const holds = (property: fc.IProperty<any>) => fc.assert(property, { seed: 1, numRuns: 500 });
const [x, y, z, w] = [1, 2, 3, 4].map(P.variable);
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

  /** Checks a made-up certificate for a RAM program. x is n; unless a node says otherwise, y is R0 and z is R1. */
  function forged(
    solution: string,
    expectation: string,
    nodes: Partial<CertificateNode<unknown>>[],
    values = [P.ZERO, x],
  ) {
    const yaml = `title: T\nmachine: ram\nfor: { n: nat }\ngiven: { args: [n] }\nexpect: ${expectation}`;
    const [part] = partsOf(yaml);
    const { subject, claims } = statementOf(programFor(part, solution)!, part);
    const blank = {
      configuration: { control: 0, counters: [y, z] },
      invariant: [],
      rank: [],
      exits: [],
    };
    const certificate = {
      entry: { node: 0, values },
      nodes: nodes.map((node) => ({ ...blank, ...node })),
    };
    return accepts({ problem: problemOf(subject, claims[0]), certificate });
  }

  const COUNT_UP = '0. INC R1\n1. GO TO 0';
  const exits = [{ node: 0, values: [y, P.add(z, P.ONE)] }];

  test.each([
    ['no rank', []],
    ['a rank that stays level', [y]],
    ['a rank that rises', [z, y]],
    ['a rank that falls below 0', [P.scale(z, -1n)]],
  ])('takes %s for no sign that a loop ends', (_, rank) => {
    expect(forged(COUNT_UP, '{ halt: never }', [{ exits }])).toBe(true);
    expect(forged(COUNT_UP, '{ halt: stop }', [{ exits, rank }])).toBe(false);
  });

  test('lets no variable fall below 0', () => {
    const nodes = [
      { rank: [w], exits: [{ node: 0, values: [...exits[0].values, P.subtract(w, P.ONE)] }] },
    ];
    expect(forged(COUNT_UP, '{ halt: stop }', nodes)).toBe(false);
  });

  test('lets no counter fall below 0', () => {
    const configuration = { control: 0, counters: [P.scale(y, -1n), z] };
    expect(forged(COUNT_UP, '{ halt: never }', [{ configuration, exits }])).toBe(false);
  });

  test('lets no case change the meaning of a parameter', () => {
    // Where n = n' + 1, the second program leaves n' in R1, which only looks like n.
    const nodes = [{ configuration: { control: 0, counters: [P.ZERO, x] } }];
    expect(forged('0. INC R1\n1. DEC R1, 2', '{ registers: { R1: n } }', nodes)).toBe(true);
    expect(forged('0. DEC R1, 1', '{ registers: { R1: n } }', nodes)).toBe(false);
    expect(forged('0. DEC R1, 1', '{ halt: stop }', nodes)).toBe(false);
  });

  test('takes a refutation only if it follows', () => {
    const refuted = (witness: P.Polynomial) =>
      forged('0. INC R1', '{ halt: never }', [{ invariant: [y], exits: [{ witness }] }]);
    const twice = P.scale(y, 2n);
    expect([P.ONE, twice, P.add(twice, P.ONE)].map(refuted)).toEqual([false, false, false]);
  });

  test('takes no polynomial that is not well formed', () => {
    const withRank = (rank: P.Polynomial) =>
      forged(COUNT_UP, '{ halt: never }', [{ exits, rank: [rank] }]);
    const term = (monomial: number) => [{ monomial, coefficient: 1n }];
    const ranks = [[...y, ...x], [...x, ...y], [...x, ...x], term(64), term(1 * 64 + 2), term(-1)];
    expect(ranks.map(withRank)).toEqual([true, false, false, false, false, false]);
  });
});

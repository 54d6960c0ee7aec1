import {
  ONE,
  type Polynomial,
  add,
  constantTerm,
  isNatural,
  isPositive,
  quotient,
  scale,
  strideOf,
  subtract,
} from './polynomial';

const negatives = (p: Polynomial): number => p.filter((term) => term.coefficient < 0n).length;

/** Polynomials that are known to be 0, and what follows. A `false` only means "not shown". */
export class Facts {
  /** Each has a positive first coefficient. */
  private readonly zeros: Polynomial[] = [];

  constructor(zeros: readonly Polynomial[]) {
    const waiting = [...zeros];
    for (const zero of waiting) {
      const rest = this.reduce(zero);
      if (rest.length === 0) continue;
      const fact = rest[0].coefficient > 0n ? rest : scale(rest, -1n);
      // A sum of natural numbers is 0 only if each of them is.
      if (fact.length > 1 && isNatural(fact)) {
        waiting.push(...fact.map((term) => [term]));
        continue;
      }
      // An earlier fact that this one can simplify goes round again.
      for (let i = this.zeros.length - 1; i >= 0; i--) {
        if (quotient(this.zeros[i][0].monomial, rest[0].monomial) !== undefined)
          waiting.push(...this.zeros.splice(i, 1));
      }
      this.zeros.push(fact);
    }
  }

  get contradictory(): boolean {
    return this.isZero(ONE);
  }

  isZero(p: Polynomial): boolean {
    return this.reduce(p).length === 0;
  }

  areEqual(p: Polynomial, q: Polynomial): boolean {
    return this.isZero(subtract(p, q));
  }

  isAtMost(p: Polynomial, q: Polynomial): boolean {
    const room = subtract(q, p);
    if (isNatural(room)) return true;
    let rest = this.reduce(room);
    // Adding a multiple of a fact changes no value, and can cancel a negative term.
    for (const zero of this.zeros) {
      for (const { monomial, coefficient } of zero) {
        const debt = rest.find((term) => term.monomial === monomial)?.coefficient ?? 0n;
        if (debt >= 0n) continue;
        const traded = add(
          scale(rest, coefficient * coefficient),
          scale(zero, -debt * coefficient),
        );
        if (negatives(traded) < negatives(rest)) rest = traded;
      }
    }
    return isNatural(rest);
  }

  /** Whether `witness` must be 0 and cannot be: it is always positive, or never a multiple of its stride. */
  areRefutedBy(witness: Polynomial): boolean {
    const stride = strideOf(witness);
    const missesZero =
      isPositive(witness) || (stride > 0n && constantTerm(witness) % stride !== 0n);
    return missesZero && this.isZero(witness);
  }

  /** A polynomial whose value, given the facts, is a positive multiple of that of `p`. */
  private reduce(p: Polynomial): Polynomial {
    let rest = p;
    terms: for (let at = 0; at < rest.length;) {
      const { monomial, coefficient } = rest[at];
      for (const zero of this.zeros) {
        const factor = quotient(monomial, zero[0].monomial);
        if (factor === undefined) continue;
        rest = add(scale(rest, zero[0].coefficient), scale(zero, -coefficient, factor));
        continue terms;
      }
      at++;
    }
    return rest;
  }
}

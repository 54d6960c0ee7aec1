/** Polynomials with rational coefficients, in variables that stand for natural numbers. */

const MAX_DEGREE = 12;
const MAX_MONOMIALS = 100;
const MAX_COEFFICIENT = 1n << 256n;

/** A polynomial outgrew the limits. Whoever wanted it does without. */
export class TooComplex extends Error {}

interface Monomial {
  /** Sorted, each as often as its power. */
  readonly variables: readonly number[];
  readonly coefficient: bigint;
}

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export class Polynomial {
  private constructor(
    private readonly monomials: readonly Monomial[],
    private readonly denominator: bigint,
  ) {}

  static constant(value: bigint): Polynomial {
    return new Polynomial(value === 0n ? [] : [{ variables: [], coefficient: value }], 1n);
  }

  static variable(index: number): Polynomial {
    return new Polynomial([{ variables: [index], coefficient: 1n }], 1n);
  }

  /** Collects like monomials and cancels the fraction. */
  private static of(monomials: readonly Monomial[], denominator: bigint): Polynomial {
    const collected = new Map<string, Monomial>();
    for (const { variables, coefficient } of monomials) {
      const key = variables.join();
      const sum = coefficient + (collected.get(key)?.coefficient ?? 0n);
      if (variables.length > MAX_DEGREE || sum > MAX_COEFFICIENT || sum < -MAX_COEFFICIENT) {
        throw new TooComplex();
      }
      collected.set(key, { variables, coefficient: sum });
    }
    const kept = [...collected.values()].filter(({ coefficient }) => coefficient !== 0n);
    if (kept.length > MAX_MONOMIALS) throw new TooComplex();
    const common = kept.reduce((divisor, each) => gcd(divisor, each.coefficient), denominator);
    return new Polynomial(
      kept.map(({ variables, coefficient }) => ({ variables, coefficient: coefficient / common })),
      denominator / common,
    );
  }

  get isZero(): boolean {
    return this.monomials.length === 0;
  }

  /** If true, the value is at least 0 everywhere. False shows nothing. */
  get isNonNegative(): boolean {
    return this.monomials.every(({ coefficient }) => coefficient > 0n);
  }

  get constantValue(): bigint | undefined {
    return this.monomials.some(({ variables }) => variables.length > 0) ? undefined : this.at([]);
  }

  mentions(variable: number): boolean {
    return this.monomials.some(({ variables }) => variables.includes(variable));
  }

  equals(other: Polynomial): boolean {
    return this.minus(other).isZero;
  }

  plus(other: Polynomial): Polynomial {
    const monomials = [...this.scaled(other.denominator), ...other.scaled(this.denominator)];
    return Polynomial.of(monomials, this.denominator * other.denominator);
  }

  minus(other: Polynomial): Polynomial {
    return this.plus(new Polynomial(other.scaled(-1n), other.denominator));
  }

  times(other: Polynomial): Polynomial {
    const products = this.monomials.flatMap((left) =>
      other.monomials.map((right) => ({
        variables: [...left.variables, ...right.variables].sort((a, b) => a - b),
        coefficient: left.coefficient * right.coefficient,
      })),
    );
    return Polynomial.of(products, this.denominator * other.denominator);
  }

  /** The value, which must be whole. */
  at(values: readonly bigint[]): bigint {
    let sum = 0n;
    for (const { variables, coefficient } of this.monomials) {
      let product = coefficient;
      for (const variable of variables) product *= values[variable];
      sum += product;
    }
    return this.denominator === 1n ? sum : sum / this.denominator;
  }

  /** Replaces variables, all at once. One that has no replacement stays. */
  with(replacements: Readonly<Record<number, Polynomial | undefined>>): Polynomial {
    return this.sumOver(({ variables, coefficient }) =>
      variables.reduce(
        (product, variable) =>
          product.times(replacements[variable] ?? Polynomial.variable(variable)),
        Polynomial.constant(coefficient),
      ),
    );
  }

  /** The sum of the values at 0, 1, … up to but not including the variable, as a function of it. */
  sumBelow(variable: number): Polynomial {
    return this.sumOver(({ variables, coefficient }) => {
      const others = variables.filter((each) => each !== variable);
      const sum = Polynomial.powerSum(variables.length - others.length);
      const factor = new Polynomial([{ variables: others, coefficient }], 1n);
      return sum.with({ 0: Polynomial.variable(variable) }).times(factor);
    });
  }

  private static readonly powerSums: Polynomial[] = [];

  /** 0^p + … + (v - 1)^p in the variable 0, from v^(p+1) = Σ C(p+1, j) · powerSum(j) over j ≤ p. */
  private static powerSum(power: number): Polynomial {
    if (Polynomial.powerSums[power]) return Polynomial.powerSums[power];
    let rest = Polynomial.of(
      [{ variables: new Array<number>(power + 1).fill(0), coefficient: 1n }],
      1n,
    );
    for (let j = 0, binomial = 1n; j < power; j++) {
      rest = rest.minus(Polynomial.powerSum(j).times(Polynomial.constant(binomial)));
      binomial = (binomial * BigInt(power + 1 - j)) / BigInt(j + 1);
    }
    const sum = Polynomial.of(rest.monomials, rest.denominator * BigInt(power + 1));
    return (Polynomial.powerSums[power] = sum);
  }

  private sumOver(image: (monomial: Monomial) => Polynomial): Polynomial {
    const sum = this.monomials.reduce(
      (total, each) => total.plus(image(each)),
      Polynomial.constant(0n),
    );
    return this.denominator === 1n
      ? sum
      : Polynomial.of(sum.monomials, sum.denominator * this.denominator);
  }

  private scaled(factor: bigint): readonly Monomial[] {
    if (factor === 1n) return this.monomials;
    return this.monomials.map(({ variables, coefficient }) => ({
      variables,
      coefficient: coefficient * factor,
    }));
  }
}

export const ZERO = Polynomial.constant(0n);
export const ONE = Polynomial.constant(1n);

/** Case analysis by substitution. The cases of a split cover all natural values between them. */
import {
  MAX_VARIABLE,
  ONE,
  type Polynomial,
  type Substitution,
  type Term,
  ZERO,
  add,
  constantTerm,
  factorsOf,
  substitute,
  variable,
} from './polynomial';

/** In this case the variable's old value is `value`, in terms of the new values. */
export interface Split {
  readonly id: number;
  readonly value: Polynomial;
}

/** Whether `p` is above 0, if that is the same for all values and shows in the coefficients. */
export function exceedsZero(p: Polynomial): boolean | undefined {
  const above = constantTerm(p) > 0n;
  return p.every(({ coefficient }) => coefficient > 0n === above) ? above : undefined;
}

/** Two cases that bring an open `exceedsZero(p)` nearer to an answer. */
export function splitsFor(p: Polynomial): [Split, Split] {
  let up: Term | undefined;
  let down: Term | undefined;
  for (const term of p) {
    if (term.monomial === 0 || term.monomial > MAX_VARIABLE) continue;
    if (term.coefficient > (up?.coefficient ?? 0n)) up = term;
    if (term.coefficient < (down?.coefficient ?? 0n)) down = term;
  }
  if (up && down) {
    // Either x >= y, or y > x.
    const both = add(variable(up.monomial), variable(down.monomial));
    return [
      { id: up.monomial, value: both },
      { id: down.monomial, value: add(both, ONE) },
    ];
  }
  // Either x = 0, or x > 0. Taking the last term ends the splitting of a product.
  const factors = factorsOf(p.findLast(({ monomial }) => monomial > 0)!.monomial);
  return [
    { id: factors[0], value: ZERO },
    { id: factors[0], value: add(variable(factors[0]), ONE) },
  ];
}

export function asSubstitution({ id, value }: Split): Substitution {
  const values: Polynomial[] = [];
  values[id] = value;
  return values;
}

/** The substitution that does `earlier` and then `split`. */
export function refine(earlier: Substitution, split: Split): Substitution {
  const step = asSubstitution(split);
  const values = earlier.map((value) => value && substitute(value, step));
  values[split.id] ??= split.value;
  return values;
}

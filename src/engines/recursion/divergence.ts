/**
 * Proves that a minimisation never ends, by applying its test to every y from the present one on at
 * once: to y + t, for an unknown t. What cannot be worked out becomes a new unknown. Such a value
 * may not even exist, but then the search does not end either.
 */
import { loopPieces } from './closed-form';
import { ONE, Polynomial, TooComplex } from './polynomial';
import type { Minimisation, Recursion, Term } from './term';

const MAX_DEPTH = 300;

class SymbolicRun {
  private unknowns = 0;

  constructor(private fuel: number) {}

  unknown(): Polynomial {
    return Polynomial.variable(this.unknowns++);
  }

  apply(term: Term, args: readonly Polynomial[], depth: number): Polynomial {
    if (--this.fuel < 0 || depth > MAX_DEPTH) return this.unknown();
    switch (term.kind) {
      case 'constant':
        return Polynomial.constant(term.value);
      case 'successor':
        return args[0].plus(ONE);
      case 'projection':
        return args[term.index];
      case 'composition': {
        const values = term.inner.map((each) => this.apply(each, args, depth + 1));
        return this.apply(term.outer, values, depth + 1);
      }
      case 'recursion':
        return this.recurse(term, args, depth + 1);
      case 'minimisation':
        return this.unknown();
    }
  }

  private recurse(term: Recursion, args: readonly Polynomial[], depth: number): Polynomial {
    const [fixed, count] = [args.slice(0, -1), args[args.length - 1]];
    let value = this.apply(term.base, fixed, depth);
    const values = [...args, value];
    const piece = loopPieces(term).find(({ guards }) =>
      guards.every((guard) => guard.with(values).isNonNegative),
    );
    if (piece) return piece.value.with(values);
    const rounds = count.constantValue;
    if (rounds !== undefined && rounds <= this.fuel) {
      for (let y = 0n; y < rounds; y++) {
        value = this.apply(term.step, [...fixed, Polynomial.constant(y), value], depth);
      }
      return value;
    }
    // The last round alone may settle it.
    const last = count.minus(ONE);
    if (!last.isNonNegative) return this.unknown();
    return this.apply(term.step, [...fixed, last, this.unknown()], depth);
  }
}

/** Whether no y from `from` on ends the search. False shows nothing. `fuel` bounds the effort. */
export function neverFinds(
  { test, until }: Minimisation,
  args: readonly bigint[],
  from: bigint,
  fuel: number,
): boolean {
  const run = new SymbolicRun(fuel);
  try {
    const y = Polynomial.constant(from).plus(run.unknown());
    const value = run.apply(test, [...args.map((arg) => Polynomial.constant(arg)), y], 0);
    return until === 'zero' ? value.minus(ONE).isNonNegative : value.isZero;
  } catch (error) {
    if (error instanceof TooComplex) return false;
    throw error;
  }
}

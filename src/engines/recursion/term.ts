/** Partial recursive functions, in the one form that every notation lowers to. */

interface Common {
  /** 0 for a number, such as the start of a recursion on one argument. */
  readonly arity: number;
  readonly line: number;
  /** The terms in it, with a shared one counted at each use. Inexact when huge. */
  readonly size: number;
  /** Set on the term that a definition names. Every use of the name is this same object. */
  readonly name?: string;
}

export type InitialKind =
  | { readonly kind: 'successor' }
  | { readonly kind: 'constant'; readonly value: bigint }
  /** `index` counts from 0. */
  | { readonly kind: 'projection'; readonly index: number };

/** Applying one is a step, and nothing else is. The zero function is a constant of arity 1. */
export type Initial = Common &
  InitialKind & {
    /** As the student wrote it. */
    readonly text: string;
    /** Whether `text` is a variable or a number of an equation, and so takes no arguments. */
    readonly bare: boolean;
  };

/** Eager: every inner function is applied, from left to right, and then the outer one. */
export interface Composition extends Common {
  readonly kind: 'composition';
  readonly outer: Term;
  /** At least one. */
  readonly inner: readonly Term[];
}

/** f(x…, 0) = base(x…), and f(x…, y + 1) = step(x…, y, f(x…, y)). */
export interface Recursion extends Common {
  readonly kind: 'recursion';
  readonly base: Term;
  readonly step: Term;
}

/** The least y at which test(x…, y) is as `until` says, if it is defined at all smaller y. */
export interface Minimisation extends Common {
  readonly kind: 'minimisation';
  readonly test: Term;
  readonly until: 'zero' | 'nonzero';
}

export type Term = Initial | Composition | Recursion | Minimisation;

/** The constructors trust that arities fit: the notation checks them, in its own words. */
export function initial(
  kind: InitialKind,
  arity: number,
  line: number,
  text: string,
  bare = false,
): Initial {
  return { ...kind, arity, line, size: 1, text, bare };
}

export function composition(outer: Term, inner: readonly Term[], line: number): Composition {
  const size = inner.reduce((sum, each) => sum + each.size, 1 + outer.size);
  return { kind: 'composition', arity: inner[0].arity, line, size, outer, inner };
}

export function recursion(base: Term, step: Term, line: number): Recursion {
  const size = 1 + base.size + step.size;
  return { kind: 'recursion', arity: base.arity + 1, line, size, base, step };
}

export function minimisation(test: Term, until: Minimisation['until'], line: number): Minimisation {
  return { kind: 'minimisation', arity: test.arity - 1, line, size: 1 + test.size, test, until };
}

export function applyInitial(term: Initial, args: readonly bigint[]): bigint {
  if (term.kind === 'projection') return args[term.index];
  return term.kind === 'successor' ? args[0] + 1n : term.value;
}

export function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'composition') return [term.outer, ...term.inner];
  if (term.kind === 'recursion') return [term.base, term.step];
  return term.kind === 'minimisation' ? [term.test] : [];
}

export function constantsIn(root: Term): bigint[] {
  const terms = new Set([root]);
  for (const term of terms) for (const part of partsOf(term)) terms.add(part);
  return [...terms].flatMap((term) => (term.kind === 'constant' ? [term.value] : []));
}

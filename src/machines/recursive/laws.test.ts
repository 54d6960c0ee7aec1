import fc from 'fast-check';
import { runText } from '../../../test/support/in-memory';
import { type NaiveOutcome, describeFuzz, describeLaws } from '../../../test/support/laws';

type Fn =
  ['Z' | 'Sc'] | ['C' | 'I', number, number] | ['o' | 'PR', Fn, ...Fn[]] | ['mu' | 'Mn', Fn];

const OUT_OF_STEPS = new Error('out of steps');

/** The definitions of the book, with one step for each initial function. */
function naive(fn: Fn, args: number[], budget: number): NaiveOutcome {
  let steps = 0;
  function apply(f: Fn, xs: number[]): number {
    if (f[0] === 'o')
      return apply(
        f[1],
        (f.slice(2) as Fn[]).map((g) => apply(g, xs)),
      );
    if (f[0] === 'PR') {
      const fixed = xs.slice(0, -1);
      let value = apply(f[1], fixed);
      for (let y = 0; y < xs[fixed.length]; y++) value = apply(f[2], [...fixed, y, value]);
      return value;
    }
    if (f[0] === 'mu' || f[0] === 'Mn') {
      let y = 0;
      while ((apply(f[1], [...xs, y]) === 0) === (f[0] === 'mu')) y++;
      return y;
    }
    if (steps === budget) throw OUT_OF_STEPS;
    steps++;
    if (f[0] === 'C') return f[1];
    if (f[0] === 'I') return xs[f[1] - 1];
    return f[0] === 'Z' ? 0 : xs[0] + 1;
  }
  try {
    const value = String(apply(fn, args));
    return { halt: 'stop', steps, value };
  } catch (error) {
    if (error !== OUT_OF_STEPS) throw error;
    return { halt: 'unknown', steps };
  }
}

function spell(f: Fn, brackets: boolean): string {
  if (f[0] === 'C' || f[0] === 'I') return f[2] === 0 ? `${f[1]}` : `${f[0]}_${f[1]}^${f[2]}`;
  const parts = (f.slice(1) as Fn[]).map((part) => spell(part, brackets));
  if (f[0] === 'o') return brackets ? `Cn[${parts}]` : `(${parts[0]} o (${parts.slice(1)}))`;
  if (f[0] === 'PR') return brackets ? `Pr[${parts}]` : `(${parts.join(' PR ')})`;
  return f[0] === 'mu' ? `(mu ${parts})` : f[0] === 'Mn' ? `Mn[${parts}]` : f[0];
}

/** Adds equations for the function to `lines`, and returns its call on these arguments. */
function equations(f: Fn, args: string[], lines: string[]): string {
  if (f[0] === 'Z' || f[0] === 'C') return `${f[1] ?? 0}`;
  if (f[0] === 'I') return args[f[1] - 1];
  if (f[0] === 'Sc') return `${args[0]} + 1`;
  if (f[0] === 'o') {
    return equations(
      f[1],
      (f.slice(2) as Fn[]).map((g) => equations(g, args, lines)),
      lines,
    );
  }
  if (f[0] !== 'PR') {
    const y = `y${lines.push('')}`;
    return `(mu ${y} (${equations(f[1]!, [...args, y], lines)} ${f[0] === 'mu' ? '!=' : '='} 0))`;
  }
  // The recursion is written on the first argument.
  const [name, xs] = [`f${lines.push('')}`, args.slice(1).map((_, index) => `x${index}`)];
  const base = equations(f[1], xs, lines);
  const step = equations(f[2], [...xs, 'n', `${name}(${['n', ...xs]})`], lines);
  lines.push(`${name}(${['0', ...xs]}) = ${base}`, `${name}(${['n + 1', ...xs]}) = ${step}`);
  return `${name}(${[args.at(-1), ...args.slice(0, -1)]})`;
}

// Random terms are seldom sums or differences, which are what shortcuts and proofs are about.
const add: Fn = ['PR', ['I', 1, 1], ['o', ['Sc'], ['I', 3, 3]]];
const mul: Fn = ['PR', ['Z'], ['o', add, ['I', 1, 3], ['I', 3, 3]]];
const pred: Fn = ['PR', ['C', 0, 0], ['I', 1, 2]];
const not: Fn = ['PR', ['C', 1, 0], ['C', 0, 2]];
const monus: Fn = ['PR', ['I', 1, 1], ['o', pred, ['I', 3, 3]]];
const unary = fc.constantFrom<Fn>(['Z'], ['Sc'], ['Sc'], pred, pred, not);
const binary = fc.constantFrom<Fn>(add, mul, monus, monus);

const made = new Map<string, fc.Arbitrary<Fn>>();

function functions(arity: number, depth: number): fc.Arbitrary<Fn> {
  const key = `${arity} ${depth}`;
  if (!made.has(key)) made.set(key, makeFunctions(arity, depth));
  return made.get(key)!;
}

function makeFunctions(arity: number, depth: number): fc.Arbitrary<Fn> {
  const constant = fc.nat(3).map((value): Fn => ['C', value, arity]);
  if (arity === 0) return constant;
  const projection = fc.integer({ min: 1, max: arity }).map((index): Fn => ['I', index, arity]);
  if (depth === 0) return fc.oneof(projection, projection, projection, constant);
  const smaller = (count: number) => functions(count, depth - 1);
  const composed = (count: number, outer: fc.Arbitrary<Fn>) =>
    fc
      .tuple(outer, fc.array(smaller(arity), { minLength: count, maxLength: count }))
      .map(([first, inner]): Fn => ['o', first, ...inner]);
  const recursion = fc
    .tuple(smaller(arity - 1), smaller(arity + 1))
    .map(([g, h]): Fn => ['PR', g, h]);
  return fc.oneof(
    projection,
    composed(1, unary),
    composed(2, binary),
    composed(2, binary),
    composed(2, smaller(2)),
    recursion,
    recursion,
    fc.tuple(fc.constantFrom('mu', 'Mn'), smaller(arity + 1)) as fc.Arbitrary<Fn>,
  );
}

const calls = fc
  .array(fc.nat(12), { minLength: 1, maxLength: 3 })
  .chain((args) => fc.tuple(functions(args.length, 3), fc.constant(args)));

describeLaws(
  'recursive',
  fc.tuple(calls, fc.boolean()).map(([[fn, args], brackets]) => ({
    text: `f = ${spell(fn, brackets)}`,
    input: { args: args.join() },
    naive: (budget) => naive(fn, args, budget),
  })),
  { numRuns: 200 },
);

test('equations give the values of the functions that they spell', () => {
  const property = fc.property(calls, ([fn, args]) => {
    const { halt, value } = naive(fn, args, 2000);
    fc.pre(halt === 'stop');
    const [lines, variables] = [[] as string[], args.map((_, index) => `a${index}`)];
    const answer = `f(${variables}) = ${equations(fn, variables, lines)}`;
    expect(runText('recursive', [...lines, answer].join('\n'), { args: args.join() }).value).toBe(
      value,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

describeFuzz(
  'recursive',
  [
    'Square\nadd² = I₁¹ PR Sc ∘ I33 # sum\nmul := Pr[z, Cn[add, id_1^3,\n  id^3_3]]\nroot = mu mul o (I11, C21)',
    "p(0) = 0; p(S(y)) = y\nm(x, 0) = x\nm(x, y') = p(m(x, y))\ntwo = 2\nf(x) = μy [m(x + 2, y) = 0] + 1",
  ],
  { numRuns: 250 },
);

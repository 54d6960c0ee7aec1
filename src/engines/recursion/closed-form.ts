/**
 * Works out, from a function's text alone, formulas for its value and for its exact number of
 * steps. Three shapes of recursion have them: one that adds to the previous value, one that ignores
 * it, and one that counts it down to 0. Sums, products, signs, cases and monus are all of these.
 */
import { ONE, Polynomial, TooComplex, ZERO } from './polynomial';
import type { Recursion, Term } from './term';

/** Wherever every guard is at least 0, the function is defined, with this value and these steps. */
export interface Piece {
  readonly guards: readonly Polynomial[];
  readonly value: Polynomial;
  readonly steps: Polynomial;
}

/** A larger term is not looked into. This also bounds the depth of the recursion here. */
const MAX_SIZE = 400;
const MAX_PIECES = 16;

const variable = (index: number): Polynomial => Polynomial.variable(index);

const termForms = new WeakMap<Term, readonly Piece[]>();
const loopForms = new WeakMap<Term, readonly Piece[]>();

function remembered(
  forms: WeakMap<Term, readonly Piece[]>,
  term: Term,
  derive: () => Piece[],
): readonly Piece[] {
  let pieces = forms.get(term);
  if (pieces) return pieces;
  try {
    pieces = derive();
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    pieces = [];
  }
  forms.set(term, pieces);
  return pieces;
}

/** The piece without guards that always hold, or nothing if one never does. */
function simplified(piece: Piece): Piece[] {
  const guards: Polynomial[] = [];
  for (const guard of piece.guards) {
    const opposite = ZERO.minus(guard).minus(ONE);
    if (opposite.isNonNegative || guards.some((each) => each.equals(opposite))) return [];
    if (!guard.isNonNegative && !guards.some((each) => each.equals(guard))) guards.push(guard);
  }
  return [{ ...piece, guards }];
}

function composed(outer: readonly Piece[], inner: readonly (readonly Piece[])[]): Piece[] {
  const count = inner.reduce((product, { length }) => product * length, outer.length);
  if (count === 0 || count > MAX_PIECES) return [];
  const choices = inner.reduce<Piece[][]>(
    (partial, pieces) => partial.flatMap((chosen) => pieces.map((piece) => [...chosen, piece])),
    [[]],
  );
  return choices.flatMap((chosen) => {
    const args = chosen.map(({ value }) => value);
    return outer.flatMap(({ guards, value, steps }) =>
      simplified({
        guards: [
          ...chosen.flatMap((each) => each.guards),
          ...guards.map((each) => each.with(args)),
        ],
        value: value.with(args),
        steps: chosen.reduce((sum, each) => sum.plus(each.steps), steps.with(args)),
      }),
    );
  });
}

/** The pieces need not cover all arguments, and there may be none. */
function piecesOf(term: Term): readonly Piece[] {
  if (term.size > MAX_SIZE) return [];
  return remembered(termForms, term, () => {
    const oneStep = (value: Polynomial): Piece[] => [{ guards: [], value, steps: ONE }];
    switch (term.kind) {
      case 'constant':
        return oneStep(Polynomial.constant(term.value));
      case 'successor':
        return oneStep(variable(0).plus(ONE));
      case 'projection':
        return oneStep(variable(term.index));
      case 'composition':
        return composed(piecesOf(term.outer), term.inner.map(piecesOf));
      case 'recursion': {
        const passedOn = Array.from({ length: term.arity }, (_, index) => [
          { guards: [], value: variable(index), steps: ZERO },
        ]);
        return composed(loopPieces(term), [...passedOn, piecesOf(term.base)]);
      }
      case 'minimisation':
        return [];
    }
  });
}

/** A round that adds to the previous value something that does not depend on it. */
function adding({ guards, value, steps }: Piece, y: number, previous: number): Piece[] {
  const increase = value.minus(variable(previous));
  if (increase.mentions(previous)) return [];
  const reached = variable(previous).plus(increase.sumBelow(y));
  return [{ guards, value: reached, steps: steps.with({ [previous]: reached }).sumBelow(y) }];
}

/** A round whose value ignores the previous one, though its steps may not. */
function overwriting({ guards, value, steps }: Piece, y: number, previous: number): Piece[] {
  if (value.mentions(previous)) return [];
  const last = variable(y).minus(ONE);
  const later = steps.with({ [y]: variable(y).plus(ONE), [previous]: value }).sumBelow(y);
  return [
    { guards: [...guards, ZERO.minus(variable(y))], value: variable(previous), steps: ZERO },
    {
      guards: [...guards, last],
      value: value.with({ [y]: last }),
      steps: steps.with({ [y]: ZERO }).plus(later.with({ [y]: last })),
    },
  ];
}

/** Rounds that take 1 from the previous value until it is 0, and then leave it there. */
function countingDown(rounds: readonly Piece[], y: number, previous: number): Piece[] {
  const [count, start] = [variable(y), variable(previous)];
  const guardedBy = (guard: Polynomial): Piece | undefined =>
    rounds.find(({ guards }) => guards.length === 1 && guards[0].equals(guard));
  const [falling, resting] = [guardedBy(start.minus(ONE)), guardedBy(ZERO.minus(start))];
  if (!falling?.value.equals(start.minus(ONE))) return [];
  if (!resting?.value.with({ [previous]: ZERO }).isZero) return [];
  const left = start.minus(count);
  const fall = falling.steps.with({ [previous]: left }).sumBelow(y);
  const rest = resting.steps.with({ [previous]: ZERO }).sumBelow(y);
  return [
    { guards: [left], value: left, steps: fall },
    {
      guards: [ZERO.minus(left).minus(ONE)],
      value: ZERO,
      steps: fall
        .minus(rest)
        .with({ [y]: start })
        .plus(rest),
    },
  ];
}

/** The first y rounds of a recursion, without its base, as a function of (x…, y, base value). */
export function loopPieces(term: Recursion): readonly Piece[] {
  return remembered(loopForms, term, () => {
    const [y, previous] = [term.arity - 1, term.arity];
    const rounds = piecesOf(term.step);
    // A piece whose guards see only x… holds in every round or in none.
    const steady = rounds.filter(
      ({ guards }) => !guards.some((guard) => guard.mentions(y) || guard.mentions(previous)),
    );
    return [
      ...steady.flatMap((round) => [
        ...adding(round, y, previous),
        ...overwriting(round, y, previous),
      ]),
      ...countingDown(rounds, y, previous),
    ];
  });
}

import type { Case } from '../../cases/case';
import { admits, casesAt } from '../../cases/instantiate';
import { ExerciseError, type Part } from '../../exercise/exercise';
import { type Polynomial, constant, constantTerm, substitute } from '../checker/polynomial';
import type { Claim } from './claim';

/** `point` holds the values of the variables, from the first on. */
export function valueAt(p: Polynomial, point: readonly number[]): bigint {
  return constantTerm(substitute(p, [undefined, ...point.map((value) => constant(BigInt(value)))]));
}

/** The case that a claim stands for at these values of its parameters, if the part has it. */
export function caseAt(
  part: Part,
  { variables, shape, head }: Claim,
  point: readonly number[],
): Case | undefined {
  const bindings = new Map([...variables].map(([name, value]) => [name, valueAt(value, point)]));
  try {
    if (!admits(part, bindings)) return undefined;
    const heads = head ? [Number(valueAt(head, point))] : [];
    const cases = casesAt(part, bindings, (_, __, index) => (index === shape ? heads : []));
    return cases.find(({ placement }) => placement?.shape === shape);
  } catch (error) {
    // A mistake that the exercise's own cases do not meet must not make verdicts depend on proofs.
    if (error instanceof ExerciseError) return undefined;
    throw error;
  }
}

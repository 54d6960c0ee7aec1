/** The expressions that each piece of an exercise holds. */
import { expressionsOf } from '../expression/pattern';
import type { Expression } from '../expression/syntax';
import type { Branch, Domain, Formula, Given, Part, Shape } from './exercise';

export const ofFormulas = (formulas: readonly (Formula | undefined)[]): Expression[] =>
  formulas.flatMap((formula) => formula?.expression ?? []);

const ofShapes = (shapes: readonly Shape[] = []): Expression[] =>
  shapes.flatMap(({ pattern }) => expressionsOf(pattern));

export function ofGiven(given: Given): Expression[] {
  if (given.kind === 'shapes') return ofShapes(given.shapes);
  return ofFormulas(given.kind === 'args' ? given.args : [...given.registers.values()]);
}

export const ofBranch = ({ when, value, accept, registers, shapes }: Branch): Expression[] => [
  ...ofFormulas([when, value, accept, ...(registers?.values() ?? [])]),
  ...ofShapes(shapes),
];

export function ofDomain(domain: Domain): Expression[] {
  const ranges =
    domain.kind === 'number'
      ? [domain.range]
      : [domain.length, ...(domain.kind === 'list' ? [domain.items] : [])];
  return ofFormulas(ranges.flatMap(({ min, max }) => [min, max]));
}

export const ofPart = ({ variables, where, given, branches, limits }: Part): Expression[] => [
  ...branches.flatMap(ofBranch),
  ...ofGiven(given),
  ...ofFormulas([where, limits.steps]),
  ...variables.flatMap(({ domain }) => ofDomain(domain)),
];

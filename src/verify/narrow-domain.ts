/**
 * An instructor can cut a domain short, as in `n: 0..1`, meaning only to test less. A program that
 * is right there is right, so this can be no more than a warning.
 */
import type { Case } from '../cases/case';
import { describeBindings } from '../cases/formulas';
import type { Plan } from '../cases/plan';
import type { Domain, Part } from '../exercise/exercise';
import { type Diagnostic, Mistake } from '../model/diagnostic';
import type { Program } from '../model/program';
import { formatValue } from '../model/value';
import { DeepSearch } from './deep-search';
import { describeEdit } from './edits';
import type { Variant } from './variants';

function unbounded(domain: Domain): Domain {
  if (domain.kind === 'number') return { ...domain, range: { min: domain.range.min } };
  const length = { min: domain.length.min };
  return domain.kind === 'word'
    ? { ...domain, length }
    : { ...domain, length, items: { min: domain.items.min } };
}

function distinctValues(cases: readonly Case[]): number {
  return new Set(cases.map(({ bindings }) => formatValue([...bindings.values()]))).size;
}

/** The part without its upper bounds, if even the deeper search met no further values. */
function widened({ part, smallGroups }: Plan, search: DeepSearch): Part | undefined {
  const own = distinctValues(smallGroups.flatMap((group) => group.cases));
  if (part.variables.length === 0 || distinctValues(search.deep.cases) > own) return undefined;
  const variables = part.variables.map(({ name, domain }) => ({ name, domain: unbounded(domain) }));
  return { ...part, variables, where: undefined };
}

/** Warns if the reference is right beyond a finite domain, and a variant that passes is not. */
export function checkDomain(
  plan: Plan,
  search: DeepSearch,
  reference: Program,
  passing: readonly Variant[],
): Diagnostic[] {
  const part = passing.length > 0 && widened(plan, search);
  const wider = part && new DeepSearch(part, plan.seed, reference);
  if (!wider || wider.deep.mistakes.length > 0 || wider.referenceFailure) return [];
  const trials = wider.trials(passing.length);
  for (const { program, edit } of passing) {
    const failure = wider.refute(program, trials);
    if (!failure) continue;
    const beyond = describeBindings(failure.case.bindings);
    const mistake = new Mistake(
      'narrow-domain',
      `The domain leaves out ${beyond}. The reference is right there, but a variant that passes is wrong: ${describeEdit(edit)}.`,
      'If programs must work there too, widen "for" or "where". To test less, use "cases".',
    );
    return [{ ...plan.part.sites.variables.diagnose(mistake), severity: 'warning' }];
  }
  return [];
}

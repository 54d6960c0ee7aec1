import type { Case } from '../cases/case';
import type { Plan } from '../cases/plan';
import { DEFAULT_BUDGET, startOf } from '../judge/run-case';
import { groupsFor } from '../judge/test-part';
import type { Program } from '../model/program';
import { formatValue } from '../model/value';
import type { Margin } from './result';

/** The work for each run. A large case that needs more is left out of the margins. */
const LARGE_WORK = 200_000;

function stepsToHalt(program: Program, each: Case, work: number): number | undefined {
  const start = startOf(program, each);
  const outcome = start && program.run(start, { steps: Number.MAX_SAFE_INTEGER, work });
  return outcome?.halt === 'unknown' ? undefined : outcome?.steps;
}

/** How close a program that passes comes to each limit of a part. */
export function marginsOf(program: Program, plan: Plan): Margin[] {
  const { name: part, limits, cases: settings } = plan.part;
  const budget = settings.steps ?? DEFAULT_BUDGET;
  const closest = new Map<Margin['limit'], Margin>();
  const note = (limit: Margin['limit'], used: number, allowed: number, at?: Case): void => {
    const earlier = closest.get(limit);
    if (earlier && used * earlier.allowed <= earlier.used * allowed) return;
    const values = at && [...at.bindings].map(([name, value]) => [name, formatValue(value)]);
    closest.set(limit, {
      part,
      limit,
      used,
      allowed,
      variables: values && Object.fromEntries(values),
    });
  };
  if (limits.length !== undefined) note('length', program.length, limits.length);
  for (const { cases, small } of limits.steps ? groupsFor(program, plan) : plan.smallGroups) {
    for (const each of cases) {
      const { halts, maxSteps } = each.expected;
      if (halts.includes('never')) continue;
      const work = small ? Math.max(budget, maxSteps ?? 0) : LARGE_WORK;
      const steps = stepsToHalt(program, each, work);
      if (steps === undefined) continue;
      if (maxSteps !== undefined) note('steps', steps, maxSteps, each);
      else note('budget', steps, budget, each);
    }
  }
  return [...closest.values()];
}

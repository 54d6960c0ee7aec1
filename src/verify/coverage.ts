/** Checks of an exercise that need no right solution. */
import type { Plan } from '../cases/plan';
import { testPart } from '../judge/test-part';
import { type Diagnostic, Mistake } from '../model/diagnostic';
import type { Program } from '../model/program';
import { plural } from '../text/words';

/** A program that stops at once. It lays out inputs and reads results as `model` does. */
function idleProgram(model: Program): Program {
  return Object.create(model, {
    run: {
      value: ((state) => ({
        halt: 'stop',
        steps: 0,
        accepted: false,
        state,
      })) satisfies Program['run'],
    },
  });
}

/** The parts whose cases are all passed by stopping at once. */
export function passedByDoingNothing(model: Program, plans: readonly Plan[]): Plan[] {
  const idle = idleProgram(model);
  return plans.filter((plan) => !testPart(idle, plan).failure);
}

/** A part with no samples, whose domain goes on past its cases, is passed by a table of them. */
export function checkSamples({ part, exhaustive, smallGroups }: Plan): Diagnostic[] {
  if (exhaustive || part.cases.large > 0) return [];
  const count = smallGroups.reduce((sum, { cases }) => sum + cases.length, 0);
  const mistake = new Mistake(
    'no-samples',
    `With no samples, a program that knows only the ${plural(count, 'small case')} passes.`,
    'Remove "large: 0" from "cases".',
  );
  return [{ ...part.sites.variables.diagnose(mistake), severity: 'warning' }];
}

/** Parts can share one `expect`, so a branch is known by its place, and any part can reach it. */
export function branchCoverage(plans: readonly Plan[]): { total: number; unreached: Diagnostic[] } {
  const mistake = new Mistake(
    'unreached-branch',
    'No case reaches this branch of "expect".',
    'Check its "when" and those above it. If it holds only for rare values, give them a part of their own.',
  );
  const places = new Map<string, Diagnostic | undefined>();
  for (const plan of plans) {
    const cases = [...plan.groups(0)].flatMap((group) => group.cases);
    const reached = new Set(cases.map(({ expected }) => expected.branch));
    plan.part.branches.forEach(({ site }, branch) => {
      const diagnostic = site.diagnose(mistake);
      const place = `${diagnostic.line}:${diagnostic.column}`;
      if (reached.has(branch)) places.set(place, undefined);
      else if (!places.has(place)) places.set(place, diagnostic);
    });
  }
  return {
    total: places.size,
    unreached: [...places.values()].filter((each) => each !== undefined),
  };
}

/** From a failed proof to inputs worth running. A lead shows nothing until the judge has run it. */
import type { Case } from '../cases/case';
import type { Part } from '../exercise/exercise';
import { unlessMistake } from '../model/diagnostic';
import type { Program } from '../model/program';
import { Work, attempt } from './checker/out-of-reach';
import { caseAt } from './claim/case-at';
import type { Claim } from './claim/claim';
import { type Subject, problemOf } from './models/subject';
import { Exploration } from './search/explore';
import { reachableFrom } from './search/graph';
import { Routes } from './search/routes';
import { type Vector, zeros } from './search/vector';

/** For all claims of a part together. */
const ROUTE_WORK = 1_000_000;
const MAX_ROUTE_LEADS = 256;
/** A sweep tries every value below this one, unless the runs outgrow the budget first. */
const SWEEP_END = 2048;
const SWEEP_BUDGET = { steps: 1e12, work: 20_000 };
const MAX_GROWTH = 2 ** 36;

/** One parameter is `value`, and the others are all `others`. */
function onAxes(parameters: number, value: number, others: number): Vector[] {
  return zeros(parameters).map((_, axis, all) => all.map((_, i) => (i === axis ? value : others)));
}

/** The least inputs that, between them, may take every edge of the search's graph. */
function routePoints<Control>(subject: Subject<Control>, claim: Claim, work: Work): Vector[] {
  const points: Vector[] = [];
  attempt(() => {
    const exploration = new Exploration(problemOf(subject, claim), subject.hints, 0n, work);
    // Even a graph that was left unfinished has routes.
    attempt(() => exploration.run());
    const routes = new Routes(reachableFrom(exploration.root), claim.parameters, work);
    const others = claim.parameters > 1 ? [0, 1, 2] : [0];
    for (let value = 0; value <= routes.horizon && claim.parameters > 0; value++) {
      for (const point of others.flatMap((other) => onAxes(claim.parameters, value, other)))
        if (routes.isNew(point, work)) points.push(point);
    }
  });
  return points;
}

function haltsSoon(program: Program, { input }: Case): boolean {
  const outcome = unlessMistake(() => program.run(program.start(input), SWEEP_BUDGET));
  return outcome !== undefined && outcome.halt !== 'unknown';
}

/** Every value of each parameter in turn, as far as the runs stay cheap. */
function* sweep(program: Program, part: Part, claim: Claim): Generator<Case> {
  const casesFor = (value: number): Case[] =>
    onAxes(claim.parameters, value, 1).flatMap((point) => caseAt(part, claim, point) ?? []);
  for (let end = 64; end <= SWEEP_END && end * claim.parameters <= 2 * SWEEP_END; end *= 2) {
    if (!casesFor(end).every((each) => haltsSoon(program, each))) return;
    for (let value = end === 64 ? 0 : end / 2; value < end; value++) yield* casesFor(value);
  }
}

/** The first of `claims` is the one that failed. Only a `suspect` program is worth a sweep. */
export function* leadsFor<Control>(
  program: Program,
  part: Part,
  subject: Subject<Control>,
  claims: readonly Claim[],
  suspect: boolean,
): Generator<Case> {
  const work = new Work(ROUTE_WORK);
  let count = 0;
  for (const claim of claims) {
    for (const point of routePoints(subject, claim, work)) {
      const lead = count++ < MAX_ROUTE_LEADS && caseAt(part, claim, point);
      if (lead) yield lead;
    }
  }
  if (!suspect || claims[0].goal.halts.includes('never')) return;
  yield* sweep(program, part, claims[0]);
  yield* growthLeads(program, part, claims[0]);
}

/** Ever larger inputs, for a program that is wrong or too slow from some size on. */
export function* growthLeads(program: Program, part: Part, claim: Claim): Generator<Case> {
  for (let value = 64; value <= MAX_GROWTH; value *= 2) {
    const points = [zeros(claim.parameters).fill(value), ...onAxes(claim.parameters, value, 1)];
    const cases = points.flatMap((point) => caseAt(part, claim, point) ?? []);
    const cheap = cases.filter((each) => haltsSoon(program, each));
    if (cheap.length === 0) return;
    yield* cheap;
  }
}

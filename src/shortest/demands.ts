/** What the text of an exercise shows about all its cases at once. */
import { Plan } from '../cases/plan';
import type { Suite } from '../cases/suite';
import type { Exercise, Shape } from '../exercise/exercise';
import type { HeadPosition } from '../exercise/head';
import type { Pattern } from '../expression/pattern';

/** The suite without the limits that no run can break: on length, and that there be a proof. */
export function runsOnly({ exercise, seed }: Suite): Suite {
  const parts = exercise.parts.map((part) => ({
    ...part,
    limits: { ...part.limits, length: undefined, proof: false },
  }));
  return {
    exercise: { ...exercise, parts },
    seed,
    plans: parts.map((part) => new Plan(part, seed)),
  };
}

export function alwaysStops({ parts }: Exercise): boolean {
  return parts.every(({ branches }) =>
    branches.every(({ halts }) => halts.every((halt) => halt === 'stop')),
  );
}

const OPPOSITE: Record<HeadPosition, HeadPosition> = {
  first: 'last',
  last: 'first',
  before: 'after',
  after: 'before',
  left: 'right',
  right: 'left',
  inside: 'inside',
  anywhere: 'anywhere',
};

const eitherWay = (head: readonly HeadPosition[] = []): boolean =>
  head.every((position) => head.includes(OPPOSITE[position]));

function isOneRun([item, ...rest]: Pattern): boolean {
  if (!item || rest.length > 0) return false;
  return item.kind === 'symbol' || (item.kind === 'repeat' && isOneRun(item.body));
}

const isOwnMirror = ({ pattern, head }: Shape): boolean => isOneRun(pattern) && eitherWay(head);

/** True only if the mirror image of each solution is a solution. It knows tapes of one block. */
export function isSymmetric({ parts }: Exercise): boolean {
  return parts.every(
    ({ given, branches }) =>
      given.kind === 'shapes' &&
      given.shapes.every((shape) => shape.head !== undefined && isOwnMirror(shape)) &&
      branches.every(({ shapes = [], head }) => shapes.every(isOwnMirror) && eitherWay(head)),
  );
}

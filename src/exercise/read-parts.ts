import type * as Written from '../generated/exercise-file';
import { Mistake } from '../model/diagnostic';
import { sumScores } from '../model/result';
import { quoted } from '../text/words';
import { asArray } from './definitions';
import type { CaseSettings, Part } from './exercise';
import { checkVariableUse } from './misused-variables';
import { readBranches, readGiven } from './read-states';
import { readVariables } from './read-variables';
import type { Reader } from './reader';
import type { Path } from './yaml-file';

export const DEFAULT_CASES: CaseSettings = { size: 12, small: 300, large: 24, reach: 256 };

type TopLevel = Partial<Written.ExerciseFile>;

/** A part takes from the top level each key that it leaves out, and each entry of `limits` and `cases`. */
function readPart(
  reader: Reader,
  top: TopLevel,
  own: Written.Part,
  ownPath: Path,
  points: number,
): Part | undefined {
  const { file, definitions, dialect, damaged } = reader;
  const pathOf = (key: keyof Written.Part): Path =>
    own[key] !== undefined || damaged([...ownPath, key]) ? [...ownPath, key] : [key];
  const { for: domains = {}, where: condition, given: start, expect: end } = { ...top, ...own };
  for (const key of ['given', 'expect'] as const) {
    if ((own[key] ?? top[key]) !== undefined || damaged(ownPath) || damaged([key])) continue;
    const hint =
      key === 'given'
        ? 'Say how a run starts, as in "given: B(n)".'
        : 'Say how a run must end, as in "expect: E(n + 1)".';
    file.report(
      ownPath,
      new Mistake(
        'missing-key',
        `The ${ownPath.length > 0 ? 'part' : 'exercise'} needs the key "${key}".`,
        hint,
      ),
      'key',
    );
  }
  const variables = readVariables(reader, pathOf('for'), domains);
  // Without the names of the variables, every use of one would be reported.
  if (damaged(pathOf('for')) || (damaged([]) && own.for === undefined && top.for === undefined))
    return undefined;
  const names = Object.keys(domains);
  const where =
    condition === undefined
      ? undefined
      : definitions.formula(file, pathOf('where'), condition, names);
  const given = start === undefined ? undefined : readGiven(reader, pathOf('given'), start, names);
  const branches =
    end === undefined ? undefined : readBranches(reader, pathOf('expect'), end, names);
  const limits = { ...top.limits, ...own.limits };
  const stepsPath = [...(own.limits?.steps === undefined ? [] : ownPath), 'limits', 'steps'];
  const steps =
    limits.steps === undefined
      ? undefined
      : definitions.formula(file, stepsPath, limits.steps, names);
  if (!variables || !given || !branches || !dialect || definitions.incomplete) return undefined;
  if ((condition !== undefined && !where) || damaged(pathOf('where'))) return undefined;
  const stated = { variables, where, given, branches };
  if (!checkVariableUse(file, stated, { given: start!, expect: end! }, pathOf)) return undefined;
  return {
    name: own.name ?? (ownPath.length > 0 ? `part ${Number(ownPath[1]) + 1}` : ''),
    points,
    hidden: own.hidden ?? false,
    ...stated,
    limits: {
      length: limits.length,
      steps,
      forbid: asArray(limits.forbid ?? []),
      proof: limits.proof ?? false,
    },
    cases: { ...DEFAULT_CASES, ...top.cases, ...own.cases },
    context: { functions: definitions.functions, blanks: definitions.blanks },
    dialect,
    sites: {
      variables: file.site(pathOf(where ? 'where' : 'for')),
      expect: file.site(pathOf('expect')),
    },
  };
}

/** Parts without `points` share what the top level's `points` leaves, or else get 1 each. */
function pointsOf({ file }: Reader, { points: total, parts = [] }: TopLevel): number[] {
  const unset = parts.filter(({ points }) => points === undefined).length;
  const left =
    total === undefined ? unset : parts.reduce((rest, { points = 0 }) => rest - points, total);
  if (left < -1e-9 || (unset === 0 && left > 1e-9)) {
    file.report(
      ['points'],
      new Mistake(
        'bad-points',
        'The points of the parts do not add up to this.',
        'Remove it: an exercise is worth the sum of its parts.',
      ),
    );
  }
  return parts.map(({ points }) => points ?? Math.max(0, left) / unset);
}

/** The parts that have no mistake. */
export function readParts(reader: Reader, top: TopLevel): Part[] {
  if (!top.parts) {
    const whole = reader.damaged(['parts'])
      ? undefined
      : readPart(reader, top, {}, [], top.points ?? 1);
    return whole ? [whole] : [];
  }
  const points = pointsOf(reader, top);
  return top.parts.flatMap((part, index, parts) => {
    if (part.name !== undefined && parts.findIndex(({ name }) => name === part.name) < index) {
      reader.file.report(
        ['parts', index, 'name'],
        new Mistake('duplicate-name', `Two parts are named ${quoted(part.name)}.`, 'Rename one.'),
      );
    }
    if (part.hidden && sumScores([points[index]]) === 0) {
      reader.file.report(
        ['parts', index, 'hidden'],
        new Mistake(
          'bad-points',
          'This hidden part is worth no points, so a student could fail it and see full marks.',
          'Give it points, or do not hide it.',
        ),
      );
    }
    return readPart(reader, top, part, ['parts', index], points[index]) ?? [];
  });
}

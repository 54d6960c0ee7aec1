/** Cases far beyond those that an exercise runs. */
import type { Case } from '../cases/case';
import { Plan } from '../cases/plan';
import { smallCases } from '../cases/small-cases';
import { type CaseSettings, ExerciseError, type Part } from '../exercise/exercise';
import { DEFAULT_CASES } from '../exercise/read-parts';
import { groupsFor } from '../judge/test-part';
import { type Diagnostic, TOO_LARGE } from '../model/diagnostic';
import type { Program } from '../model/program';
import { formatInput } from '../text/input-syntax';

/** How many times the exercise's own settings, or the defaults if those are higher. */
const DEEPER = { size: 4, small: 10, large: 8, reach: 4 };

/** The deepest first. An expression such as 2^n can grow too large for all but the last. */
function settingsToTry(own: CaseSettings): CaseSettings[] {
  const raised = (key: keyof typeof DEEPER): number =>
    DEEPER[key] * Math.max(own[key], DEFAULT_CASES[key]);
  const moreSamples = { ...own, large: raised('large'), reach: raised('reach') };
  return [
    { ...moreSamples, size: raised('size'), small: raised('small') },
    moreSamples,
    { ...own, large: raised('large') },
    own,
  ];
}

const inputKey = ({ input }: Case): string => JSON.stringify(formatInput(input));

export class DeepCases {
  /** The smallest first. */
  readonly cases: Case[] = [];
  /** Mistakes of the exercise that only show on the deeper cases. */
  readonly mistakes: Diagnostic[] = [];
  private readonly deep: Part;

  constructor(
    private readonly part: Part,
    seed: string,
    reference: Program,
  ) {
    this.deep = part;
    for (const cases of settingsToTry(part.cases)) {
      try {
        const plan = new Plan({ ...part, cases }, seed);
        this.cases = [...groupsFor(reference, plan)].flatMap((group) => group.cases);
        this.deep = plan.part;
        break;
      } catch (error) {
        if (!(error instanceof ExerciseError)) throw error;
        if (this.mistakes.length === 0)
          this.mistakes.push(...error.diagnostics.filter(({ code }) => code !== TOO_LARGE));
      }
    }
  }

  /** Settings under which the exercise would run this case, or one that led to it. */
  settingsFor(missing: Case): Record<string, number> {
    const own = this.part.cases;
    const { levels } = smallCases(this.deep);
    const key = inputKey(missing);
    const at = levels.findIndex(({ cases }) => cases.some((each) => inputKey(each) === key));
    const { size, small, large, reach } = this.deep.cases;
    if (at < 0) return { ...own, size, small, large, reach };
    const before = levels.slice(0, at).reduce((count, { cases }) => count + cases.length, 0);
    const needed = {
      ...own,
      size: Math.max(own.size, levels[at].size - levels[0].size),
      small: Math.max(own.small, before + 1),
    };
    const defaults: Record<string, number | undefined> = { ...DEFAULT_CASES };
    return Object.fromEntries(
      Object.entries(needed).filter(([name, value]) => value !== defaults[name]),
    );
  }
}

import type { Part } from '../exercise/exercise';
import { grouped } from '../text/words';
import type { Case } from './case';
import { casesAround, landmarksAmong, numbersIn } from './landmarks';
import { Random } from './random';
import { axisCount, ladderRung, sample, spread } from './sample';
import { type SmallCases, smallCases } from './small-cases';
import { twinCases } from './twins';
import { familyCases } from './word-families';

export interface CaseGroup {
  readonly name: string;
  /** Small cases come in order of size, and running out of budget on one is a failure. */
  readonly small: boolean;
  readonly cases: readonly Case[];
}

/** The small cases are cut into groups after these sizes, counted from the first that has a case. */
const GROUP_ENDS = [0, 2, 5, 8];
/** A program of L instructions can hold a table of about L values, so each size up to L is tried. */
const LADDER_MARGIN = 4;
const MIN_LADDER = 16;
const MAX_LADDER = 2048;
/** Samples reach this many times past the length of the program. */
const REACH_PER_INSTRUCTION = 4;
const TIER_GROWTH = 4;
/** Families of words get every size up to this one, several times over. */
const FAMILY_SIZES = 5;

function groupSmall({ levels }: SmallCases): CaseGroup[] {
  const groupOf = (size: number): number =>
    GROUP_ENDS.filter((end) => end < size - levels[0].size).length;
  return [...new Set(levels.map(({ size }) => groupOf(size)))].map((group) => {
    const members = levels.filter(({ size }) => groupOf(size) === group);
    const [from, to] = [members[0].size, members[members.length - 1].size];
    return {
      name: from === to ? `size ${from}` : `sizes ${from} to ${to}`,
      small: true,
      cases: members.flatMap(({ cases }) => cases),
    };
  });
}

function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/**
 * The cases of one part under one seed. Each batch has a random stream of its own and is made once,
 * so a program's cases depend on its length but not on the programs judged before it.
 * Making a batch can throw an `ExerciseError`.
 */
export class Plan {
  /** Whether the small cases are all that there are. */
  readonly exhaustive: boolean;
  readonly smallGroups: readonly CaseGroup[];
  private readonly smallSize: number;
  private readonly landmarks: readonly number[];
  private readonly batches = new Map<string, Case[]>();
  private readonly ladders = new Map<number, CaseGroup>();

  constructor(
    readonly part: Part,
    readonly seed: string,
  ) {
    const small = smallCases(part);
    this.exhaustive = small.exhaustive;
    this.smallSize = small.size;
    this.smallGroups = groupSmall(small);
    this.landmarks = landmarksAmong(numbersIn(part));
  }

  /**
   * The groups for a program of `length` instructions that names `constants`, each made only when
   * it is asked for.
   */
  *groups(length: number, constants: readonly bigint[] = []): Generator<CaseGroup> {
    yield* this.smallGroups;
    const { large, reach } = this.part.cases;
    if (this.exhaustive || large === 0 || axisCount(this.part) === 0) return;
    const groups = [
      (): CaseGroup => this.families(),
      (): CaseGroup =>
        this.ladder(
          Math.min(Math.max(length + LADDER_MARGIN, Math.min(MIN_LADDER, reach)), MAX_LADDER),
        ),
    ];
    for (let top = reach, count = large; ; top *= TIER_GROWTH, count = Math.ceil(large / 2)) {
      groups.push(this.tier.bind(this, top, count));
      if (top >= REACH_PER_INSTRUCTION * length) break;
    }
    groups.push(() => this.twins());
    groups.push(() => this.around(new Set([...this.landmarks, ...landmarksAmong(constants)])));
    for (const make of groups) {
      const group = make();
      if (group.cases.length > 0) yield group;
    }
  }

  private batch(name: string, make: (random: Random) => Case[]): Case[] {
    return remember(this.batches, name, () => make(new Random(`${name}/${this.seed}`)));
  }

  private families(): CaseGroup {
    const sizes = Array.from({ length: 2 * FAMILY_SIZES }, (_, index) => 1 + (index >> 1));
    const cases = this.batch('families', (random) =>
      sizes.flatMap((size) => familyCases(this.part, size, random)),
    );
    return { name: 'short members and near misses', small: false, cases };
  }

  private ladder(top: number): CaseGroup {
    const { part } = this;
    return remember(this.ladders, top, () => {
      const cases: Case[] = [];
      for (let rung = Math.min(this.smallSize, FAMILY_SIZES) + 1; rung <= top; rung++) {
        const axes = Array.from(
          { length: rung > this.smallSize ? axisCount(part) : 0 },
          (_, axis) => axis,
        );
        const made = this.batch(`rung ${rung}`, (random) => [
          ...axes.flatMap((axis) => sample(part, ladderRung(axis, rung, random), random)),
          ...familyCases(part, rung, random),
        ]);
        cases.push(...made);
      }
      return { name: `each size up to ${grouped(top)}`, small: false, cases };
    });
  }

  private twins(): CaseGroup {
    const cases = this.batch('twins', (random) => twinCases(this.part, random));
    return { name: 'equal variables', small: false, cases };
  }

  private around(landmarks: ReadonlySet<number>): CaseGroup {
    const cases = [...landmarks].flatMap((landmark) =>
      this.batch(`around ${landmark}`, (random) => casesAround(this.part, landmark, random)),
    );
    return { name: 'around the numbers named', small: false, cases };
  }

  private tier(reach: number, count: number): CaseGroup {
    const { part } = this;
    const cases = this.batch(`tier ${reach}`, (random) =>
      Array.from({ length: Math.max(count, axisCount(part)) }, (_, index) => [
        ...sample(part, spread(part, reach, index, random), random),
        ...(index % 4 === 0
          ? familyCases(part, Math.min(reach >> ((index / 4) % 4), MAX_LADDER * 8), random)
          : []),
      ]).flat(),
    );
    return { name: `samples up to ${grouped(reach)}`, small: false, cases };
  }
}

import type { Expectation } from '../cases/case';
import type { Suite } from '../cases/suite';
import { Triples } from '../engines/table/closed-sets/triples';
import { compareState } from '../judge/compare';
import { startOf } from '../judge/run-case';
import { MARK } from '../machines/post/lower';
import type { Program } from '../model/program';
import { NO_REGISTERS } from '../model/run';
import { BLANK, type Run, type Tape, cellCount, pushRun, sliceRuns, trim } from '../model/tape';
import { CRASHES, NEVER_ENDS } from './quick-run';

/** A start tape may reach this far from the head, which leaves a quick run room to work. */
const REACH = 20;
const MAX_CASES = 400;
const MAX_REMEMBERED = 1 << 20;

export interface QuickCase {
  readonly expected: Expectation;
  /** No tape that passes after a stop has more marks. */
  readonly mostMarks: number;
  readonly tape: Tape;
  readonly left: number;
  readonly right: number;
}

function toWords(tape: Tape): { left: number; right: number } | undefined {
  const { runs, head } = trim(tape);
  if (head > REACH || cellCount(runs) - head > REACH) return undefined;
  const word = (cells: number[]): number => cells.reduce((bits, cell) => 2 * bits + cell, 0);
  const cells = sliceRuns(runs, head - REACH, head + REACH).flatMap(({ symbol, length }) =>
    Array<number>(length).fill(symbol === BLANK ? 0 : 1),
  );
  return { left: word(cells.slice(0, REACH)), right: word(cells.slice(REACH).reverse()) };
}

export function toTape(left: number, right: number): Tape {
  const runs: Run[] = [];
  for (let bit = 31; bit >= 0; bit--) pushRun(runs, (left >>> bit) & 1 ? MARK : BLANK, 1);
  for (let bit = 0; bit <= 31; bit++) pushRun(runs, (right >>> bit) & 1 ? MARK : BLANK, 1);
  return { runs, head: 32 };
}

export function countMarks(word: number): number {
  let marks = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) marks++;
  return marks;
}

function mostMarks({ tapes, value }: Expectation): number {
  const marksOf = (runs: readonly Run[]): number =>
    cellCount(runs.filter(({ symbol }) => symbol !== BLANK));
  if (tapes) return Math.max(...tapes.map(({ runs }) => marksOf(runs)));
  return typeof value === 'bigint' ? Number(value) + 1 : Infinity;
}

/**
 * Puts first the case that starts farthest to the left of all marks, and likewise to the right.
 * A draft that searches the wrong way, or gives up, fails these before much of it is chosen.
 */
function farthestFirst(cases: readonly QuickCase[]): QuickCase[] {
  const farthest = (behind: 'left' | 'right', ahead: 'left' | 'right'): QuickCase[] => {
    const nearestMark = (each: QuickCase): number => each[ahead] & -each[ahead];
    const outside = cases.filter((each) => each[behind] === 0 && nearestMark(each) > 1);
    return outside.sort((a, b) => nearestMark(b) - nearestMark(a)).slice(0, 1);
  };
  return [...new Set([...farthest('left', 'right'), ...farthest('right', 'left'), ...cases])];
}

/** The small cases of an exercise that fit a quick run, and the judge's word on how they end. */
export class QuickCases {
  readonly cases: readonly QuickCase[];
  private endings = new Triples();
  private wrong: boolean[] = [];

  /** `program` is any program of the exercise's dialect: it lays out inputs and reads results. */
  constructor(
    { plans }: Suite,
    private readonly program: Program,
  ) {
    const cases = plans.flatMap(({ smallGroups }) =>
      smallGroups
        .flatMap(({ cases }) => cases)
        .slice(0, MAX_CASES)
        .flatMap((each) => {
          const tape = startOf(program, each)?.tapes[0];
          const words = tape && toWords(tape);
          const { expected } = each;
          return words ? [{ expected, mostMarks: mostMarks(expected), tape, ...words }] : [];
        }),
    );
    this.cases = farthestFirst(cases);
  }

  /** Whether a run that stops, crashes or never ends with this tape fails the case. */
  fails(index: number, end: number, left: number, right: number): boolean {
    const { expected } = this.cases[index];
    if (end === NEVER_ENDS) return !expected.halts.includes('never');
    const halt = end === CRASHES ? 'crash' : 'stop';
    if (!expected.halts.includes(halt)) return true;
    if (halt === 'crash' && expected.halts.includes('stop')) return false;
    if (this.wrong.length === MAX_REMEMBERED) [this.endings, this.wrong] = [new Triples(), []];
    const ending = this.endings.id(index, left, right);
    if (ending === this.wrong.length) {
      const state = { tapes: [toTape(left, right)], registers: NO_REGISTERS };
      const outcome = { halt, steps: 0, accepted: false, state } as const;
      this.wrong.push(compareState(this.program, expected, outcome) !== undefined);
    }
    return this.wrong[ending];
  }
}

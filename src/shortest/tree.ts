/**
 * The search through the programs of one length. Several cases run side by side on a draft, each as
 * far as an open jump. One such jump is then given every choice in turn, and the cases that wait
 * there go on. A case that fails rules out the draft, and with it every listing that completes it.
 */
import type { Suite } from '../cases/suite';
import type { Instruction } from '../machines/post/instruction';
import { postConventions } from '../machines/post/machine';
import { alwaysStops, isSymmetric } from './demands';
import { Draft } from './draft';
import { Plugged } from './plugged';
import { QuickCases, countMarks, toTape } from './quick-cases';
import { NEVER_ENDS, QuickRun, TOO_LONG, WAITS } from './quick-run';
import { type Solution, settle } from './settle';
import {
  canBeShortened,
  cannotErase,
  cannotStop,
  isDetour,
  movesRightFirst,
  skeletonOf,
} from './shortcuts';

/** A part of the search, with all that decides its shape. */
export interface Subtree {
  readonly length: number;
  /** A program without detours. If given, only it and its variants with detours are searched. */
  readonly original?: readonly Instruction[];
  /** The choices that lead to it from the first draft. */
  readonly path: readonly number[];
}

export interface Findings {
  /** The drafts that were run. */
  nodes: number;
  readonly solutions: Solution[];
  readonly undecided: (readonly Instruction[])[];
  /** The paths at which a search of limited depth left off. */
  readonly deeper: number[][];
}

/** How many cases wait at once. More of them rule out drafts sooner, but slow each one. */
const SIDE_BY_SIDE = 8;
/** Only this many of the first cases get a closed-set search when they are too long. */
const CLOSED_SET_CASES = 16;
/** A waiting run takes four numbers: its case, its open jump, and the two words of its tape. */
const RUN = 4;
const FAILED = -1;

/** What all searches on one exercise share. */
export class Tree {
  readonly quick: QuickCases;
  /** Whether the rules of `shortcuts.ts` apply, and whether mirror images are left out too. */
  readonly shortcuts: boolean;
  readonly mirrors: boolean;

  constructor(readonly suite: Suite) {
    const { exercise } = suite;
    this.quick = new QuickCases(suite, new Plugged(new Draft(0), exercise.options).program);
    this.shortcuts = alwaysStops(exercise);
    this.mirrors = this.shortcuts && isSymmetric(exercise);
  }

  search(subtree: Subtree, levels = Infinity): Findings {
    const walk = new Walk(this, subtree, subtree.path.length + levels);
    walk.visit(0, 0, 0, 0);
    return walk.findings;
  }
}

class Walk {
  readonly findings: Findings = { nodes: 0, solutions: [], undecided: [], deeper: [] };
  private readonly draft: Draft;
  private readonly run: QuickRun;
  private readonly path: number[] = [];
  /** The waiting runs of each draft on the path, one list after another. */
  private readonly runs: Int32Array;

  constructor(
    private readonly tree: Tree,
    private readonly subtree: Subtree,
    private readonly lastDepth: number,
  ) {
    this.draft = new Draft(subtree.length, skeletonOf(subtree.original ?? []));
    this.run = new QuickRun(this.draft, postConventions(tree.suite.exercise.options).crashes);
    this.runs = new Int32Array((this.draft.targets.length + 1) * SIDE_BY_SIDE * RUN);
  }

  /** The draft's waiting runs lie from `base` up to `top`, and `begun` cases have been begun. */
  visit(depth: number, base: number, top: number, begun: number): void {
    const { runs, findings } = this;
    const { cases } = this.tree.quick;
    if (depth === this.lastDepth) return void findings.deeper.push(this.path.slice(0, depth));
    for (; begun < cases.length && top - base < SIDE_BY_SIDE * RUN; begun++) {
      top = this.advance(begun, 0, cases[begun].left, cases[begun].right, top);
      if (top === FAILED) return;
    }
    if (top > base) {
      let earliest = base;
      for (let at = base + RUN; at < top; at += RUN) if (runs[at] < runs[earliest]) earliest = at;
      return this.branchOn(runs[earliest + 1], depth, base, top, begun);
    }
    const settled = settle(this.tree.suite, this.draft);
    if (settled.kind === 'open') this.branchOn(settled.jump, depth, base, top, begun);
    else if (settled.kind === 'undecided') findings.undecided.push(settled.listing);
    else if (settled.kind === 'solution') findings.solutions.push(settled.solution);
  }

  private branchOn(jump: number, depth: number, base: number, top: number, begun: number): void {
    const { draft, runs, subtree } = this;
    // The runs that wait elsewhere are the same for every choice.
    let kept = top;
    for (let at = base; at < top; at += RUN) {
      if (runs[at + 1] === jump) continue;
      for (let field = 0; field < RUN; field++) runs[kept++] = runs[at + field];
    }
    const given = depth < subtree.path.length;
    const last = given ? subtree.path[depth] : draft.lastChoice;
    for (let choice = given ? last : draft.firstChoice; choice <= last; choice++) {
      draft.choose(jump, choice);
      if (!this.isNeedless(jump)) {
        if (!given) this.findings.nodes++;
        let end = kept;
        for (let at = base; at < top && end !== FAILED; at += RUN) {
          if (runs[at + 1] === jump)
            end = this.advance(runs[at], jump, runs[at + 2], runs[at + 3], end);
        }
        this.path[depth] = choice;
        if (end !== FAILED) this.visit(depth + 1, top, end, begun);
      }
      draft.undo(jump, choice);
    }
  }

  private isNeedless(jump: number): boolean {
    const { draft, tree } = this;
    if (!tree.shortcuts) return false;
    if (cannotStop(draft) || canBeShortened(draft, jump)) return true;
    const { original } = this.subtree;
    if (!original) return isDetour(draft, jump) || (tree.mirrors && movesRightFirst(draft));
    const unchanged = draft.targets[jump] === original[(jump >> 1) - 1].targets[jump & 1];
    return !unchanged && !isDetour(draft, jump);
  }

  /**
   * Runs a case on, and puts it at `top` if it waits. Returns the new top, or `FAILED`.
   * A run that shows nothing is dropped: `settle` makes it again, on any draft that gets that far.
   */
  private advance(index: number, jump: number, left: number, right: number, top: number): number {
    const { run, runs } = this;
    let end = run.from(jump, left, right);
    if ((end === WAITS || end === TOO_LONG) && this.hasTooManyMarks(index)) return FAILED;
    if (end === WAITS) {
      runs[top] = index;
      runs[top + 1] = run.jump;
      runs[top + 2] = run.left;
      runs[top + 3] = run.right;
      return top + RUN;
    }
    if (end === TOO_LONG) {
      if (index >= CLOSED_SET_CASES || !this.neverEnds(index)) return top;
      end = NEVER_ENDS;
    }
    return this.tree.quick.fails(index, end, run.left, run.right) ? FAILED : top;
  }

  private hasTooManyMarks(index: number): boolean {
    const { draft, run, tree } = this;
    return (
      tree.shortcuts &&
      cannotErase(draft) &&
      countMarks(run.left) + countMarks(run.right) > tree.quick.cases[index].mostMarks
    );
  }

  private neverEnds(index: number): boolean {
    const { draft, run, tree } = this;
    return new Plugged(draft, tree.suite.exercise.options).neverEnds(
      tree.quick.cases[index].tape,
      draft.targets[run.jump],
      toTape(run.left, run.right),
    );
  }
}

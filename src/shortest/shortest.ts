/** Searches each length in turn, up to the first that has a solution. */
import type { Suite } from '../cases/suite';
import type { Instruction } from '../machines/post/instruction';
import { compareText } from '../text/words';
import { runsOnly } from './demands';
import { listingText, mirrored, numberings } from './listing';
import { DEFAULT_MAX_LENGTH, type ShortestReport } from './result';
import { type Findings, type Subtree, Tree } from './tree';

/** A length is cut into a subtree for each so many nodes that the length before it had. */
const NODES_PER_SUBTREE = 1000;
const MAX_SUBTREES = 2000;

export interface SearchOptions {
  readonly maxLength?: number;
  /** Does `treeOf(suite).search(subtree)`, perhaps in another thread. */
  search?(subtree: Subtree): Promise<Findings>;
  /** `subtree` has been searched, and with it this share of the subtrees of its kind and length. */
  progress?(subtree: Subtree, share: number, lowerBound: number): void;
}

export const treeOf = (suite: Suite): Tree => new Tree(runsOnly(suite));

function merged(all: readonly Findings[]): Findings {
  return {
    nodes: all.reduce((sum, { nodes }) => sum + nodes, 0),
    solutions: all.flatMap(({ solutions }) => solutions),
    undecided: all.flatMap(({ undecided }) => undecided),
    deeper: all.flatMap(({ deeper }) => deeper),
  };
}

/** Searches level by level until `wanted` subtrees are left, whatever the number of threads. */
function split(tree: Tree, length: number, wanted: number): Findings {
  let top: Findings = { nodes: 0, solutions: [], undecided: [], deeper: [[]] };
  while (top.deeper.length > 0 && top.deeper.length < wanted) {
    const level = top.deeper.map((path) => tree.search({ length, path }, 1));
    top = merged([{ ...top, deeper: [] }, ...level]);
  }
  return top;
}

/** Where to find the solutions that the shortcuts left out: mirror images, and those with detours. */
function variants(tree: Tree, length: number, { solutions }: Findings): Subtree[] {
  if (!tree.shortcuts) return [];
  return solutions
    .flatMap(({ listing }) => (tree.mirrors ? [listing, mirrored(listing)] : [listing]))
    .map((original) => ({ length, original, path: [] }));
}

/** Throws an `ExerciseError` if the exercise fails on a case that only a long program calls for. */
export async function findShortest(suite: Suite, options: SearchOptions): Promise<ShortestReport> {
  const tree = treeOf(suite);
  const maxLength =
    options.maxLength ?? DEFAULT_MAX_LENGTH[tree.shortcuts ? 'withShortcuts' : 'without'];
  const { search = async (subtree) => tree.search(subtree), progress } = options;
  const textOf = (listing: readonly Instruction[]): string =>
    listingText(listing, suite.exercise.options);
  const report: ShortestReport = {
    version: 1,
    exercise: suite.exercise.id,
    length: null,
    count: 0,
    distinct: 0,
    undecided: 0,
    lowerBound: 1,
    maxLength,
    nodes: 0,
    programs: [],
    evidence: [],
    undecidedPrograms: [],
  };
  const searchAll = (subtrees: readonly Subtree[]): Promise<Findings[]> => {
    let done = 0;
    return Promise.all(
      subtrees.map(async (subtree) => {
        const findings = await search(subtree);
        progress?.(subtree, ++done / subtrees.length, report.lowerBound);
        return findings;
      }),
    );
  };
  for (let length = 1, nodes = 0; length <= maxLength && report.length === null; length++) {
    const top = split(tree, length, Math.min(nodes / NODES_PER_SUBTREE, MAX_SUBTREES));
    const plain = merged([top, ...(await searchAll(top.deeper.map((path) => ({ length, path }))))]);
    const found = merged([plain, ...(await searchAll(variants(tree, length, plain)))]);
    report.nodes += nodes = found.nodes;
    const undecided = [...new Set(found.undecided.map(textOf))].sort(compareText);
    report.undecidedPrograms = report.undecidedPrograms.concat(undecided);
    report.undecided += undecided.length;
    const solutions = new Map(
      found.solutions.map(({ listing, evidence }) => [textOf(listing), evidence]),
    );
    if (solutions.size > 0) {
      report.length = length;
      report.distinct = solutions.size;
      report.count = solutions.size * numberings(length);
      report.programs = [...solutions.keys()].sort(compareText);
      report.evidence = report.programs.map((text) => solutions.get(text)!);
    } else if (report.undecided === 0) report.lowerBound = length + 1;
  }
  return report;
}

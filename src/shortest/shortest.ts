/** Searches each length in turn, up to the first that has a solution. */
import type { Suite } from '../cases/suite';
import type { Instruction } from '../machines/post/instruction';
import { compareText } from '../text/words';
import { runsOnly } from './demands';
import { listingText, mirrored, numberings } from './listing';
import type { ShortestReport } from './result';
import { skeletonOf } from './shortcuts';
import { type Findings, type Subtree, Tree } from './tree';

/** A length is cut into a subtree for each so many nodes that the length before it had. */
const NODES_PER_SUBTREE = 1000;
const MAX_SUBTREES = 2000;

export interface SearchOptions {
  readonly maxLength: number;
  /** Does `treeOf(suite).search(subtree)`, perhaps in another thread. */
  search?(subtree: Subtree): Promise<Findings>;
  /** `done` of the `total` subtrees of `length` are searched. `sofar` covers the shorter lengths. */
  progress?(length: number, done: number, total: number, sofar: ShortestReport): void;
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

/** The shortcuts left out the solutions with detours, and mirror images. This finds them again. */
function withVariants(tree: Tree, length: number, found: Findings): Findings {
  if (!tree.shortcuts) return found;
  const listings = found.solutions.map(({ listing }) => listing);
  const skeletons = [...listings, ...(tree.mirrors ? listings.map(mirrored) : [])].map(skeletonOf);
  return merged([
    found,
    ...skeletons.map((skeleton) => tree.search({ length, skeleton, path: [] })),
  ]);
}

/** Throws an `ExerciseError` if the exercise fails on a case that only a long program calls for. */
export async function findShortest(suite: Suite, options: SearchOptions): Promise<ShortestReport> {
  const tree = treeOf(suite);
  const { maxLength, search = async (subtree) => tree.search(subtree), progress } = options;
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
  for (let length = 1, nodes = 0; length <= maxLength && report.length === null; length++) {
    const top = split(tree, length, Math.min(nodes / NODES_PER_SUBTREE, MAX_SUBTREES));
    let done = 0;
    const below = await Promise.all(
      top.deeper.map(async (path) => {
        const findings = await search({ length, path });
        progress?.(length, ++done, top.deeper.length, report);
        return findings;
      }),
    );
    const found = withVariants(tree, length, merged([top, ...below]));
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

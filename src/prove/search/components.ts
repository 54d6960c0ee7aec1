export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** The nodes in the order in which a depth-first search leaves them, a list for each tree. */
function forest(roots: Iterable<number>, arcs: readonly Arc[]): number[][] {
  const successors = new Map<number, number[]>();
  for (const { from, to } of arcs) {
    if (successors.has(from)) successors.get(from)!.push(to);
    else successors.set(from, [to]);
  }
  const seen = new Set<number>();
  const trees: number[][] = [];
  for (const root of roots) {
    if (seen.has(root)) continue;
    seen.add(root);
    const tree: number[] = [];
    for (const path = [root]; path.length > 0;) {
      const next = successors.get(path[path.length - 1])?.pop();
      if (next === undefined) tree.push(path.pop()!);
      else if (!seen.has(next)) {
        seen.add(next);
        path.push(next);
      }
    }
    trees.push(tree);
  }
  return trees;
}

/** The strongly connected components, by Kosaraju's method. No arc leads to a later one. */
export function components(nodes: readonly number[], arcs: readonly Arc[]): number[][] {
  const backwards = arcs.map(({ from, to }) => ({ from: to, to: from }));
  return forest(forest(nodes, backwards).flat().reverse(), arcs);
}

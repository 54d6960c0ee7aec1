/** What the judge and the diagrams ask of a program's text. */
import type { FeatureUse, ProgramGraph, SymbolUse } from '../../model/program';
import { type TuringDescription, firstBranch, namedSymbols } from './description';
import { edgeLabel } from './wording';

export function featuresOf({ tapes, rules }: TuringDescription): FeatureUse[] {
  const features: FeatureUse[] = [];
  if (tapes > 1) features.push({ feature: 'extra-tapes', line: rules[0]?.line ?? 1 });
  const branch = firstBranch(rules);
  if (branch) features.push({ feature: 'nondeterminism', line: branch.line });
  return features;
}

export function symbolsOf({ rules }: TuringDescription): SymbolUse[] {
  return [...namedSymbols(rules)].map(([symbol, line]) => ({ symbol, line }));
}

export function graphOf({ states, start, rules }: TuringDescription): ProgramGraph {
  const busy = new Set(rules.map(({ from }) => from));
  return {
    start,
    nodes: states.map(({ name, line, accepts }, id) => ({
      id,
      label: name,
      line,
      halts: !busy.has(id),
      accepts,
    })),
    edges: rules.map((rule) => ({
      from: rule.from,
      to: rule.to,
      label: edgeLabel(rule),
      line: rule.line,
    })),
  };
}

/** Two rules for one state and symbol: formats differ in what that means. */
import type { Diagnostics } from '../../../text/diagnostics';
import { quoted } from '../../../text/words';
import { readsKey } from '../description';
import type { NamedRule } from './listing';

/** `branch` is nondeterminism that the file declares, and `guess` one that it does not. */
export type DuplicatePolicy = 'error' | 'last-wins' | 'branch' | 'guess';

/** The rules that count. One that repeats another exactly is dropped. */
export function resolveDuplicates(
  rules: readonly NamedRule[],
  policy: DuplicatePolicy,
  problems: Diagnostics,
): NamedRule[] {
  const byPair = new Map<string, Map<string, NamedRule>>();
  for (const rule of rules) {
    const pair = `${readsKey(rule.reads)} ${rule.from}`;
    const effect = JSON.stringify([rule.writes, rule.moves, rule.to]);
    const rivals = byPair.get(pair) ?? new Map<string, NamedRule>();
    byPair.set(pair, rivals);
    if (rivals.has(effect)) continue;
    const [rival] = rivals.values();
    if (rival) {
      const clash = `State ${quoted(rule.from)} already has a rule for this symbol, on line ${rival.line}`;
      const remove = 'Remove one of the two.';
      if (policy === 'error') problems.error(rule, 'duplicate-rule', `${clash}.`, remove);
      if (policy === 'last-wins') {
        problems.warning(rule, 'duplicate-rule', `${clash}. The later one counts.`, remove);
        rivals.clear();
      }
      if (policy === 'guess') {
        const hint = 'Remove one of the two, or add the line "nondeterministic: yes".';
        problems.warning(rule, 'duplicate-rule', `${clash}, so the run branches.`, hint);
      }
    }
    rivals.set(effect, rule);
  }
  return [...byPair.values()]
    .flatMap((rivals) => [...rivals.values()])
    .sort((a, b) => a.line - b.line);
}

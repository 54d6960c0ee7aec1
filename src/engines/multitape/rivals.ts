/** The other branches that have as good a claim to a nondeterministic run's result. */
import type { Outcome, State } from '../../model/run';
import { type Configuration, Configurations, keyOf, pathTo } from './configurations';
import type { Finding } from './search';
import type { Transitions } from './transitions';

/** Branches that guess can go on for ever after one has accepted, so the look at them is bounded. */
const DEPTH_FACTOR = 2;
const DEPTH_MARGIN = 16;
const MAX_CONFIGURATIONS = 20_000;

/** Branches that stop, and accept or not, as `first` does: one for each first tape and head. */
export function* rivals(
  transitions: Transitions,
  start: State,
  first: Outcome,
): Generator<Finding> {
  const configurations = new Configurations(transitions);
  const seen = new Set<string>();
  const results = new Set<string>();
  let level: Configuration[] = [configurations.initial(start)];
  const maxDepth = DEPTH_FACTOR * first.steps + DEPTH_MARGIN;
  for (let depth = 0; depth <= maxDepth && level.length > 0; depth++) {
    const next: Configuration[] = [];
    for (const at of level) {
      const { choices, ending } = transitions.entry(at.control, configurations.under(at));
      const result = at.stacks.slice(0, 2).join();
      if (ending?.halt === 'stop' && !!ending.accepts === first.accepted && !results.has(result)) {
        results.add(result);
        const reason = `has several branches, and this one ${ending.reason}`;
        yield { halt: 'stop', accepted: first.accepted, reason, path: pathTo(at) };
      }
      for (const choice of seen.size < MAX_CONFIGURATIONS + maxDepth ? choices : []) {
        const after = configurations.after(at, choice);
        if (!after.fell && seen.size < seen.add(keyOf(after)).size) next.push(after);
      }
    }
    level = next;
  }
}

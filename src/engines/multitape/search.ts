/**
 * Runs a nondeterministic machine breadth first. It accepts once a branch does, stops without
 * accepting only when every branch has ended, and is `never` only if it is shown both that no
 * branch accepts and that one is endless.
 */
import type { Budget, Halt, State } from '../../model/run';
import { cellCount } from '../../model/tape';
import { grouped, plural } from '../../text/words';
import type { HaltRule } from '../table/table';
import { type Configuration, Configurations, keyOf, pathTo } from './configurations';
import { type Choice, OFF_THE_END, type Transitions } from './transitions';

const MAX_CONFIGURATIONS = 500_000;
/** What one configuration counts for in `Budget.work`. */
const WORK = 20;

/** The outcome, and the branch that shows it. */
export interface Finding {
  readonly halt: Halt;
  readonly accepted: boolean;
  readonly reason?: string;
  readonly path: readonly Choice[];
}

type Level = Map<string, Configuration>;

interface End {
  readonly at: Configuration;
  readonly ending: Pick<HaltRule, 'halt' | 'reason'>;
}

/** The ending that speaks for a run that does not accept is the last of the highest kind. */
const PRECEDENCE = { crash: 0, stop: 1, never: 2 };

function rejection({ at, ending: { halt, reason } }: End): Finding {
  const which = { crash: 'the longest', stop: 'the longest', never: 'one' }[halt];
  const words = `has no branch that accepts, and ${which} ${reason}`;
  return { halt, accepted: false, reason: words, path: pathTo(at) };
}

function sameLevel(a: Level, b: Level): boolean {
  if (a.size !== b.size) return false;
  for (const key of a.keys()) if (!b.has(key)) return false;
  return true;
}

export function search(transitions: Transitions, start: State, budget: Budget): Finding {
  const limit = Math.min(MAX_CONFIGURATIONS, Math.ceil((budget.work ?? Infinity) / WORK));
  const giveUp = (path: readonly Choice[]): Finding => {
    const reason = `has more than ${plural(limit, 'configuration')} in its branches`;
    return { halt: 'unknown', accepted: false, reason, path };
  };
  if (start.tapes.reduce((sum, { runs }) => sum + cellCount(runs), 0) > MAX_CONFIGURATIONS) {
    const reason = `branches, so its input is limited to ${grouped(MAX_CONFIGURATIONS)} cells`;
    return { ...giveUp([]), reason };
  }
  const configurations = new Configurations(transitions);
  const initial = configurations.initial(start);
  let level: Level = new Map([[keyOf(initial), initial]]);
  let earlier = level;
  let end: End | undefined;
  const close = (at: Configuration, ending: End['ending']): void => {
    if (!end || PRECEDENCE[ending.halt] >= PRECEDENCE[end.ending.halt]) end = { at, ending };
  };
  for (let depth = 0, made = 0; ; depth++) {
    const live: [Configuration, readonly Choice[]][] = [];
    for (const at of level.values()) {
      const { choices, ending } = transitions.entry(at.control, configurations.under(at));
      if (ending?.accepts)
        return { halt: 'stop', accepted: true, reason: ending.reason, path: pathTo(at) };
      if (ending) close(at, ending);
      else live.push([at, choices]);
    }
    if (live.length === 0) return rejection(end!);
    const [[first]] = live;
    if (depth === budget.steps) return { halt: 'unknown', accepted: false, path: pathTo(first) };
    if (depth > 0 && sameLevel(level, earlier)) {
      return rejection({ at: first, ending: { halt: 'never', reason: 'loops for ever' } });
    }
    // Brent's method: hold each level against the last one whose depth is a power of two.
    if ((depth & (depth - 1)) === 0) earlier = level;
    level = new Map();
    for (const [at, choices] of live) {
      if (choices.length === 1 && configurations.repeats(at, choices[0])) {
        close(at, { halt: 'never', reason: `repeats line ${choices[0].line} for ever` });
        continue;
      }
      for (const choice of choices) {
        if (++made > limit) return giveUp(pathTo(first));
        const next = configurations.after(at, choice);
        const key = keyOf(next);
        if (next.fell) close(next, OFF_THE_END);
        else if (!level.has(key)) level.set(key, next);
      }
    }
  }
}

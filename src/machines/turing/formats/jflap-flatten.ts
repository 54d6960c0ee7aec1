/**
 * Writes out JFLAP's building blocks and variables. A flat state is a path of blocks down to a
 * plain state, with the symbols that the variables hold.
 */
import type { Diagnostics } from '../../../text/diagnostics';
import { clipped, quoted } from '../../../text/words';
import { type TuringRule, type TuringState, readsKey } from '../description';
import type { Automaton, JflapState } from './jflap-automaton';
import { type Listing, MAX_RULES, refuseSize } from './listing';

type Transition = JflapState['transitions'][number];
type Variables = ReadonlyMap<string, string>;

interface Place {
  readonly path: readonly JflapState[];
  readonly variables: Variables;
}

export interface Overlaps {
  /** Whether two top-level rules that read the same are branches. If not, the first counts. */
  readonly branch: boolean;
  /** Whether a top-level rule that names its symbols goes before one with `~` or `!`. */
  readonly exactFirst: boolean;
}

const isExact = ({ reads }: Transition): boolean => reads.every((read) => typeof read === 'string');

export function flatten(
  top: Automaton,
  overlaps: Overlaps,
  problems: Diagnostics,
): Pick<Listing, 'states' | 'start' | 'rules'> | undefined {
  const serials = new Map<JflapState, number>();
  const serial = (state: JflapState): number =>
    serials.get(state) ?? serials.set(state, serials.size).size - 1;

  /** The state's transitions in the order in which they are tried, branches sharing a group. */
  const grouped = new Map<JflapState, Transition[][]>();
  const groupsOf = (state: JflapState, topLevel: boolean): Transition[][] => {
    if (grouped.has(state)) return grouped.get(state)!;
    const groups = new Map<string, Transition[]>();
    const seen = new Set<string>();
    const ordered = state.transitions.toSorted((a, b) =>
      topLevel && overlaps.exactFirst ? Number(isExact(b)) - Number(isExact(a)) : 0,
    );
    const wildcards: Transition[] = [];
    for (const each of ordered) {
      const key = readsKey(each.reads);
      const whole = JSON.stringify([key, each.writes, each.moves, each.binds, serial(each.to)]);
      if (seen.has(whole) || !seen.add(whole)) continue;
      const rivals = groups.get(key);
      const before = rivals?.[0] ?? wildcards.slice(0, 8).find((wild) => covers(wild, each));
      if (rivals && topLevel && overlaps.branch) rivals.push(each);
      else if (!before) groups.set(key, [each]);
      else {
        const message = `This transition of ${quoted(state.name)} never applies: that on line ${before.line} is tried first.`;
        problems.warning(each, 'shadowed-rule', message, 'Make the two read different symbols.');
      }
      if (!isExact(each)) wildcards.push(each);
    }
    return grouped.set(state, [...groups.values()]).get(state)!;
  };

  const places: Place[] = [];
  const ids = new Map<string, number>();
  /** Entering a block costs no step. A final one at the top accepts without being entered. */
  const enter = (outer: readonly JflapState[], state: JflapState, variables: Variables): number => {
    const path = [...outer, state];
    for (let { body } = state; body && !path[0].final; { body } = body.initial)
      path.push(body.initial);
    const held = path[0].final ? new Map<string, string>() : variables;
    const key = JSON.stringify([path.map(serial), [...held].sort()]);
    if (!ids.has(key)) ids.set(key, places.push({ path, variables: held }) - 1);
    return ids.get(key)!;
  };

  const start = enter([], top.initial, new Map());
  for (const state of top.states) enter([], state, new Map());
  const rules: TuringRule[] = [];
  for (const [from, { path, variables }] of places.entries()) {
    let rank = 0;
    // The innermost state's rules come first, then those that leave each block around it.
    for (let depth = path[0].final ? -1 : path.length - 1; depth >= 0; depth--) {
      for (const group of groupsOf(path[depth], depth === 0)) {
        rank++;
        for (const { reads, writes, moves, line, binds, to } of group) {
          const held = binds ? new Map(variables).set(binds, reads[0] as string) : variables;
          const written = writes.map((write) => (write && held.get(write)) ?? write);
          const next = enter(path.slice(0, depth), to, held);
          if (
            rules.push({ from, reads, writes: written, moves, to: next, rank, line }) > MAX_RULES
          ) {
            refuseSize(problems, MAX_RULES, 'rules, with its blocks and variables written out');
            return undefined;
          }
        }
      }
    }
  }
  return { states: places.map(stateAt), start, rules };
}

/** Whether the first matches wherever the second does. */
function covers({ reads }: Transition, other: Transition): boolean {
  return reads.every((read, tape) => {
    const narrow = other.reads[tape];
    if (typeof read === 'string') return read === narrow;
    if (read.except === undefined) return true;
    return typeof narrow === 'string' ? narrow !== read.except : narrow.except === read.except;
  });
}

function stateAt({ path, variables }: Place): TuringState {
  const held = [...variables].map(([name, symbol]) => ` ${name}=${symbol || '_'}`).join('');
  const name = path.map((state) => clipped(state.name)).join('/') + held;
  const [{ final }] = path;
  return final ? { name, final, accepts: true } : { name, line: path[path.length - 1].line };
}

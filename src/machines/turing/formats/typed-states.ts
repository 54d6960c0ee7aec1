/** The states of a typed program: where it starts, where it ends, and what `*` stands for. */
import type { Diagnostics } from '../../../text/diagnostics';
import { latinLetters } from '../../../text/typography';
import { clipped, quoted } from '../../../text/words';
import type { TuringRule } from '../description';
import type { Course } from '../options';
import {
  type Listing,
  MAX_RULES,
  MAX_TAPES,
  type NamedRule,
  StateNames,
  refuseSize,
} from './listing';
import { declared } from './typed-headers';
import type { Header } from './typed-lines';

export type Style = 'quadruples' | 'quintuples' | 'morphett.info';

export interface TypedProgram {
  readonly style: Style;
  readonly headers: readonly Header[];
  readonly rules: readonly NamedRule[];
}

/** As a rule's state it is every state, and as the next state the same one. */
const ANY_STATE = '*';
const USUAL_START = /^(?:q_?\{?[0₀]\}?|start|init)$/i;

/** State 0 as on morphett.info, else q0 as in the books, else the state of the first rule. */
function usualStart(rules: readonly NamedRule[], style: Style): string {
  const sources = rules.map(({ from }) => from);
  const zero = sources.includes('0') ? '0' : undefined;
  const usual = sources.find((name) => USUAL_START.test(latinLetters(name)));
  const named = style === 'quadruples' ? (usual ?? zero) : (zero ?? usual);
  return named ?? (sources[0] === ANY_STATE ? '0' : sources[0]);
}

/** The name chose the start. The student may have meant the first rule, if no run comes to it. */
function checkStart(start: string, rules: readonly NamedRule[], problems: Diagnostics): void {
  const [first] = rules;
  if (first.from === ANY_STATE) return;
  const targets = new Map<string, string[]>();
  for (const { from, to } of rules) if (!targets.get(from)?.push(to)) targets.set(from, [to]);
  const reached = new Set([start, ANY_STATE]);
  for (const name of reached) for (const to of targets.get(name) ?? []) reached.add(to);
  if (reached.has(first.from)) return;
  const message = `The run starts in state ${quoted(start)}, and never comes to ${quoted(first.from)}.`;
  const hint = `To start there, add the line "start: ${clipped(first.from)}".`;
  problems.warning(first, 'other-start', message, hint);
}

/** A rule for one state beats one for all, and one that names a symbol beats a wildcard. */
function rankOf({ from, reads }: NamedRule): number {
  const wild = reads.map((read) => (typeof read === 'string' ? 0 : 1));
  const count = wild.filter(Boolean).length + (from === ANY_STATE ? MAX_TAPES + 1 : 0);
  return wild.reduce<number>((rank, bit) => rank * 2 + bit, count);
}

/** Marks the states that end the run on entry, and returns their names. */
function markHalting(
  names: StateNames,
  named: readonly string[],
  style: Style,
  problems: Diagnostics,
): Set<string> {
  const halting = new Set(named);
  for (const { name, line } of names.states) {
    const keyword = latinLetters(name);
    const byName =
      style === 'morphett.info'
        ? /^halt/i.test(keyword)
        : line === undefined && /^(?:halt|accept$|reject$)/i.test(keyword);
    if (!byName && !halting.has(name)) continue;
    halting.add(name);
    names.mark(name, { final: true });
    if (line === undefined) continue;
    const message = `The run ends in state ${quoted(name)}, so its rules never apply.`;
    problems.warning({ line }, 'rule-after-halt', message, 'Remove them, or rename the state.');
  }
  return halting;
}

export function linkStates(
  { style, headers, rules: named }: TypedProgram,
  course: Course,
  problems: Diagnostics,
): Pick<Listing, 'states' | 'start' | 'rules'> | undefined {
  const known = new Set(named.flatMap(({ from, to }) => [from, to]));
  const [starts, accepts, rejects, finals] = ['start', 'accept', 'reject', 'final'].map((key) =>
    declared(headers, key, known, problems),
  );
  const startName = starts.at(0) ?? course.start ?? usualStart(named, style);
  if (!known.has(startName) && !known.has(ANY_STATE) && starts.length === 0) {
    const message = `The run starts in state ${quoted(startName)}, which no rule names.`;
    problems.error(named[0], 'unknown-state', message, `Call the first state ${startName}.`);
  }
  if (starts.length === 0 && course.start === undefined) checkStart(startName, named, problems);
  const names = new StateNames();
  const start = names.id(startName);
  for (const { from, line } of named) if (from !== ANY_STATE) names.id(from, line);
  for (const { to } of named) if (to !== ANY_STATE) names.id(to);
  for (const name of accepts.filter((each) => names.has(each))) names.mark(name, { accepts: true });

  const ends = [accepts, rejects, finals, course.accept, course.reject, course.final].flat();
  const halting = markHalting(names, ends, style, problems);
  const running = names.states.map(({ name }) => name).filter((name) => !halting.has(name));
  if (running.length * named.filter(({ from }) => from === ANY_STATE).length > MAX_RULES) {
    refuseSize(problems, MAX_RULES, 'rules, with those for state * written out');
    return undefined;
  }
  const rules = named.flatMap((rule): TuringRule[] => {
    const sources = rule.from === ANY_STATE ? running : halting.has(rule.from) ? [] : [rule.from];
    return sources.map((name) => ({
      ...rule,
      from: names.id(name),
      to: names.id(rule.to === ANY_STATE ? name : rule.to),
      rank: rankOf(rule),
    }));
  });
  return { states: names.states, start, rules };
}

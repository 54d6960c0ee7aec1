/** Quadruples and quintuples, one a line. The text of morphett.info is one kind of quintuples. */
import type { Diagnostics } from '../../../text/diagnostics';
import { suggest } from '../../../text/suggest';
import { latinLetters } from '../../../text/typography';
import { quoted } from '../../../text/words';
import type { TuringRule } from '../description';
import type { Course } from '../options';
import { type DuplicatePolicy, resolveDuplicates } from './duplicates';
import {
  type Listing,
  MAX_RULES,
  MAX_TAPES,
  type NamedRule,
  StateNames,
  isOneSymbol,
  refuseSize,
} from './listing';
import type { PageSettings } from './morphett-save';
import { type Header, type TypedLines, typedLines } from './typed-lines';
import { RuleReader, fieldCount } from './typed-rules';

type Style = 'quadruples' | 'quintuples' | 'morphett.info';

const BLANK_SIGNS = ['_', '□', '␣', '⊔'];
const USUAL_START = /^(?:q_?\{?[0₀]\}?|start|init)$/i;

function styleOf({ headers, rows }: TypedLines, text: string): Style {
  if (fieldCount(rows) === 4) return 'quadruples';
  const fits = headers.length === 0 && rows.every((row) => /^[lr*]$/i.test(row[3]?.text ?? ''));
  const shows =
    /^[ \t]*;/m.test(text) || rows.some((row) => row[0].text === '0' || row[3]?.text === '*');
  return fits && shows ? 'morphett.info' : 'quintuples';
}

/** That simulator has the same five columns, with "." to stay and the states acc and rej. */
function isIrisa({ headers, rows }: TypedLines, course: Course): boolean {
  if (headers.length > 0 || course.accept.includes('acc')) return false;
  const targets = new Set(rows.map((row) => row[4]?.text));
  const marks = [targets.has('acc'), targets.has('rej'), rows.some((row) => row[3]?.text === '.')];
  return marks.filter(Boolean).length >= 2 && rows.some(([state]) => state.text === '0');
}

/** State 0 as on morphett.info, else q0 as in the books, else the state of the first rule. */
function usualStart(rules: readonly NamedRule[], style: Style): string {
  const sources = rules.map(({ from }) => from);
  const zero = sources.includes('0') ? '0' : undefined;
  const usual = sources.find((name) => USUAL_START.test(latinLetters(name)));
  const named = style === 'quadruples' ? (usual ?? zero) : (zero ?? usual);
  return named ?? (sources[0] === '*' ? '0' : sources[0]);
}

/** The states that the headers with this key name. */
function declared(
  headers: readonly Header[],
  key: string,
  known: ReadonlySet<string>,
  problems: Diagnostics,
): string[] {
  return headers
    .filter((header) => header.key === key)
    .flatMap((header) => {
      const names = header.text.replace(/^[{[](.*)[}\]]$/, '$1').match(/[^\s,]+/g) ?? [];
      if (names.length === 0 || (key === 'start' && names.length > 1)) {
        const wanted = key === 'start' ? 'one state' : 'a state';
        problems.error(
          header,
          'bad-header',
          `"${key}:" must name ${wanted}.`,
          `Write "${key}: q1".`,
        );
      }
      for (const name of names.filter((each) => !known.has(each))) {
        const message = `No rule names the state ${quoted(name)}.`;
        // A decider that never rejects may still declare the state, as a template does.
        const severity = key === 'start' ? 'error' : 'warning';
        problems[severity](header, 'unknown-state', message, suggest(name, known));
      }
      return names;
    });
}

function setting(
  headers: readonly Header[],
  key: string,
  valid: (value: string) => boolean,
  example: string,
  problems: Diagnostics,
): string | undefined {
  const header = headers.findLast((each) => each.key === key);
  const value = header?.text.replace(/^(['"])(.+)\1$/, '$2');
  if (header && !valid(value!)) {
    const message = `${quoted(header.text)} is no value for "${key}:".`;
    problems.error(header, 'bad-header', message, `Write "${key}: ${example}".`);
  }
  return value;
}

/** A rule for one state beats one for all, and one that names a symbol beats a wildcard. */
function rankOf({ from, reads }: NamedRule, anyState: string | undefined): number {
  const wild = reads.map((read) => (typeof read === 'string' ? 0 : 1));
  const count = wild.filter(Boolean).length + (from === anyState ? MAX_TAPES + 1 : 0);
  return wild.reduce<number>((rank, bit) => rank * 2 + bit, count);
}

export function readTyped(
  text: string,
  course: Course,
  problems: Diagnostics,
  page?: PageSettings,
): Listing | undefined {
  const typed = typedLines(text);
  const { headers, rows } = typed;
  if (rows.length === 0) {
    const hint = 'Write one rule a line, such as "q0 1 1 R q0".';
    problems.error({ line: 1 }, 'empty-program', 'The file has no rules.', hint);
    return undefined;
  }
  if (isIrisa(typed, course)) {
    const message = 'The file is for the IRISA simulator, which only looks like morphett.info.';
    const hint = 'Write S for the move ".", and add the lines "accept: acc" and "reject: rej".';
    problems.error({ line: 1 }, 'foreign-format', message, hint);
    return undefined;
  }
  const style = page ? 'morphett.info' : styleOf(typed, text);
  const blanks = [
    setting(headers, 'blank', isOneSymbol, 'B', problems),
    style === 'quadruples' ? '*' : undefined,
  ].filter((blank) => blank !== undefined);
  const allBlanks = [...BLANK_SIGNS, ...blanks, ...(course.blank ? [course.blank] : [])];
  const reader = new RuleReader(allBlanks, problems);
  const written = style === 'quadruples' ? reader.quadruples(rows) : reader.quintuples(rows);
  if (problems.failed) return undefined;

  const isAnswer = (value: string): boolean => /^(?:yes|no|true|false)$/i.test(value);
  const branches = setting(headers, 'nondeterministic', isAnswer, 'yes', problems);
  const usual = { quadruples: 'error', quintuples: 'guess', 'morphett.info': 'last-wins' } as const;
  let policy: DuplicatePolicy = page?.branches ? 'branch' : usual[style];
  if (branches !== undefined) policy = /^[yt]/i.test(branches) ? 'branch' : 'error';
  const named = resolveDuplicates(written, policy, problems);

  const anyState = style === 'quadruples' ? undefined : '*';
  const known = new Set(named.flatMap(({ from, to }) => [from, to]));
  const [starts, accepts, rejects, finals] = ['start', 'accept', 'reject', 'final'].map((key) =>
    declared(headers, key, known, problems),
  );
  const startName = starts.at(-1) ?? page?.start ?? course.start ?? usualStart(named, style);
  if (!known.has(startName) && !known.has('*') && starts.length === 0) {
    const message = `The run starts in state ${quoted(startName)}, which no rule names.`;
    problems.error(named[0], 'unknown-state', message, `Call the first state ${startName}.`);
  }
  const names = new StateNames();
  const start = names.id(startName);
  for (const { from, line } of named) if (from !== anyState) names.id(from, line);
  for (const { to } of named) if (to !== anyState) names.id(to);
  for (const name of accepts.filter((each) => names.has(each))) names.mark(name, { accepts: true });

  const halting = new Set(
    [accepts, rejects, finals, course.accept, course.reject, course.final].flat(),
  );
  for (const { name, line } of names.states) {
    const halts = style === 'morphett.info' || line === undefined;
    if (halts && /^halt/i.test(latinLetters(name))) halting.add(name);
    if (line === undefined && /^(?:accept|reject)$/i.test(name) && style !== 'morphett.info')
      halting.add(name);
    if (!halting.has(name)) continue;
    names.mark(name, { final: true });
    if (line === undefined) continue;
    const message = `The run ends in state ${quoted(name)}, so its rules never apply.`;
    problems.warning({ line }, 'rule-after-halt', message, 'Remove them, or rename the state.');
  }
  const running = names.states.map(({ name }) => name).filter((name) => !halting.has(name));
  if (running.length * named.filter(({ from }) => from === anyState).length > MAX_RULES) {
    refuseSize(problems, MAX_RULES, 'rules, with those for state * written out');
    return undefined;
  }
  const rules = named.flatMap((rule): TuringRule[] => {
    const sources = rule.from === anyState ? running : halting.has(rule.from) ? [] : [rule.from];
    return sources.map((name) => ({
      ...rule,
      from: names.id(name),
      to: names.id(rule.to === anyState ? name : rule.to),
      rank: rankOf(rule, anyState),
    }));
  });
  const tapes = named[0].reads.length;
  const wall = page?.oneWay ? ({ side: 'left', bump: 'stay' } as const) : undefined;
  return {
    notation: style,
    wall,
    tapes,
    states: names.states,
    start,
    rules,
    length: named.length,
    blanks,
  };
}

/** Quadruples and quintuples, one a line. The text of morphett.info is one kind of quintuples. */
import type { Diagnostics } from '../../../text/diagnostics';
import type { Course } from '../options';
import { type DuplicatePolicy, resolveDuplicates } from './duplicates';
import { type Listing, isOneSymbol } from './listing';
import type { PageSettings } from './morphett-save';
import { checkHeaders, setting } from './typed-headers';
import { type TypedLines, typedLines } from './typed-lines';
import { RuleReader, fieldCount } from './typed-rules';
import { type Style, linkStates } from './typed-states';

const BLANK_SIGNS = ['_', '□', '␣', '⊔'];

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
  checkHeaders(headers, 'start', problems);
  const style = page ? 'morphett.info' : styleOf(typed, text);
  const blanks = [
    setting(headers, 'blank', isOneSymbol, 'B', problems),
    style === 'quadruples' ? '*' : undefined,
  ].filter((blank) => blank !== undefined);
  const allBlanks = [...BLANK_SIGNS, ...blanks, ...(course.blank ? [course.blank] : [])];
  const reader = new RuleReader(allBlanks, problems);
  const written = style === 'quadruples' ? reader.quadruples(rows) : reader.quintuples(rows);
  if (problems.failed) return undefined;
  for (const at of typed.hidden) {
    const message = 'A semicolon starts a comment, so the rule after it is not run.';
    problems.warning(at, 'instruction-in-comment', message, 'Write one rule a line.');
  }

  const isAnswer = (value: string): boolean => /^(?:yes|no|true|false)$/i.test(value);
  const branches = setting(headers, 'nondeterministic', isAnswer, 'yes', problems);
  const usual = { quadruples: 'error', quintuples: 'guess', 'morphett.info': 'last-wins' } as const;
  let policy: DuplicatePolicy = page?.branches ? 'branch' : usual[style];
  if (branches !== undefined) policy = /^[yt]/i.test(branches) ? 'branch' : 'error';
  const named = resolveDuplicates(written, policy, problems);

  const start = page?.start ?? course.start;
  const linked = linkStates({ style, headers, rules: named }, { ...course, start }, problems);
  const wall = page?.oneWay ? ({ side: 'left', bump: 'stay' } as const) : undefined;
  const tapes = named[0].reads.length;
  return linked && { ...linked, notation: style, tapes, length: named.length, blanks, wall };
}

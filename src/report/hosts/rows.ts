/** A report as the list of tests that every host shows: one row for each exercise. */
import type { Diagnostic } from '../../model/diagnostic';
import type { CheckReport, ExerciseResult, Verdict } from '../../model/result';
import { capitalised, clipped, plural, printable } from '../../text/words';
import { diagnosticLines } from '../diagnostic-text';
import { evidenceText, feedbackLines } from '../text';

const MAX_NAME = 200;
const MAX_FEEDBACK = 20_000;
const CUT = '\n… (cut short)';

/** `name` and `feedback` are printable and well-formed, but not yet escaped for any format. */
export interface Row {
  readonly name: string;
  /** An `error` is no fault of the student's. */
  readonly verdict: Verdict | 'error' | 'skipped';
  readonly score: number;
  readonly maxScore: number;
  readonly feedback: string;
  /** Where to point the reader. */
  readonly file?: string;
  readonly line?: number;
}

/** Lone surrogates and these two non-characters are legal in neither XML nor some hosts' JSON. */
const wellFormed = (text: string): string => text.replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const oneLine = (text: string): string => wellFormed(printable(clipped(text, MAX_NAME)));

/** The text within `limit` characters. */
export function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return limit < CUT.length ? '' : wellFormed(text.slice(0, limit - CUT.length)) + CUT;
}

function resultRow(result: ExerciseResult): Row {
  const { exercise, title, verdict, score, maxScore, solution, counterexample } = result;
  const error = result.diagnostics.find(({ severity }) => severity === 'error');
  const evidence = verdict === 'pass' ? [`${capitalised(evidenceText(result))}.`] : [];
  return {
    name: oneLine(`${exercise}: ${title}`),
    verdict,
    score,
    maxScore,
    feedback: wellFormed([...evidence, ...feedbackLines(result)].join('\n')),
    ...(solution !== null && {
      file: wellFormed(printable(solution)),
      line: counterexample?.line ?? error?.line,
    }),
  };
}

/** The line of the exercise is left out, since it may belong to a hidden part. */
function errorRow(file: string, errors: readonly Diagnostic[]): Row {
  const lines = errors.flatMap((each) => diagnosticLines({ ...each, source: undefined }));
  return {
    name: oneLine(file === '' ? 'Not graded' : `Not graded: ${file}`),
    verdict: 'error',
    score: 0,
    maxScore: 0,
    feedback: wellFormed(lines.join('\n')),
    ...(file !== '' && { file: wellFormed(printable(file)), line: errors[0].line }),
  };
}

/** Errors come first, so that no size limit drops them. */
export function rowsOf({ results, errors = [], skipped = [] }: CheckReport): Row[] {
  const byFile = new Map<string, Diagnostic[]>();
  for (const each of errors) byFile.set(each.file, [...(byFile.get(each.file) ?? []), each]);
  const skippedRow = (id: string): Row => ({
    name: oneLine(id),
    verdict: 'skipped',
    score: 0,
    maxScore: 0,
    feedback: 'This exercise has no solution, by design.',
  });
  return [
    ...[...byFile].map(([file, found]) => errorRow(file, found)),
    ...results.map(resultRow),
    ...skipped.map(skippedRow),
  ].map((row) => ({ ...row, feedback: cut(row.feedback, MAX_FEEDBACK) }));
}

export const isFailure = ({ verdict }: Row): boolean => verdict !== 'pass' && verdict !== 'skipped';

/** A line about the whole submission. It holds no text of any user's. */
export function headline({ results, errors, score, maxScore }: CheckReport): string {
  if (errors)
    return 'Grading did not finish, so this is not your grade. That is no fault of your solutions: tell your instructor.';
  const passed = results.filter(({ verdict }) => verdict === 'pass').length;
  return `${passed} of ${plural(results.length, 'exercise')} passed. Score: ${score}/${maxScore}.`;
}

/** The share of the marks that was earned, from 0 to 1. With no points at stake, it is all or nothing. */
export function share({ results, errors, score, maxScore }: CheckReport): number {
  if (errors) return 0;
  return maxScore > 0
    ? score / maxScore
    : Number(results.every(({ verdict }) => verdict === 'pass'));
}

/** Renders within `maxBytes`: first by cutting the longest feedback, then by dropping the last rows. */
export function fitted(
  rows: readonly Row[],
  maxBytes: number,
  render: (rows: readonly Row[]) => string,
): string {
  for (let width = MAX_FEEDBACK, count = rows.length; ;) {
    const shown = rows.slice(0, count);
    const text = render(shown.map((row) => ({ ...row, feedback: cut(row.feedback, width) })));
    if (count === 0 || new TextEncoder().encode(text).length <= maxBytes) return text;
    if (width > 0) width >>= 1;
    else count >>= 1;
  }
}

export const jsonFile = (data: object): string => `${JSON.stringify(data, undefined, 2)}\n`;

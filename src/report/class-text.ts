/** The instructor's summary of a class, as text. */
import { sumScores } from '../model/result';
import { grouped, plural, printable } from '../text/words';
import type { Concern, ExerciseSummary, Summary } from './class-summary';
import { columns, indented } from './style';

const twoPlaces = (score: number): number => Math.round(score * 100) / 100;

function headline({ students, exercises, maxScore }: Summary): string {
  if (students.length === 0) return 'No students.';
  const scores = students.map(({ score }) => score).sort((a, b) => a - b);
  const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
  const mean = sumScores(scores) / scores.length;
  const counts = `${plural(students.length, 'student')}, ${plural(exercises.length, 'exercise')}.`;
  return `${counts} Mean ${twoPlaces(mean)} and median ${twoPlaces(median)}, out of ${maxScore}.`;
}

function rateLines({ students, exercises }: Summary): string[] {
  const rows = exercises.map(({ exercise, verdicts: { pass, fail, invalid, missing }, proved }) => [
    printable(exercise),
    // Rounding down keeps 100% for a class in which everyone passed.
    `${Math.floor((100 * pass) / students.length)}%`,
    ...[pass, proved, fail, invalid, missing].map(grouped),
  ]);
  const header = ['exercise', 'pass rate', 'pass', '(proved)', 'fail', 'invalid', 'missing'];
  return rows.length === 0 ? [] : columns([header, ...rows], [1, 2, 3, 4, 5, 6]);
}

function failureLines({ exercise, failures }: ExerciseSummary): string[] {
  const lines = failures.flatMap(({ part, hidden, variables, start, message, students }) => {
    const where = part && `${hidden ? 'hidden part' : 'part'} ${part}`;
    const facts = [where, variables, `start ${start}`].filter(Boolean).join('; ');
    return [`${plural(students.length, 'student')}: ${facts}`, `  For ${students[0]}: ${message}`];
  });
  return lines.length === 0 ? [] : [exercise, ...indented(lines)];
}

function concernLine({ student, exercises, message }: Concern): string {
  const which = exercises.length > 1 ? plural(exercises.length, 'exercise') : exercises[0];
  return `${student}, ${which}: ${message}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : [`${title}:`, ...indented(lines.map(printable))];
}

/** `notes` are further things to look at, such as folders that the roster lacks. */
export function summaryText(summary: Summary, notes: readonly string[] = []): string {
  const blocks = [
    [headline(summary)],
    rateLines(summary),
    section('Commonest counterexamples', summary.exercises.flatMap(failureLines)),
    section('Needs a look', [...summary.concerns.map(concernLine), ...notes]),
  ];
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

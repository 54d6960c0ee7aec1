/** GitHub Actions: the log with its annotations, and the job summary. */
import type { CheckReport } from '../../model/result';
import { plural } from '../../text/words';
import { indented } from '../style';
import type { Host } from './host';
import { type Row, cut, fitted, headline, isFailure, rowsOf } from './rows';

const MAX_ANNOTATIONS = 10;
const MAX_MESSAGE = 4096;
export const MAX_SUMMARY_BYTES = 1_048_576;

const inMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const inProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

function annotation({ name, feedback, file, line }: Row): string {
  const properties = Object.entries({ file, line, title: name }).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}=${inProperty(String(value))}`],
  );
  return `::error ${properties.join(',')}::${inMessage(cut(feedback, MAX_MESSAGE))}`;
}

/** Work that was tried comes before work not yet begun, since GitHub shows only the first few. */
function annotations(rows: readonly Row[]): string[] {
  const untried = ({ verdict }: Row): number => Number(verdict === 'missing');
  const failures = rows.filter(isFailure).sort((a, b) => untried(a) - untried(b));
  if (failures.length <= MAX_ANNOTATIONS) return failures.map(annotation);
  const shown = failures.slice(0, MAX_ANNOTATIONS - 1);
  const rest = plural(failures.length - shown.length, 'more exercise');
  return [...shown.map(annotation), `::error::${rest} did not pass. See the job summary.`];
}

function logLines({ name, verdict, score, maxScore, feedback }: Row): string[] {
  return [
    `${verdict.toUpperCase().padEnd(7)} ${name}  ${score}/${maxScore}`,
    ...indented(feedback.split('\n'), '    '),
  ];
}

/** Character references leave Markdown nothing to interpret. */
const inMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>&|~$@#!]|:(?! )/g, (each) => `&#${each.charCodeAt(0)};`);

/** The fence is longer than any run of backticks inside it. */
function codeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${text}\n${fence}`;
}

/** The Markdown to append to the file that GITHUB_STEP_SUMMARY names. */
export function jobSummary(report: CheckReport, maxBytes = MAX_SUMMARY_BYTES): string {
  return fitted(rowsOf(report), maxBytes, (rows) =>
    [
      `## ${headline(report)}`,
      '',
      '| Exercise | Verdict | Score |',
      '| --- | --- | --: |',
      ...rows.map(
        (row) => `| ${inMarkdown(row.name)} | ${row.verdict} | ${row.score}/${row.maxScore} |`,
      ),
      '',
      ...rows
        .filter((row) => (isFailure(row) || row.score < row.maxScore) && row.feedback !== '')
        .map(({ name, feedback }) => `### ${inMarkdown(name)}\n\n${codeBlock(feedback)}\n`),
      '',
    ].join('\n'),
  );
}

export const github: Host = {
  nonZeroMeans: 'failed',
  render(report) {
    const rows = rowsOf(report);
    return [...rows.flatMap(logLines), '', headline(report), ...annotations(rows), ''].join('\n');
  },
};

/** Delivers the result of `check` in each format, also when there is only an error to deliver. */
import { appendFileSync, statSync } from 'node:fs';
import { CommanderError } from 'commander';
import type { Checked } from '../io/check';
import { causeOf } from '../io/files';
import { UsageError } from '../io/usage-error';
import { Mistake } from '../model/diagnostic';
import type { CheckReport } from '../model/result';
import { diagnosticsText } from '../report/diagnostic-text';
import { MAX_SUMMARY_BYTES, jobSummary } from '../report/hosts/github';
import { HOSTS } from '../report/hosts/registry';
import { textReport } from '../report/text';
import { fileError } from '../text/diagnostics';
import { EXIT } from './flags';
import { STDOUT, inform, jsonText, print, styleFor } from './terminal';

export interface Outcome {
  readonly report: CheckReport;
  readonly checked: readonly Checked[];
}

export const CHECK_FORMATS = ['text', 'json', ...HOSTS.keys()];

/** The annotations and the exit status stand without the summary, so losing it is only a warning. */
function appendJobSummary(path: string, report: CheckReport): void {
  try {
    const room = MAX_SUMMARY_BYTES - (statSync(path, { throwIfNoEntry: false })?.size ?? 0);
    const summary = jobSummary(report, room);
    if (Buffer.byteLength(summary) <= room) appendFileSync(path, summary);
    else inform('warning: The job summary is full.\n');
  } catch (error) {
    inform(`warning: The job summary cannot be written: ${causeOf(error)}.\n`);
  }
}

/** Prints the report, and returns `status` as the format's reader needs it. */
export function deliver(format: string, { report, checked }: Outcome, status: number): number {
  const host = HOSTS.get(format);
  if (!host) {
    print(format === 'json' ? jsonText(report) : textReport(report, styleFor(STDOUT)));
    return status;
  }
  // The staff's log gets the lines of the exercises, which the result leaves out.
  inform(diagnosticsText(report.errors?.filter(({ file }) => file !== '') ?? []));
  const { env } = process;
  const points = checked.flatMap(({ suite }) => suite.exercise.parts.map((part) => part.points));
  print(host.render(report, { env, now: new Date().toISOString(), points }));
  if (format === 'github' && env.GITHUB_STEP_SUMMARY)
    appendJobSummary(env.GITHUB_STEP_SUMMARY, report);
  if (host.nonZeroMeans === 'failed') return status;
  return host.nonZeroMeans === 'unfinished' && report.errors ? status : EXIT.passed;
}

/** The report of a check that could not be made. Its one error names no file. */
function abortedReport(error: unknown): CheckReport {
  const problem =
    error instanceof UsageError || error instanceof Mistake
      ? fileError('', 'bad-usage', error.message, error.hint)
      : error instanceof CommanderError
        ? fileError('', 'bad-usage', error.message.replace(/^error: /, '').replaceAll('\n', ' '))
        : fileError('', 'internal-error', 'tapemark itself failed.');
  return { version: 1, seed: '', score: 0, maxScore: 0, results: [], errors: [problem] };
}

/** A program that reads the output gets a result even so. The error is already on standard error. */
export function deliverAborted(format: string, error: unknown, status: number): number {
  if (format === 'text') return status;
  return deliver(format, { report: abortedReport(error), checked: [] }, status);
}

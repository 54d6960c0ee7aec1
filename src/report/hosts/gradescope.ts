/** Gradescope's results.json. */
import type { Host } from './host';
import { headline, isFailure, jsonFile, rowsOf } from './rows';

export const gradescope: Host = {
  nonZeroMeans: 'discard',
  render: (report) =>
    jsonFile({
      score: report.errors ? 0 : report.score,
      output: headline(report),
      // The default for `output` renders HTML.
      output_format: 'text',
      test_output_format: 'text',
      test_name_format: 'text',
      // One hidden test would hide the total too. A hidden part is only a verdict by now.
      visibility: 'visible',
      stdout_visibility: 'hidden',
      tests: rowsOf(report).map((row) => ({
        name: row.name,
        score: row.score,
        max_score: row.maxScore,
        status: isFailure(row) ? 'failed' : 'passed',
        output: row.feedback,
      })),
    }),
};

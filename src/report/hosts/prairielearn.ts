/** The results.json of a PrairieLearn external grader. */
import type { Host } from './host';
import { type Row, fitted, headline, jsonFile, rowsOf, share } from './rows';

const MAX_BYTES = 1_048_576;
/** PrairieLearn shows whole percents, and anything nearer to 1 could round up to full marks. */
const NEARLY_FULL = 0.99;

/** Safe whether or not the host escapes the text, and still readable: `<-` stays as it is. */
const withoutTags = (text: string): string => text.replace(/<(?=[a-z/!?])/gi, '< ');

export const prairielearn: Host = {
  nonZeroMeans: 'discard',
  render(report) {
    const { results, errors } = report;
    const unread = results.filter(({ verdict }) => verdict === 'invalid' || verdict === 'missing');
    // A submission that is not gradable costs the student no attempt.
    const gradable = !errors && (unread.length === 0 || unread.length < results.length);
    const earned = share(report);
    const test = ({ name, score, maxScore, feedback }: Row): object => ({
      name: withoutTags(name),
      points: score,
      max_points: maxScore,
      output: withoutTags(feedback),
    });
    const formatErrors = (rows: readonly Row[]): string[] =>
      rows
        .filter(({ verdict }) => !errors || verdict === 'error')
        .map(({ name, feedback }) => withoutTags(`${name}\n${feedback}`));
    return fitted(rowsOf(report), MAX_BYTES, (rows) =>
      jsonFile({
        gradable,
        score: earned < 1 ? Math.min(earned, NEARLY_FULL) : 1,
        message: headline(report),
        ...(gradable ? { tests: rows.map(test) } : { format_errors: formatErrors(rows) }),
      }),
    );
  },
};

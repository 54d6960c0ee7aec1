/** What Moodle's Virtual Programming Lab reads from the output of `vpl_execution`. */
import type { CheckReport } from '../../model/result';
import type { Host, HostContext } from './host';
import { type Row, headline, rowsOf, share } from './rows';

/** Breaks each of VPL's tags: `Grade :=>>`, `Comment :=>>`, `<|--` and `--|>`. */
function defused(text: string): string {
  return text.replace(/:(?==>>)|<(?=\|--)|(?<=--)\|(?=>)/g, '$& ');
}

/** A line that starts with `-` is a heading, and one that starts with `>` keeps its spacing. */
function comment({ name, verdict, score, maxScore, feedback }: Row): string[] {
  const heading = `-${verdict.toUpperCase()} ${name}  ${score}/${maxScore}`;
  return [heading, ...feedback.split('\n').map((line) => `>${line}`)].map(defused);
}

/** On the activity's scale, or else in points. Rounding never turns lost marks into full marks. */
function grade(report: CheckReport, { env }: HostContext): number {
  const [min, max] = [env.VPL_GRADEMIN || '0', env.VPL_GRADEMAX ?? ''].map(parseFloat);
  const [low, high] = Number.isFinite(max - min) && max > min ? [min, max] : [0, report.maxScore];
  const earned = share(report);
  if (earned === 1) return high;
  const hundredths = Math.round((low + earned * (high - low)) * 100);
  return Math.max(low, Math.min(hundredths, Math.round(high * 100) - 1) / 100);
}

export const vpl: Host = {
  nonZeroMeans: 'discard',
  render: (report, context) =>
    [
      '<|--',
      headline(report),
      ...rowsOf(report).flatMap(comment),
      '--|>',
      // The last such line wins.
      `Grade :=>> ${grade(report, context)}`,
      '',
    ].join('\n'),
};

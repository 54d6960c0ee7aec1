import type { Style } from '../report/style';
import { grouped, plural, printable } from '../text/words';
import { MAX_LENGTH, type ShortestReport } from './result';

const MAX_SHOWN = 12;

function programsText(programs: readonly string[], label: (index: number) => string): string[] {
  const shown = programs
    .slice(0, MAX_SHOWN)
    .map((text, index) => `# ${label(index)}\n${text.trimEnd()}`);
  const more = programs.length - shown.length;
  return more > 0 ? [...shown, `And ${grouped(more)} more: --format json has them all.`] : shown;
}

function foundText({ length, count, distinct, evidence, undecided }: ShortestReport): string[] {
  const proved = evidence.filter((each) => each === 'proved').length;
  const settled = undecided === 0 && proved > 0;
  return [
    `The shortest ${settled ? 'solution has' : 'program found to pass has'} ${plural(length!, 'instruction')}.`,
    `${plural(count, 'listing')}, ${grouped(distinct)} up to renumbering: ` +
      `${grouped(proved)} proved, ${grouped(distinct - proved)} only tested.`,
  ];
}

function boundText({ lowerBound, undecided, length, maxLength }: ShortestReport): string[] {
  const lines: string[] = [];
  if (lowerBound > 1) lines.push(`Every program with fewer than ${lowerBound} instructions fails.`);
  if (undecided > 0)
    lines.push(
      `${plural(undecided, 'program')} undecided: too slow on some case, and wrong on none.`,
    );
  if (length === null && maxLength < MAX_LENGTH)
    lines.push(
      `To search further, give --max-length ${maxLength + 1}. Each length takes several times as long.`,
    );
  return lines;
}

export function shortestText(report: ShortestReport, style: Style): string {
  const { exercise, length, maxLength, programs, evidence, undecidedPrograms } = report;
  const [headline, ...details] =
    length === null
      ? [`No solution was found with up to ${plural(maxLength, 'instruction')}.`]
      : foundText(report);
  const summary = [
    `${style.bold(printable(exercise))}: ${headline}`,
    ...details,
    ...boundText(report),
  ];
  const paragraphs = [
    summary.join('\n'),
    ...programsText(programs, (index) => evidence[index]),
    ...programsText(undecidedPrograms, () => 'undecided'),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

/** What `tapemark verify` prints. */
import { describeBindings } from '../cases/formulas';
import { diagnosticLines } from '../report/diagnostic-text';
import { type Style, columns, indented } from '../report/style';
import { evidenceText, feedbackLines } from '../report/text';
import { grouped, plural, printable } from '../text/words';
import type { Margin, VariantsResult, Verification } from './result';

const SHOWN_SURVIVORS = 5;

function marginText({ part, limit, used, allowed, variables = {} }: Margin): string {
  const at = describeBindings(Object.entries(variables));
  const share = `${grouped(used)} of ${grouped(allowed)}`;
  const text = {
    length: `length ${share}`,
    steps: `${share} steps allowed`,
    budget: `${share} steps in the budget`,
  }[limit];
  return `${part && `${part}: `}${text}${at && `, at ${at}`}`;
}

function variantsText({
  total,
  caught,
  stalled,
  proved,
  unrefuted,
  deepCases,
  survivors,
}: VariantsResult): string {
  const fates = [
    `${grouped(caught)} caught`,
    stalled > 0 && `${grouped(stalled)} stalled`,
    proved > 0 && `${grouped(proved)} proved right`,
    unrefuted > 0 && `${grouped(unrefuted)} with no fault in ${plural(deepCases, 'deeper case')}`,
    `${grouped(survivors.length)} wrong and surviving`,
  ];
  return `${grouped(total)}: ${fates.filter(Boolean).join(', ')}`;
}

function factRows({
  reference,
  margins,
  wrong,
  doingNothing,
  branches,
  variants,
}: Verification): string[][] {
  if (!branches) return [];
  const passes = reference?.verdict === 'pass' && `passes, ${evidenceText(reference)}`;
  const failing = wrong.filter(({ verdict }) => verdict === 'fail').length;
  const idle = { pass: 'passes', fail: 'fails', none: 'not tried' };
  return [
    ['reference', reference ? passes || 'does not pass' : 'none'],
    ...margins.map((margin, at) => [at === 0 ? 'margin' : '', marginText(margin)]),
    ['known wrong', wrong.length === 0 ? 'none' : `${failing} of ${wrong.length} fail`],
    ['doing nothing', idle[doingNothing ?? 'none']],
    ['branches', `${branches.reached} of ${branches.total} reached`],
    ['variants', variants ? variantsText(variants) : 'none tried'],
  ];
}

function problemLines({ reference, diagnostics }: Verification, style: Style): string[] {
  const left = diagnostics
    .filter(({ code }) => code === 'surviving-variant')
    .slice(SHOWN_SURVIVORS);
  return [
    ...diagnostics
      .filter((each) => !left.includes(each))
      .flatMap((each) => [
        ...diagnosticLines(each, style),
        ...(each.code === 'reference-fails' ? indented(feedbackLines(reference!, style)) : []),
      ]),
    ...(left.length > 0 ? [`${plural(left.length, 'more variant')}: see --format json.`] : []),
  ];
}

export function verificationText(verification: Verification, style: Style): string {
  const { verdict, exercise } = verification;
  const label = (verdict === 'pass' ? style.green : style.red)(verdict.toUpperCase().padEnd(7));
  const facts = columns(factRows(verification).map((row) => row.map(printable)));
  const details = indented([...facts, ...problemLines(verification, style)], '    ');
  return `${[`${label} ${printable(exercise)}`, ...details].join('\n')}\n`;
}

export function closingText(verifications: readonly Verification[], style: Style): string {
  const passed = verifications.filter(({ verdict }) => verdict === 'pass').length;
  return `\n${style.bold(`${passed} of ${plural(verifications.length, 'exercise')} verified.`)}\n`;
}

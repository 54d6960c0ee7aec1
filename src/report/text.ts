/** Results as text. Every piece of a user's text passes through `printable`. */
import { describeBindings } from '../cases/formulas';
import { NOT_STARTED } from '../judge/starter';
import { MISSING_SOLUTION } from '../model/diagnostic';
import type {
  CheckReport,
  Counterexample,
  ExerciseResult,
  PartResult,
  TraceStep,
} from '../model/result';
import { clipped, grouped, plural, printable } from '../text/words';
import { diagnosticLines } from './diagnostic-text';
import { PLAIN, type Style, columns, indented } from './style';

export function traceLines(steps: readonly TraceStep[], style: Style = PLAIN): string[] {
  const rows = steps.map(({ step, line, state, action }) => [
    grouped(step),
    String(line ?? ''),
    printable(state),
    printable(action),
  ]);
  const [header, ...body] = columns([['step', 'line', 'before', 'action'], ...rows], [0, 1]);
  return [style.dim(header), ...body];
}

/** "Smallest failing case: n = 1". */
export function caseHeading({ variables, smallest }: Counterexample): string {
  const values = describeBindings(Object.entries(variables));
  return printable(
    `${smallest ? 'Smallest failing case' : 'Failing case, shrunk'}${values && `: ${values}`}`,
  );
}

export function counterexampleLines(
  found: Counterexample,
  file: string,
  style: Style = PLAIN,
): string[] {
  const { states, halt, steps, line, instruction, lastSteps } = found;
  const halted = halt === 'stop' || halt === 'crash';
  const facts = [
    ['start', states.start],
    ['expected', found.expected],
    [halted ? 'end' : `step ${grouped(steps)}`, states.end],
    ...(states.wanted === undefined ? [] : [['should be', states.wanted]]),
    ...(instruction ? [[`line ${line}`, `${instruction}   (${file}:${line})`]] : []),
  ];
  return [
    caseHeading(found),
    style.bold(printable(found.message)),
    ...indented(columns(facts.map((fact) => fact.map(printable)))),
    ...(lastSteps.length > 0
      ? [halted ? 'Last steps:' : 'Some steps:', ...indented(traceLines(lastSteps, style))]
      : []),
    `Replay: ${printable(found.replay.length > 5000 ? clipped(found.replay, 200) + ' (in full with --format json)' : found.replay)}`,
  ];
}

/** What a pass rests on. It claims no more than was shown. */
export function evidenceText({
  evidence,
  cases,
  assumed,
  undecided,
}: PartResult | ExerciseResult): string {
  if (evidence === 'proved') return 'proved for every input';
  const doubts = [
    assumed > 0 && `${grouped(assumed)} assumed not to stop`,
    undecided > 0 && `${grouped(undecided)} undecided`,
  ];
  const notes = doubts.filter(Boolean).join(', ');
  return cases === 0 ? 'passed' : `tested on ${plural(cases, 'case')}${notes && ` (${notes})`}`;
}

function partLines(part: PartResult, file: string, style: Style): string[] {
  const details = part.counterexample ? counterexampleLines(part.counterexample, file, style) : [];
  if (part.name === '') return details;
  const passed = part.verdict === 'pass';
  const note = part.hidden && part.cases === 0 ? 'hidden' : passed ? evidenceText(part) : '';
  const verdict = passed ? style.green('pass') : style.red('fail');
  return [
    `${verdict} ${printable(part.name)}  ${part.score}/${part.maxScore}  ${style.dim(note)}`.trimEnd(),
    ...indented(details),
  ];
}

export function withheldText(points: number): string {
  return `Not checked here: hidden parts worth ${points} ${points === 1 ? 'point' : 'points'}, which your instructor checks.`;
}

/** All that a student is told about one exercise, below its headline. */
export function feedbackLines(result: ExerciseResult, style: Style = PLAIN): string[] {
  const [first] = result.diagnostics;
  if (first?.code === NOT_STARTED)
    return [
      printable(`Not started: ${result.solution} has only comments. Write your program there.`),
    ];
  if (first?.code === MISSING_SOLUTION)
    return [printable(`There is no solution file ${first.file}. ${first.hint}`)];
  return [
    ...result.diagnostics.flatMap((each) => diagnosticLines(each, style)),
    ...result.parts.flatMap((part) => partLines(part, result.solution ?? '', style)),
    ...(result.withheld && result.parts.length > 0 ? [withheldText(result.withheld)] : []),
    ...(result.hint === undefined ? [] : `Hint: ${result.hint.trim()}`.split('\n').map(printable)),
  ];
}

function lengthText({ length, best }: ExerciseResult): string {
  if (length === undefined || best === undefined) return '';
  const rank =
    length > best
      ? `best known ${best}`
      : length === best
        ? 'the best known'
        : `shorter than the best known, ${best}`;
  return `; length ${length}, ${rank}`;
}

export function resultLines(result: ExerciseResult, style: Style = PLAIN, idWidth = 0): string[] {
  const passed = result.verdict === 'pass';
  const verdict = (passed ? style.green : style.red)(result.verdict.toUpperCase().padEnd(7));
  const note = passed ? evidenceText(result) + lengthText(result) : printable(result.title);
  const feedback = indented(feedbackLines(result, style), '    ');
  const headline = `${verdict} ${printable(result.exercise).padEnd(idWidth)}  ${result.score}/${result.maxScore}  ${style.dim(note)}`;
  return [headline, ...feedback, ...(feedback.length > 2 ? [''] : [])];
}

export function textReport(
  { results, errors = [], skipped = [], score, maxScore }: CheckReport,
  style: Style = PLAIN,
): string {
  const idWidth = Math.min(
    40,
    results.reduce((width, { exercise }) => Math.max(width, exercise.length), 0),
  );
  const passed = results.filter(({ verdict }) => verdict === 'pass').length;
  const lines = [
    ...results.flatMap((result) => resultLines(result, style, idWidth)),
    ...skipped.map(
      (id) =>
        `${style.yellow('SKIPPED')} ${printable(id).padEnd(idWidth)}  ${style.dim('has no solution, by design')}`,
    ),
    ...errors.flatMap((each) => diagnosticLines(each, style)),
  ];
  const summary = [
    ...(results.length > 0
      ? [`${passed} of ${plural(results.length, 'exercise')} passed. Score: ${score}/${maxScore}.`]
      : []),
    ...(errors.length > 0
      ? [`${plural(errors.length, 'mistake')} in the exercises. That is no fault of a solution.`]
      : []),
  ];
  return `${lines.join('\n').trimEnd()}\n\n${style.bold(summary.join(' '))}\n`.trimStart();
}

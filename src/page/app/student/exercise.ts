/** One exercise: its statement, its verdict, and the solution in a player. */
import { NOT_STARTED } from '../../../judge/starter';
import type { ExerciseResult, PartResult } from '../../../model/result';
import { evidenceText, withheldText } from '../../../report/text';
import { capitalised, plural } from '../../../text/words';
import type { PageExercise, Work } from '../../data';
import { markdown } from '../../markdown';
import { type Child, fromMarkup, h } from '../dom';
import { badge, sign } from '../icons';
import { machineText, openProgram } from '../open-program';
import { player } from '../player/player';
import { type Route, linkTo } from '../route';
import { diagnosticList } from './diagnostics';
import { failureCard } from './failure';

const TOO_LONG = 'This program is too long to be kept in the class page, so it has no replay here.';

const prose = (text: string): Child => markdown(text).map((block) => fromMarkup(block));

function passText(result: ExerciseResult): string {
  const { length, best, parts } = result;
  const known = best === undefined ? '' : `; the shortest known solution has length ${best}`;
  const proof = parts.length === 1 ? parts[0].proof : undefined;
  const evidence = capitalised(evidenceText(result));
  const basis = proof?.startsWith(evidence) ? proof : `${evidence}. ${proof ?? ''}`.trimEnd();
  return `${basis} The program has length ${length}${known}.`;
}

function partList(
  { exercise, parts }: ExerciseResult,
  shown: PartResult | undefined,
  { student }: Route,
): HTMLElement {
  const items = parts.map((part) => {
    const { name, hidden, verdict, cases, counterexample } = part;
    const notes = [
      hidden && 'hidden',
      verdict === 'pass' && cases > 0 && evidenceText(part),
      part === shown && 'shown below',
    ];
    return h(
      'li',
      {},
      sign(verdict),
      h('b', {}, name),
      `${part.score}/${part.maxScore}`,
      h('span', { class: 'note' }, notes.filter(Boolean).join(' · ')),
      counterexample &&
        part !== shown &&
        h('a', { href: linkTo({ student, exercise, part: name }) }, 'Replay its failing case'),
    );
  });
  return h('ul', { class: 'parts', 'aria-label': 'Parts' }, items);
}

function solutionView(
  exercise: PageExercise,
  { result, program }: Work,
  failed: PartResult | undefined,
  signal: AbortSignal,
): Child {
  if (program === undefined) return result.parts.length > 0 && h('p', { class: 'note' }, TOO_LONG);
  const failure = failed?.counterexample;
  const input = failure?.input ?? exercise.example ?? {};
  return player(openProgram(exercise, result.solution!, program), { input, failure }, signal);
}

export function exerciseView(
  exercise: PageExercise,
  work: Work,
  route: Route,
  signal: AbortSignal,
): HTMLElement {
  const { id, title, statement, source } = exercise;
  const { result } = work;
  const { verdict, score, maxScore, solution, parts, diagnostics, hint, withheld } = result;
  const failures = parts.filter(({ counterexample }) => counterexample);
  const failed = failures.find(({ name }) => name === route.part) ?? failures.at(0);
  const facts = [`${score}/${plural(maxScore, 'point')}`, machineText(exercise), solution ?? id];
  return h(
    'article',
    {},
    h(
      'div',
      { class: 'row title' },
      h('h2', { tabindex: -1, 'data-arrival': '' }, title),
      badge(verdict),
    ),
    h('p', { class: 'note' }, facts.join(' · ')),
    h(
      'div',
      { class: 'prose' },
      statement && prose(statement),
      source && h('p', { class: 'note' }, `Source: ${source}`),
    ),
    verdict === 'pass' && h('p', { class: 'card success' }, passText(result)),
    parts.some(({ name }) => name !== '') && partList(result, failed, route),
    !!withheld && parts.length > 0 && h('p', { class: 'note' }, withheldText(withheld)),
    diagnostics[0]?.code === NOT_STARTED
      ? h('p', { class: 'card' }, `Not started. Write your program in ${solution}.`)
      : diagnostics.length > 0 && diagnosticList(diagnostics),
    failed && failureCard(failed, failed.counterexample!),
    hint && h('div', { class: 'prose hint' }, prose(`**Hint:** ${hint}`)),
    solutionView(exercise, work, failed, signal),
  );
}

/** One student's exercises: the list of them, and the one that is chosen. */
import { sumScores } from '../../../model/result';
import { plural } from '../../../text/words';
import type { StudentData, Work } from '../../data';
import { banner } from '../banner';
import { type Child, h, reveal } from '../dom';
import { sign } from '../icons';
import { type Route, type Screen, linkTo } from '../route';

import { exerciseView } from './exercise';

/** From this width on, the style sheet puts the list beside the exercise. */
const WIDE = '(min-width: 960px)';

function chosenWork(work: readonly Work[], { exercise }: Route): Work | undefined {
  return (
    work.find(({ result }) => result.exercise === exercise) ??
    work.find(({ result }) => result.verdict === 'fail') ??
    work.find(({ result }) => result.verdict === 'invalid') ??
    work.find(({ result }) => result.verdict === 'pass') ??
    work[0]
  );
}

function navigation(
  work: readonly Work[],
  chosen: Work,
  { student }: Route,
  signal: AbortSignal,
): HTMLElement {
  const links = work.map(({ result }) =>
    h(
      'a',
      {
        href: linkTo({ student, exercise: result.exercise }),
        'aria-current': result === chosen.result && 'page',
      },
      sign(result.verdict),
      h('span', { class: 'name' }, result.title, h('small', {}, result.exercise)),
      h('span', { class: 'note' }, `${result.score}/${result.maxScore}`),
    ),
  );
  const list = h(
    'ul',
    {},
    links.map((link) => h('li', {}, link)),
  );
  const wide = matchMedia(WIDE);
  const folder = h(
    'details',
    { open: wide.matches },
    h('summary', {}, `All ${work.length} exercises`),
    list,
  );
  wide.addEventListener('change', () => (folder.open = wide.matches), { signal });
  requestAnimationFrame(() => reveal(list, links[work.indexOf(chosen)]));
  return h('nav', { class: 'exercises', 'aria-label': 'Exercises' }, folder);
}

function brokenNotice(files: readonly string[]): HTMLElement {
  return h(
    'section',
    { class: 'card notice warning' },
    h('p', {}, h('b', {}, 'Not checked, because of a mistake in the exercise: '), files.join(', ')),
    h(
      'p',
      { class: 'note' },
      'That is no fault of a solution. The output of tapemark check has the details.',
    ),
  );
}

/** `actions` go into the banner. */
export function studentScreen(
  data: StudentData,
  route: Route,
  signal: AbortSignal,
  actions?: Child,
): Screen {
  const { student = 'Results', exercises, work, broken } = data;
  const total = (key: 'score' | 'maxScore'): number =>
    sumScores(work.map(({ result }) => result[key]));
  const passed = work.filter(({ result }) => result.verdict === 'pass').length;
  const facts = `${passed} of ${plural(work.length, 'exercise')} passed · score ${total('score')}/${total('maxScore')}`;
  const chosen = chosenWork(work, route);
  const exercise = exercises.find(({ id }) => id === chosen?.result.exercise);
  const main = h(
    'main',
    {},
    broken && brokenNotice(broken),
    chosen && exercise && exerciseView(exercise, chosen, route, signal),
  );
  const list = chosen && work.length > 1 && navigation(work, chosen, route, signal);
  return {
    title: chosen ? `${chosen.result.title} · ${student}` : student,
    content: [banner(student, facts, actions), h('div', { class: 'columns' }, list, main)],
  };
}

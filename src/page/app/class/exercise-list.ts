/** For each exercise: how many passed, and the cases that most programs fail on. */
import type { Verdict } from '../../../model/result';
import type { CommonFailure, ExerciseSummary, Summary } from '../../../report/class-summary';
import { grouped, plural } from '../../../text/words';
import { fill, h } from '../dom';
import { VERDICT_WORDS } from '../icons';
import { linkTo } from '../route';

/** Rounding down keeps 100% for an exercise that everyone passed. */
export function passRate({ verdicts }: ExerciseSummary, students: number): string {
  return `${Math.floor((100 * verdicts.pass) / Math.max(1, students))}%`;
}

function failureItem(exercise: string, failure: CommonFailure): HTMLElement {
  const { part, hidden, variables, start, message, students } = failure;
  const about = [variables, part, hidden && 'hidden'].filter(Boolean).join(' · ');
  const links = h('ul', { class: 'names' });
  const item = h(
    'details',
    {},
    h(
      'summary',
      {},
      h('b', {}, plural(students.length, 'student')),
      ' ',
      h('code', {}, start),
      ' ',
      h('span', { class: 'note' }, about),
    ),
    h('p', { class: 'note' }, `For ${students[0]}: ${message}`),
    links,
  );
  const link = (student: string): HTMLElement =>
    h('li', {}, h('a', { href: linkTo({ student, exercise, part: part || undefined }) }, student));
  item.addEventListener('toggle', () => fill(links, students.map(link)), { once: true });
  return item;
}

function exerciseItem(summary: ExerciseSummary, students: number): HTMLElement {
  const { exercise, title, verdicts, proved, failures } = summary;
  const counts = (Object.entries(verdicts) as [Verdict, number][])
    .filter(([, count]) => count > 0)
    .map(([verdict, count]) => {
      const note = verdict === 'pass' && proved > 0 ? ` (${grouped(proved)} proved)` : '';
      return `${grouped(count)} ${VERDICT_WORDS[verdict].toLowerCase()}${note}`;
    });
  const bar = h('span');
  bar.style.width = passRate(summary, students);
  return h(
    'li',
    {},
    h('div', {}, h('h2', {}, title), h('p', { class: 'note' }, exercise)),
    h(
      'div',
      {},
      h(
        'div',
        { class: 'rate' },
        h('b', {}, passRate(summary, students)),
        h('span', { class: 'bar' }, bar),
      ),
      h('p', { class: 'note' }, counts.join(' · ')),
    ),
    h(
      'div',
      {},
      failures.length > 0 && h('h3', {}, 'Commonest counterexamples'),
      failures.map((failure) => failureItem(exercise, failure)),
    ),
  );
}

export function exerciseList({ exercises, students }: Summary): HTMLElement {
  return h(
    'ul',
    { class: 'card rates' },
    exercises.map((each) => exerciseItem(each, students.length)),
  );
}

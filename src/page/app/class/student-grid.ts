/** Students by exercises. One page of rows is in the document at a time, whatever the size of the class. */
import type { Verdict } from '../../../model/result';
import type { StudentRow, Summary } from '../../../report/class-summary';
import { clipped, grouped } from '../../../text/words';
import { type Child, button, fill, h, setAttributes } from '../dom';
import { VERDICT_WORDS, icon, sign } from '../icons';
import { legend } from '../player/view';
import { linkTo } from '../route';
import { passRate } from './exercise-list';
import { moveByArrows } from './grid-keys';

const PAGE_ROWS = 100;
/** Among equal scores, those that have a replay come first. */
const VERDICT_ORDER: readonly Verdict[] = ['fail', 'invalid', 'missing', 'pass'];

type Order = (a: StudentRow, b: StudentRow) => number;

const collator = new Intl.Collator(undefined, { numeric: true });
const byName: Order = (a, b) => collator.compare(a.student, b.student);
const byScore: Order = (a, b) => a.score - b.score;

function byExercise(at: number): Order {
  return ({ cells: { [at]: a } }, { cells: { [at]: b } }) =>
    a.score - b.score || VERDICT_ORDER.indexOf(a.verdict) - VERDICT_ORDER.indexOf(b.verdict);
}

/** The folder that all the ids start with, if any: the headers do without it. */
function sharedFolder({ exercises }: Summary): string {
  const folder = exercises.at(0)?.exercise.replace(/[^/]*$/, '') ?? '';
  return exercises.every(({ exercise }) => exercise.startsWith(folder)) ? folder : '';
}

function tableRow({ student, score, cells }: StudentRow, { exercises }: Summary): HTMLElement {
  const link = (content: string): HTMLElement =>
    h('a', { href: linkTo({ student }), tabindex: -1 }, content);
  const results = cells.map(({ verdict, score: earned }, at) => {
    const { exercise, maxScore } = exercises[at];
    const label = `${exercise}: ${VERDICT_WORDS[verdict]}, ${earned}/${maxScore}`;
    const attributes = { href: linkTo({ student, exercise }), class: verdict, tabindex: -1 };
    const partial = verdict !== 'pass' && earned > 0;
    return h(
      'td',
      {},
      h(
        'a',
        { ...attributes, title: label, 'aria-label': label },
        partial ? String(earned) : icon(verdict),
      ),
    );
  });
  return h(
    'tr',
    {},
    h('th', { scope: 'row', title: student }, link(student)),
    h('td', { class: 'score' }, link(String(score))),
    results,
  );
}

export function studentGrid(summary: Summary): HTMLElement {
  const { students, exercises, maxScore } = summary;
  const search = h('input', {
    type: 'search',
    placeholder: 'Find a student',
    'aria-label': 'Find a student',
  });
  const body = h('tbody');
  const range = h('span', { class: 'note', role: 'status' });
  let [order, direction, page] = [byName, 1, 0];

  const show = (wanted: number): void => {
    const sought = search.value.trim().toLowerCase();
    const rows = students
      .filter(({ student }) => student.toLowerCase().includes(sought))
      .sort((a, b) => direction * order(a, b) || byName(a, b));
    const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);
    page = Math.max(0, Math.min(wanted, lastPage));
    const from = page * PAGE_ROWS;
    const shown = rows.slice(from, from + PAGE_ROWS);
    fill(
      body,
      shown.map((row) => tableRow(row, summary)),
    );
    const span = `${grouped(from + 1)} to ${grouped(from + shown.length)} of ${grouped(rows.length)}`;
    fill(range, rows.length > 0 ? span : 'No such student');
    setAttributes(previous, { 'aria-disabled': page === 0 });
    setAttributes(next, { 'aria-disabled': page === lastPage });
    for (const { header, order: own } of columns)
      setAttributes(header, {
        'aria-sort': own === order && (direction > 0 ? 'ascending' : 'descending'),
      });
    if (!table.querySelector('[tabindex="0"]')) table.querySelector('button')!.tabIndex = 0;
    box.scrollTop = 0;
  };

  const column = (
    own: Order,
    content: Child,
    title?: string,
  ): { header: HTMLElement; order: Order } => {
    const sort = (): void => {
      [order, direction] = [own, own === order ? -direction : 1];
      show(0);
    };
    return {
      header: h('th', { scope: 'col', title }, button(content, sort, { tabindex: -1 })),
      order: own,
    };
  };
  const folder = sharedFolder(summary);
  const columns = [
    column(byName, 'Student'),
    column(byScore, ['Score', h('small', {}, `of ${maxScore}`)]),
    ...exercises.map((each, at) => {
      const name = h('span', { class: 'turned' }, clipped(each.exercise.slice(folder.length), 26));
      return column(
        byExercise(at),
        [name, h('small', {}, passRate(each, students.length))],
        each.title,
      );
    }),
  ];
  const head = h(
    'thead',
    {},
    h(
      'tr',
      {},
      columns.map(({ header }) => header),
    ),
  );
  const table = h(
    'table',
    { 'aria-label': 'Students by exercises. The arrow keys move between cells.' },
    head,
    body,
  );
  const box = h('div', { class: 'grid' }, table);
  const previous = button(icon('back'), () => show(page - 1), { 'aria-label': 'Previous page' });
  const next = button(icon('forward'), () => show(page + 1), { 'aria-label': 'Next page' });
  moveByArrows(table);
  search.addEventListener('input', () => show(0));
  show(0);

  const verdicts = Object.entries(VERDICT_WORDS) as [Verdict, string][];
  return h(
    'section',
    {},
    h(
      'div',
      { class: 'row toolbar' },
      search,
      h('span', { class: 'row' }, range, students.length > PAGE_ROWS && [previous, next]),
    ),
    box,
    legend([
      ...verdicts.map(([verdict, word]) => [sign(verdict), word] as const),
      [undefined, 'A number is partial credit. A heading shows its pass rate, and sorts the rows.'],
    ]),
  );
}

/** The instructor's page: the grid, the exercises, or one student. */
import type { Concern, Summary } from '../../../report/class-summary';
import { plural } from '../../../text/words';
import type { ClassData } from '../../data';
import { banner } from '../banner';
import { button, h } from '../dom';
import { type Router, linkTo } from '../route';
import { studentScreen } from '../student/screen';
import { exerciseList } from './exercise-list';
import { studentGrid } from './student-grid';
import { saveStudentPage, storedWork } from './stored-work';

function classFacts({ students, exercises, maxScore }: Summary): string {
  const mean = students.reduce((sum, { score }) => sum + score, 0) / Math.max(1, students.length);
  const counts = `${plural(students.length, 'student')} · ${plural(exercises.length, 'exercise')}`;
  return `${counts} · mean score ${Number(mean.toFixed(1))}/${maxScore}`;
}

function concernList(concerns: readonly Concern[]): HTMLElement {
  const items = concerns.map(({ student, exercises, message }) => {
    const link = h('a', { href: linkTo({ student, exercise: exercises[0] }) }, student);
    return h('li', {}, link, ` (${plural(exercises.length, 'exercise')}): ${message}`);
  });
  const summary = `${plural(concerns.length, 'problem')} with files that were not read as programs`;
  return h('details', { class: 'card concerns' }, h('summary', {}, summary), h('ul', {}, items));
}

export function classRouter(data: ClassData): Router {
  const { summary } = data;
  // Made once, so that the order, the filter and the open lists outlast a visit to a student.
  const views = { students: studentGrid(summary), exercises: exerciseList(summary) };
  let view: keyof typeof views = 'students';

  return async (route, signal) => {
    const row = summary.students.findIndex(({ student }) => student === route.student);
    if (row >= 0) {
      const work = await storedWork(data, row);
      return studentScreen(work, route, signal, [
        h('a', { class: 'button', href: linkTo({ view }) }, 'Back to the class'),
        button("Save this student's page", () => saveStudentPage(work), {
          title: 'A page to hand to this student, with nothing of hidden parts but their verdicts',
        }),
      ]);
    }
    view = route.view === 'exercises' ? 'exercises' : 'students';
    const tab = (name: typeof view, label: string): HTMLElement => {
      const chosen = name === view && { 'aria-current': 'page', 'data-arrival': '' };
      return h('a', { href: linkTo({ view: name }), ...chosen }, label);
    };
    const tabs = [tab('students', 'Students'), tab('exercises', 'Exercises')];
    const main = h(
      'main',
      {},
      h('nav', { class: 'tabs', 'aria-label': 'Views' }, tabs),
      summary.concerns.length > 0 && concernList(summary.concerns),
      views[view],
      h(
        'p',
        { class: 'note' },
        "For the instructor only: this file holds every student's programs and the hidden parts.",
      ),
    );
    return { title: 'Class', content: [banner('Class', classFacts(summary)), main] };
  };
}

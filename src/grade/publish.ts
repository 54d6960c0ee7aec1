/** Writes the reports of a class. A whole run and merged shards both end here, so their bytes agree. */
import { classPage, studentPage } from '../io/pages';
import { forStudent } from '../judge/judge';
import { sumScores } from '../model/result';
import { type Gradebook, gradesCsv } from '../report/class-csv';
import { ClassTally, type StudentGrade } from '../report/class-summary';
import { summaryText } from '../report/class-text';
import { textReport } from '../report/text';
import { digest } from './digest';
import type { GradedStudent } from './judge-class';
import type { RunHeader } from './shards';
import type { Stage } from './stage';

export interface PublishOptions extends Gradebook {
  readonly studentPages?: boolean;
}

/** A folder's name can use up the 255 bytes that a file's name may have. */
function feedbackPath(student: string, extension: string): string {
  const shortened = (): string => `${[...student].slice(0, 50).join('')}-${digest(student)}`;
  return `feedback/${Buffer.byteLength(student) > 250 ? shortened() : student}.${extension}`;
}

function gradeOf({ student, results }: GradedStudent): StudentGrade {
  return {
    student,
    score: sumScores(results.map(({ score }) => score)),
    maxScore: sumScores(results.map(({ maxScore }) => maxScore)),
    results: [...results],
  };
}

/** No report is given the seed, so none can reveal it. */
function feedbackText({ score, maxScore, results }: StudentGrade): string {
  return textReport({ version: 1, seed: '', score, maxScore, results: results.map(forStudent) });
}

/** Takes the students in order, one at a time. Returns the text of the summary. */
export function publish(
  stage: Stage,
  { exercises, notes }: RunHeader,
  students: Iterable<GradedStudent>,
  options: PublishOptions,
): string {
  const tally = new ClassTally();
  const troubles: string[] = [];
  function* reported(): Generator<GradedStudent> {
    let separator = '';
    stage.write('grades.json', '{"version":1,"students":[');
    for (const graded of students) {
      const grade = gradeOf(graded);
      tally.add(grade);
      troubles.push(...graded.troubles.map((trouble) => `${grade.student}, ${trouble}`));
      stage.write('grades.json', `${separator}\n${JSON.stringify(grade)}`);
      separator = ',';
      stage.write(feedbackPath(grade.student, 'txt'), feedbackText(grade));
      if (options.studentPages)
        stage.write(feedbackPath(grade.student, 'html'), studentPage(exercises, graded));
      yield graded;
    }
    stage.write('grades.json', '\n]}\n');
  }
  stage.write('class.html', classPage(exercises, reported()));
  const summary = tally.summary();
  const text = summaryText(summary, [...troubles, ...notes, ...(options.roster?.notes ?? [])]);
  stage.write(
    'grades.csv',
    gradesCsv(
      exercises.map(({ id }) => id),
      summary,
      options,
    ),
  );
  stage.write('summary.txt', text);
  return text;
}

/** `grades.csv`: a plain table, or the rows of a roster in the form that Moodle or Canvas imports. */
import { stringify } from 'csv-stringify/sync';
import type { StudentRow, Summary } from './class-summary';

export interface Roster {
  /** Canvas takes each column after the student's own for an assignment, and has a row of maxima. */
  readonly canvas: boolean;
  readonly header: readonly string[];
  /** Each person's cells, and the folder that they handed in, if any. */
  readonly rows: readonly { readonly cells: readonly string[]; readonly student?: string }[];
  /** Who could not be matched. */
  readonly notes: readonly string[];
}

export interface Gradebook {
  readonly roster?: Roster;
  /** The heading of a single column of totals, in place of a column for each exercise. */
  readonly assignment?: string;
}

interface Column {
  readonly heading: string;
  readonly max: number;
  score(row: StudentRow): number;
}

/** A spreadsheet reads a cell as a formula even after spaces, and with full-width signs. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

const asText = (cell: string): string => (FORMULA.test(cell) ? `'${cell}` : cell);

function scoreColumns(ids: readonly string[], summary: Summary, book: Gradebook): Column[] {
  const max = summary.maxScore;
  const total = (heading: string): Column => ({ heading, max, score: ({ score }) => score });
  if (book.assignment !== undefined) return [total(book.assignment)];
  const each = ids.map((heading, at): Column => ({
    heading,
    max: summary.exercises[at]?.maxScore,
    score: ({ cells }) => cells[at].score,
  }));
  if (book.roster?.canvas) return each;
  return [
    ...each,
    total('score'),
    ...(book.roster ? [] : [{ ...total('maxScore'), score: () => max }]),
  ];
}

export function gradesCsv(ids: readonly string[], summary: Summary, book: Gradebook): string {
  const { canvas, header, rows } = book.roster ?? {
    canvas: false,
    header: ['student'],
    rows: summary.students.map(({ student }) => ({ cells: [student], student })),
  };
  const columns = scoreColumns(ids, summary, book);
  const headings = columns.map(({ heading }) => heading);
  // A roster that was exported after an earlier import has our columns already.
  const own = (cells: readonly string[]): string[] =>
    header.flatMap((heading, at) =>
      book.roster && !canvas && headings.includes(heading) ? [] : [asText(cells[at] ?? '')],
    );
  const graded = new Map(summary.students.map((row) => [row.student, row]));
  const scores = (row?: StudentRow): (number | '')[] =>
    columns.map((column) => (row ? column.score(row) : ''));
  const records = [
    [...own(header), ...headings.map(asText)],
    ...(canvas ? [[...own(['Points Possible']), ...columns.map(({ max }) => max)]] : []),
    ...rows.map(({ cells, student }) => [...own(cells), ...scores(graded.get(student ?? ''))]),
  ];
  // Some spreadsheets also split at a semicolon or a tab, and a formula could start there.
  return stringify(records, { quoted_match: /[;\t\r]/ });
}

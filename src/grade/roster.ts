/** Reads a roster, and matches its rows with the folders of a class. */
import { parse } from 'csv-parse/sync';
import { readSource } from '../io/files';
import { UsageError } from '../io/usage-error';
import type { Roster } from '../report/class-csv';
import { type TextFile, readText } from '../text/read-text';
import { listed, plural, quoted } from '../text/words';

/** The heading of the column that names each person's folder. */
const FOLDER = 'folder';
const DELIMITERS = [',', ';', '\t'];
const ADD_FOLDER = `Add a column "${FOLDER}" with the name of each person's folder.`;

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const folded = (text = ''): string => text.trim().normalize('NFC').toLowerCase();
const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

function rowsOf(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  parse(text, {
    delimiter,
    relax_column_count: true,
    trim: true,
    on_record: (cells: string[], { lines }) => void rows.push({ cells, line: lines }),
  });
  return rows.filter((row) => filled(row) > 0 && !/^sep=/i.test(row.cells[0]));
}

function readFile(path: string): TextFile {
  const source = readSource(path);
  const file = 'bytes' in source ? readText(source) : { refusal: source };
  if ('refusal' in file)
    throw new UsageError(`${path}: ${file.refusal.message}`, 'Give the roster as a CSV file.');
  return file;
}

/** The rows from the header on, split at whichever delimiter gives the header most columns. */
function readRows(path: string, file: TextFile): Row[] {
  // A title can stand above the header. It is one cell, with no delimiter before more text.
  const opening = file.lines.slice(0, 10).find((line) => /[,;\t]\s*[^\s,;]/.test(line)) ?? '';
  const bare = opening.replace(/"[^"]*"/g, '');
  const [delimiter] = DELIMITERS.toSorted((a, b) => bare.split(b).length - bare.split(a).length);
  try {
    const rows = rowsOf(file.text, delimiter);
    return rows.slice(
      Math.max(
        0,
        rows.findIndex((row) => filled(row) > 1),
      ),
    );
  } catch (error) {
    throw new UsageError(`${path}: ${(error as Error).message}`, 'Save the roster as CSV again.');
  }
}

/** The number of Canvas's own columns, or 0 if the header is not Canvas's. */
function canvasColumns(path: string, header: readonly string[]): number {
  if (header[0] !== 'Student' || header[1] !== 'ID') return 0;
  const section = header.indexOf('Section');
  const between = header.slice(2, section);
  if (
    section < 0 ||
    between.some((name) => !/^(SIS (User|Login) ID|Integration ID|Root Account)$/.test(name))
  )
    throw new UsageError(
      `${path} starts as a Canvas gradebook, but its own columns do not end with "Section".`,
      'Keep the columns that Canvas exports, and put yours after "Section".',
    );
  return section + 1;
}

/** Finds the folder that a cell names. Letter case counts only where folders differ in nothing else. */
function folderFinder(students: readonly string[]): (cell?: string) => string | undefined {
  const exact = new Set(students);
  const loose = new Map<string, string | undefined>();
  for (const name of students) loose.set(folded(name), loose.has(folded(name)) ? undefined : name);
  return (cell = '') =>
    exact.has(cell) ? cell : cell === '' ? undefined : loose.get(folded(cell));
}

type Matching = readonly (string | undefined)[];

/** The folder of each row, by the column that names most folders. Any doubt is an error. */
function guessMatching(
  path: string,
  header: readonly string[],
  rows: readonly Row[],
  byColumn: readonly Matching[],
): Matching {
  const counts = byColumn.map((found) => new Set(found.filter(Boolean)).size);
  const best = counts.indexOf(Math.max(...counts));
  if (counts[best] === 0)
    throw new UsageError(
      `No column of ${path} holds the names of the students' folders.`,
      ADD_FOLDER,
    );
  const matching = byColumn[best];
  const rival = byColumn.findIndex(
    (found, at) => counts[at] === counts[best] && found.some((name, row) => name !== matching[row]),
  );
  if (rival >= 0)
    throw new UsageError(
      `In ${path}, both ${quoted(header[best])} and ${quoted(header[rival])} could name the folders.`,
      ADD_FOLDER,
    );
  const seen = new Map<string | undefined, number>();
  matching.forEach((name, row) => {
    if (name !== undefined && seen.has(name))
      throw new UsageError(
        `${path}:${rows[row].line}: ${quoted(name)} is also on line ${seen.get(name)}.`,
        `${ADD_FOLDER} A team can share one there.`,
      );
    seen.set(name, rows[row].line);
  });
  return matching;
}

function unmatched(
  rows: readonly Row[],
  matching: Matching,
  students: readonly string[],
): string[] {
  const known = new Set(matching);
  const unknown = students.filter((student) => !known.has(student));
  const absent = rows.filter((_, at) => matching[at] === undefined);
  const people = absent.map(({ cells, line }) => `line ${line} (${cells.find(Boolean)})`);
  return [
    unknown.length > 0 &&
      `The roster lacks ${plural(unknown.length, 'folder')}, left out of grades.csv: ${listed(unknown, 'and')}.`,
    absent.length > 0 &&
      `No folder, so no grade, for ${plural(absent.length, 'row')} of the roster: ${listed(people, 'and')}.`,
  ].filter((note) => note !== false);
}

export function readRoster(path: string, students: readonly string[]): Roster {
  const file = readFile(path);
  const [{ cells: header } = { cells: [] }, ...body] = readRows(path, file);
  const identity = canvasColumns(path, header);
  // Canvas puts rows that are no one's below the header: the maxima, and how grades are posted.
  const isPerson = ({ cells }: Row): boolean =>
    identity === 0 ||
    (!cells[0].includes('Points Possible') && cells.slice(0, identity).some(Boolean));
  const rows = body.filter(isPerson);
  if (rows.length === 0)
    throw new UsageError(
      `${path} lists no one.`,
      'A roster has a header, then a row for each person.',
    );
  const wide = rows.find(({ cells }) => cells.slice(header.length).some(Boolean));
  if (wide)
    throw new UsageError(
      `${path}:${wide.line}: The row has more cells than the header.`,
      'Put quotes around a cell that holds a comma.',
    );
  const find = folderFinder(students);
  const byColumn = header.map((_, at) => rows.map(({ cells }) => find(cells[at])));
  const named = header.map(folded).indexOf(FOLDER);
  // Canvas's further columns hold marks, which could pass for folders with numbers for names.
  const matching =
    named >= 0
      ? byColumn[named]
      : guessMatching(path, header, rows, byColumn.slice(0, identity || undefined));
  if (!matching.some(Boolean))
    throw new UsageError(`The column "${FOLDER}" of ${path} names none of the students' folders.`);
  return {
    canvas: identity > 0,
    header: header.slice(0, identity || undefined),
    rows: rows.map(({ cells }, at) => ({ cells, student: matching[at] })),
    notes: [
      ...unmatched(rows, matching, students),
      ...(file.guessed
        ? [`The roster is not UTF-8, and was read as ${file.guessed}. Check the names.`]
        : []),
    ],
  };
}

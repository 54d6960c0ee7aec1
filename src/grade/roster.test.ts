import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { scratch } from '../../test/support/cli';
import { gradesCsv } from '../report/class-csv';
import type { Summary } from '../report/class-summary';
import { readRoster } from './roster';

function summaryOf(scores: Record<string, [number, number]>): Summary {
  const students = Object.entries(scores).map(([student, each]) => ({
    student,
    score: each[0] + each[1],
    cells: each.map((score) => ({ verdict: 'pass' as const, score })),
  }));
  return {
    maxScore: 3,
    students,
    exercises: [{ maxScore: 1 }, { maxScore: 2 }] as any,
    concerns: [],
  };
}

const CLASS = summaryOf({ s1: [1, 2], s2: [0, 0.5], s9: [1, 0] });

function imported(content: string | Uint8Array, assignment?: string) {
  const roster = readRoster(join(scratch({ 'r.csv': content }), 'r.csv'), ['s1', 's2', 's9']);
  return { csv: gradesCsv(['a', 'b'], CLASS, { roster, assignment }), notes: roster.notes };
}

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7),Final Score
,,,,,Manual Posting,
    Points Possible,,,,,10,(read only)
"Two, Student",12,,S2,A,4,40
"One, Student",11,,s1,A,5,50
"Three, Student",13,,s3,B,6,60
`;

test('Canvas gets its own columns, the maxima, and no grade for someone with no folder', () => {
  expect(imported(CANVAS)).toEqual({
    csv: `Student,ID,SIS User ID,SIS Login ID,Section,a,b
Points Possible,,,,,1,2
"Two, Student",12,,S2,A,0,0.5
"One, Student",11,,s1,A,1,2
"Three, Student",13,,s3,B,,
`,
    notes: [
      expect.stringMatching(/lacks 1 folder.*s9/),
      expect.stringContaining('line 6 (Three, Student)'),
    ],
  });
  expect(imported(CANVAS, 'Homework (8)').csv).toMatch(
    /^.*Section,Homework \(8\)\n.*,3\n.*A,0.5\n/,
  );
});

const MOODLE = 'Name,Username\nStudént 1,s1\nStudent 2,s2\n';

test.each([
  ['plain', MOODLE],
  ['with a byte-order mark and CRLF', `\ufeff${MOODLE.replaceAll('\n', '\r\n')}`],
  ['with semicolons', `sep=;\n${MOODLE.replaceAll(',', '; ')};\n`],
  ['in UTF-16 with tabs', Buffer.from(`\ufeff${MOODLE.replaceAll(',', '\t')}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(MOODLE, 'latin1')],
  ['under a title', `My class,\n\n${MOODLE}`],
  ['with earlier grades', 'Name,score,Username\nStudént 1,9,s1\nStudent 2,9,s2\n'],
])('a Moodle roster %s', (_, content) => {
  expect(imported(content).csv).toBe(
    'Name,Username,a,b,score\nStudént 1,s1,1,2,3\nStudent 2,s2,0,0.5,0.5\n',
  );
});

test('a guess at the code page is noted', () => {
  expect(imported(Buffer.from(MOODLE, 'latin1')).notes.join()).toContain('read as windows-1252');
});

test('the column "folder" decides, and a team can share one', () => {
  expect(imported('login,Folder\ns1,s2\ns9,s2\n', 'T').csv).toBe(
    'login,Folder,T\ns1,s2,0.5\ns9,s2,0.5\n',
  );
});

test.each([
  ['name,login\nx,y\n', 'No column'],
  ['login,partner\ns1,s2\ns2,s1\n', 'both "login" and "partner"'],
  ['name,login\nx,s1\ny,S1\n', 'r.csv:3: "s1" is also on line 2'],
  ['name,login\nOne, Student,s1\n', 'r.csv:2: The row has more cells'],
  ['name,login\n"x,s1\n', 'Quote Not Closed'],
  ['Student,ID,folder,Section\nx,1,s1,A\n', 'do not end with "Section"'],
  ['', 'lists no one'],
])('%j is refused', (content, message) => {
  expect(() => imported(content)).toThrow(message);
});

test('no name becomes a formula or another cell', () => {
  const names = ['=A1', '+A1', '-A1', '@A1', ' =A1', '\t=A1', '＝A1', 'a;=A1', 'a,"\n=A1'];
  const csv = gradesCsv(
    ['=a', 'b'],
    summaryOf(Object.fromEntries(names.map((name) => [name, [0, 0]]))),
    {},
  );
  const [header, ...rows] = parse(csv);
  expect(header[1]).toBe("'=a");
  expect(rows.map(([name]) => name)).toEqual(
    names.map((name) => (name[0] === 'a' ? name : `'${name}`)),
  );
  expect(csv).toContain('"a;=A1"');
});

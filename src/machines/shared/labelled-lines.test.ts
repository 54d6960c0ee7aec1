import { Diagnostics } from '../../text/diagnostics';
import { readLabelledLines } from './labelled-lines';
import { Labels } from './labels';

const notation = {
  keywords: ['RIGHT', 'PRINT', 'IF', 'GOTO', 'TO'],
  isInstruction: (text: string) => /^(RIGHT|PRINT \S|IF \S GOTO \w+)$/.test(text),
};

function read(text: string) {
  const problems = new Diagnostics('file');
  const lines = readLabelledLines({ text, lines: text.split('\n') }, notation, problems);
  return { lines, texts: lines.map((line) => line.text), codes: problems.items.map((d) => d.code) };
}

test.each(['[A] ', '[ A ]: ', 'A:', '(A) ', '< A > ', '3. [A] ', '3 A: ', '(3)\t[A]'])(
  'reads the label in "%s"',
  (prefix) => {
    expect(read(`${prefix}RIGHT`).lines).toMatchObject([
      { labels: [{ name: 'A' }], text: 'RIGHT', column: prefix.length + 1 },
    ]);
  },
);

test('tells comments from symbols', () => {
  const text = '; a\nPRINT # # b\nIF ; GOTO A // c\n/* d\nRIGHT */ RIGHT;\n[E] % e';
  expect(read(text).texts).toEqual(['PRINT #', 'IF ; GOTO A', 'RIGHT', '']);
  expect(read('RIGHT; RIGHT').codes).toEqual(['instruction-in-comment']);
});

test.each([
  'Ann Smith',
  'Name: Ann',
  'Exercise 3',
  'Exercise A',
  'Group: 12',
  '12.03.2026',
  '=====',
])('skips the title "%s" above the program only', (title) => {
  expect(read(`${title}\nRIGHT`).texts).toEqual(['RIGHT']);
  expect(read(`RIGHT\n${title}`).lines).toHaveLength(2);
});

test.each([
  'RIGTH',
  'loop: Rigth',
  'If B Gto A',
  'WRITE a',
  'Rigth To Blank',
  '[A] Hello',
  'sum = sum + l',
])('keeps the mistyped instruction "%s"', (slip) =>
  expect(read(`${slip}\nRIGHT`).lines).toHaveLength(2),
);

test('finds a label in any spelling, and the exact one first', () => {
  const labels = new Labels<number>(new Diagnostics('file'));
  ['A', 'B', 'B1', 'C2', 'A'].forEach((name, place) => labels.define({ name, line: 1 }, place));
  const found = ['a', 'A1', 'А', 'B', 'B1', 'c₂', 'C'].map((name) => labels.find(name));
  expect(found).toEqual([0, 0, 0, 1, 2, 3, undefined]);
});

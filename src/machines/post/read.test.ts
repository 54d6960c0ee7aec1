import { parse, programOf, runText } from '../../../test/support/in-memory';
import { describeFuzz } from '../../../test/support/laws';
import type { PostProgram } from './lower';

/** Walks right over the marks, adds one, steps back, erases, and stops. */
const CLEAN = '1. -> 2\n2. ? 3 1\n3. V 4\n4. <- 5\n5. X 6\n6. stop';
const RESULT = { halt: 'stop', steps: 10, tapes: [{ cells: '11_1', head: 2 }] };

/** The layout of Polyakov's files: task and table after their lengths, five numbers, the tape. */
function pst(rows: string[], alphabet = 2) {
  const word = (value: number) => [...new Uint8Array(Uint32Array.of(value).buffer)];
  const sized = (text: string) => [...word(text.length), ...Buffer.from(text, 'latin1')];
  const table = ['\t\xca\t\xcf\t\xca', ...rows.map((row, index) => `${index + 1}\t${row}`)];
  return Uint8Array.from([
    ...sized('\xc7\xe0\xe4\xe0\xf7\xe0'),
    ...sized(table.join('\r\n') + '\r\n'),
    ...[0, 0, 0, alphabet, 0].flatMap(word),
  ]);
}

const ROWS = ['>\t\t', '?\t3,1\t\xe4\xe0', '1\t\t', '<\t5\t', '0\t\t', '.\t\t'];

const SPELLINGS: [string, string | Uint8Array][] = [
  ['plain', CLEAN],
  ['arrows and Greek', '1. → 2\n2. ? 3; 1\n3. ∨ 4\n4. ← 5\n5. ξ 6\n6. !'],
  ['double arrows', '1) ⇒ 2\n2) ?(3,1)\n3) M 4\n4) ⇐ 5\n5) ↕ 6\n6) .'],
  ['Cyrillic keys', '1 => 2\n2 ? 3:1\n3 М 4\n4 <= 5\n5 Х 6\n6 стоп'],
  ['no targets', '1. >\n2. ? 3/1\n3. +\n4. <\n5. x\n6. STOP'],
  ['no numbers', '->\n? 3, 1\nv\n<-\n0\n!'],
  ['no numbers, and 1 for a mark', '> 2\n? 3 1\n1 4\n< 5\n0 6\n.'],
  ['a word processor', '1.\u00a0–> 2\n2.\t? 3 1\n\n3. V 4\n4. <— 5\n5. X 6\n6. stop\n\n'],
  [
    'comments',
    `/* a\nb */\n; c\n% d\n${CLEAN.replace('2\n', '2 // 9\n').replace('V 4', 'V 4 # 7')}`,
  ],
  ['a title', `Task 3: add one\n2026-01-15\n\n${CLEAN}`],
  ["the trainer's file", pst(ROWS)],
  ["the trainer's export", ROWS.join('\r\n').replace('\xe4\xe0', 'да')],
];

test.each(SPELLINGS)('reads %s', (_name, content) => {
  expect(runText('post', content, { tapes: ['111'] })).toMatchObject(RESULT);
  expect((programOf('post', content) as PostProgram).length).toBe(6);
});

test.each<[string, string | Uint8Array, string[]]>([
  ['an empty file', ' \n', ['1:1 empty-program']],
  ['a jump to no line', '1. -> 2\n2. ? 1 7', ['2:8 bad-target']],
  ['a test with one target', '1. ? 1', ['1:5 bad-target']],
  ['a skipped number', '1. -> 2\n3. stop', ['2:1 bad-number']],
  ['two instructions on a line', '1. V 2 2. stop\n2. stop', ['1:8 unexpected-text']],
  [
    'two slips',
    '1. rihgt 2\n2. V 3\n3. sotp',
    ['1:4 unknown-instruction', '3:4 unknown-instruction'],
  ],
  ['a slip where a title could stand', 'rihgt\nV\nstop', ['1:1 unknown-instruction']],
  ["a line of P''", 'R(R) λR L (L)', ['1:2 unexpected-text']],
  ['a test of three ways', '1. ? 1 1 1', ['1:10 three-symbols']],
  ["the trainer's three-symbol mode", pst(ROWS, 3), ['1:1 three-symbols']],
  ["a trainer's file cut short", pst(ROWS).slice(0, -10), ['1:1 damaged-file']],
  ['a Word file', 'PK\x03\x04word/', ['1:1 foreign-format']],
  ['a JFLAP file', '<?xml version="1.0"?><structure/>', ['1:1 foreign-format']],
  ['a binary file', Uint8Array.of(7, 1, 0, 0, 9), ['1:1 binary-file']],
  ['a million lines', '->\n'.repeat(1_000_000), ['1:1 too-large']],
])('refuses %s', (_name, content, expected) => {
  const { program, diagnostics } = parse('post', content);
  expect(diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`)).toEqual(
    expected,
  );
  expect(program).toBeUndefined();
});

test('a slip gets a suggestion', () => {
  expect(parse('post', '1. sotp').diagnostics[0].hint).toBe('Did you mean "stop"?');
});

test("options give other courses' conventions", () => {
  const markTwice = '1. V\n2. stop';
  expect(runText('post', markTwice, { args: '2' }).halt).toBe('crash');
  expect(runText('post', markTwice, { args: '2' }, { crashes: 'false', marks: 'n' })).toMatchObject(
    {
      tapes: [{ cells: '11' }],
      value: '2',
    },
  );
  const swapped = CLEAN.replace('? 3 1', '? 1 3');
  expect(runText('post', swapped, { tapes: ['111'] }, { test: 'mark-first' })).toMatchObject(
    RESULT,
  );
});

describeFuzz(
  'post',
  SPELLINGS.map(([, content]) => content),
);

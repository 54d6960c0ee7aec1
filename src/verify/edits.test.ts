import { programOf } from '../../test/support/in-memory';
import { configure, findMachine } from '../machines/configure';
import { applyEdit, editsOf } from './edits';
import { type Variants, variantsOf } from './variants';

function edited(lines: string[], extra: string[] = []) {
  const codeLines = lines.map((code, at) => ({ line: at + 1, code }));
  return [...editsOf(lines, codeLines, { words: extra }, [])]
    .map((edit) => applyEdit(lines, edit))
    .sort();
}

test('each edit of a line is made once', () => {
  expect(edited(['INC R1'], ['DEC'])).toEqual(
    [
      ...['DEC R1', 'R1 R1', 'INC INC', 'INC DEC', 'INC R0', 'INC R2'],
      ...['R1', 'INC', 'INC INC R1', 'INC R1 R1', 'R1 INC'],
      ...['', 'INC R1\nINC R1'],
    ].sort(),
  );
});

test('words of the machine that are run together are edited one by one', () => {
  expect(edited(["Rr'(L)"], ['R', 'L', "r'"])).toEqual(
    expect.arrayContaining(["r'(L)", 'RL(L)', "r'R(L)"]),
  );
});

test('line numbers stay in place, and can be jumped to', () => {
  const texts = edited(['1. V 2', '2. X 3', '3. !']);
  expect(texts).toEqual(expect.arrayContaining(['1. X 3\n2. V 2\n3. !', '1. V 1\n2. X 3\n3. !']));
  expect(texts).not.toContain('2. V 2\n2. X 3\n3. !');
});

function variants(machine: string, text: string) {
  const found = findMachine(machine);
  const exercise = { machine: found, dialect: configure(found, {}) };
  return variantsOf(exercise, 'program.txt', programOf(machine, text)) as Variants;
}

test('every change of one move, mark or jump of a Post program is a variant', () => {
  const lines = ['1. <- 2', '2. ? 3 1', '3. V 4', '4. stop'];
  const numbers = [1, 2, 3, 4];
  const wanted = [
    ...['->', 'V', 'X'].map((sign) => lines.with(0, `1. ${sign} 2`)),
    ...['->', '<-', 'X'].map((sign) => lines.with(2, `3. ${sign} 4`)),
    ...numbers.flatMap((to) => [
      lines.with(0, `1. <- ${to}`),
      lines.with(1, `2. ? ${to} 1`),
      lines.with(1, `2. ? 3 ${to}`),
      lines.with(2, `3. V ${to}`),
    ]),
    lines.with(1, '2. ? 1 3'),
  ].map((each) => each.join('\n'));
  const made = [...variants('post', lines.join('\n')).variants].map(({ text }) => text);
  expect(wanted.filter((text) => !made.includes(text))).toEqual(
    new Array(4).fill(lines.join('\n')),
  );
});

test('comments are left alone, but a symbol that looks like one is edited', () => {
  const made = [...variants('turing', '# q0 is first\nq0 1 1 R q0 # go on\nq0 # 1 R q1').variants];
  const changed = made.flatMap(({ edit }) => edit.after);
  expect(made.map(({ edit }) => edit.line)).not.toContain(1);
  expect(changed).toEqual(expect.arrayContaining(['q0 1 1 R q1 # go on', 'q0 # 1 R q0']));
  expect(changed.filter((line) => line.includes('go') && !line.endsWith('# go on'))).toEqual([]);
});

test('a long reference has only some of its edits tried, and a very long one none', () => {
  const listing = (length: number) =>
    Array.from({ length }, (_, at) => `${at + 1}. -> ${at + 1}`).join('\n');
  expect(variants('post', listing(300)).untried).toBeGreaterThan(0);
  expect(variants('post', listing(5000))).toBe('the reference is too long');
});

test.each([
  ['turing', '1RB1LB_1LA---', '1RB0LB_1LA---'],
  ['p2', 'R(R)λR', 'R(L)λR'],
  ['post-turing', '[A] RIGHT\nIF 1 GOTO A', '[A] LEFT\nIF 1 GOTO A'],
  ['s', 'X <- X + 1', 'X <- X - 1'],
  ['ram', '0. DEC R1, 2\n1. GO TO 0', '0. DEC R1, 1\n1. GO TO 0'],
  ['urm', 'S(1)', 'Z(1)'],
  ['recursive', 'pred = 0 PR I12', 'pred = 0 PR I22'],
])('%s: %j has the variant %j', (machine, text, variant) => {
  expect([...variants(machine, text).variants].map((each) => each.text)).toContain(variant);
});

import { sourceOf, suiteOf } from '../../test/support/in-memory';
import { exerciseText } from './exercise-text';

test.each([
  ['post', '{}', '[1]1_111'],
  ['post', '{ marks: n, test: mark-first }', '[1]_11'],
  ['turing', '{ head: last }', '11_11[1]'],
  ['post-turing', '{ alphabet: ab, blank: o }', '[_]a_b'],
  ['p2', '{ n: 2, jumps: false }', '[_]1_2_'],
  ['s', '{}', 'X1=1 X2=2'],
  ['s', '{ alphabet: ab }', 'X1=a X2=b'],
  ['ram', '{}', 'R1=1 R2=2'],
  ['urm', '{ first-line: 0, first-register: 0 }', 'R0=1 R1=2'],
  ['recursive', '{}', 'x1=1 x2=2'],
])(
  'on %s with %s, show gives a notation that is read, and the start %s',
  (name, options, start) => {
    const suite = suiteOf(
      `title: T\nmachine: ${name}\noptions: ${options}\ngiven: { args: [1, 2] }\nexpect: { value: 3 }`,
    );
    const { lines } = suite.exercise.machine.primer!(suite.exercise.options);
    const sample = lines.map(([code]) => code).join('\n');
    expect(suite.exercise.dialect.parse(sourceOf(sample)).diagnostics).toEqual([]);
    expect(exerciseText(suite)).toContain(`  ${start}  a stop with the result 3`);
    expect(exerciseText(suite)).toContain(sample.split('\n')[0]);
  },
);

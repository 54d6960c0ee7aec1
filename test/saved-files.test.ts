/** An exercise and a program of each machine, saved in the ways that people and editors save them. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { indexSolutions, readSolution } from '../src/io/check';
import { exercisesIn, loadExerciseFile } from '../src/io/exercises';
import { judge } from '../src/judge/judge';
import { MACHINES } from '../src/machines/registry';
import type { SourceFile } from '../src/model/machine';
import { decode } from '../src/text/decode';
import { ROOT } from './support/cli';
import { judgeText, load, parse, sourceOf, suiteOf } from './support/in-memory';

const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8 with a mark': (text) => utf8(`\ufeff${text}`),
  'UTF-16 with CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'CR alone': (text) => utf8(text.replaceAll('\n', '\r')),
  'no last line end': (text) => utf8(text.trimEnd()),
  'blank lines and trailing spaces': (text) => utf8(`\n\n${text.replaceAll('\n', '  \n\n')}`),
  'no-break spaces': (text) => utf8(text.replaceAll(' ', '\u00a0')),
  'tabs for indentation': (text) =>
    utf8(text.replace(/^( {2})+/gm, (s) => '\t'.repeat(s.length / 2))),
  'a code fence': (text) => utf8(`\`\`\`text\n${text}\`\`\`\n`),
};

const summary = ({ verdict, cases, length }: ReturnType<typeof judge>) => [verdict, cases, length];

describe.each(MACHINES.map(({ name }) => name))('a %s program', (machine) => {
  test('gives the same result however it is saved', () => {
    const [file] = exercisesIn(join(ROOT, 'exercises', machine));
    const suite = loadExerciseFile(file).suite!;
    const clean = readSolution(
      suite,
      indexSolutions([file], join(ROOT, 'solutions')),
    ) as SourceFile;
    const text = new TextDecoder().decode(clean.bytes);
    const expected = summary(judge(suite, clean, { prove: false }));
    expect(expected[0]).toBe('pass');
    const titled = (plain: string) => utf8(`Homework 3, second try\n\n${plain}`);
    for (const [name, save] of Object.entries({ ...SAVINGS, titled })) {
      const result = judge(suite, sourceOf(save(text)), { prove: false });
      expect([name, ...summary(result)]).toEqual([name, ...expected]);
    }
  });
});

test('an exercise gives the same result however it is saved', () => {
  const yaml = readFileSync(join(ROOT, 'exercises/post/subtract.yaml'), 'utf8');
  const program = readFileSync(join(ROOT, 'solutions/post/subtract.post'));
  const expected = summary(judgeText(yaml, program, { prove: false }));
  const typed = {
    'one tab': (text: string) => utf8(text.replace('  b: nat', '\tb: nat')),
    'a capital': (text: string) => utf8(text.replace('machine: post', 'machine: Post')),
    'long dashes and curly quotes': (text: string) =>
      utf8(text.replaceAll('- ', '– ').replace('a >= b', '“a ≥ b”')),
  };
  for (const [name, save] of Object.entries({ ...SAVINGS, ...typed })) {
    const result = judge(suiteOf(save(yaml)), sourceOf(program), { prove: false });
    expect([name, ...summary(result)]).toEqual([name, ...expected]);
  }
});

test('a legacy code page is told by its letters', () => {
  expect(decode(Uint8Array.of(0x31, 0x20, 0xf1, 0xf2, 0xee, 0xef)).text).toBe('1 стоп');
  expect(decode(Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x20, 0x96, 0x3e)).text).toBe('café –>');
  expect(decode(Uint8Array.of(0x32, 0xd7, 0x33)).text).toBe('2×3');
});

test('a stray byte does not garble the rest of a UTF-8 file', () => {
  expect(decode(Buffer.concat([utf8('1. → стоп '), Buffer.of(0xff)])).text).toBe(
    '1. → стоп \ufffd',
  );
});

test('another code page is named where it does harm', () => {
  // "Add one to a number" in Chinese, in GBK.
  const gbk = Buffer.from('b8f8cafdd7d6bcd3d2bb', 'hex');
  const after = (text: string) => Buffer.concat([utf8(text), gbk]);
  expect(parse('post', after('1. stop # ')).diagnostics).toEqual([]);
  expect(parse('post', after('1. ')).diagnostics[0].code).toBe('unknown-encoding');
  expect(load(after('title: ')).diagnostics).toMatchObject([{ code: 'unknown-encoding' }]);
});

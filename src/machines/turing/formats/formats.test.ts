import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../../test/support/cli';
import { parse, programOf, runText } from '../../../../test/support/in-memory';
import { describeFuzz } from '../../../../test/support/laws';
import type { Options } from '../../../model/machine';

type Content = string | Uint8Array;

const fixture = (name: string) => readFileSync(join(ROOT, 'test/fixtures/turing', name), 'utf8');
const lines = (text: string) => text.replaceAll(' / ', '\n');
const run = (content: Content, tape: string, options: Options = {}) =>
  runText('turing', content, { tapes: [tape] }, options, 1000);
const cells = (content: Content, tape: string) => run(content, tape).tapes[0].cells;
const problems = (content: Content) =>
  parse('turing', content).diagnostics.map(({ code, line }) => `${code} ${line}`);

function tur(table: string): Buffer {
  const number = (value: number) => Buffer.from(Int32Array.of(value).buffer);
  const text = Buffer.from(table, 'latin1');
  const tail = [0, 0, 0, -1].map(number);
  return Buffer.concat([
    number(0),
    number(3),
    number(text.length),
    text,
    ...tail,
    Buffer.from('a'),
  ]);
}

const TUR = tur('\tQ1\tQ2\r\na\tb>1\ta<2\r\nb\ta>1\tb<2\r\n \t_<2\t_>0\r\n');
const SAVE = JSON.stringify({ program: 'x a b l x\nx b c r y', initialstate: 'x', variant: '1' });

/** Each swaps a and b and ends on the first cell. The last column is its steps on three cells. */
const SWAPS = [
  ['swap-quintuples.tm', 'quintuples', 8],
  ['swap-quadruples.tm', 'quadruples', 11],
  ['swap-morphett.txt', 'morphett.info', 8],
  ['swap-ugarte.txt', 'turingmachinesimulator.com', 8],
  ['swap-tmio.txt', 'turingmachine.io', 8],
  ['swap-tmio-export.txt', 'turingmachine.io', 8],
  ['swap.jff', 'JFLAP', 8],
  ['swap.tu', '.tu', 9],
] as const;

const SAVED_AGAIN: ((text: string) => Content)[] = [
  (text) => text,
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => `Homework 3 - student one\n\n${text}\n\n`,
  (text) => `Машина Тьюринга\n${text.replace(/(?<=\S) /g, '\u00a0')}`,
  (text) => text.replace(/'(.*?)'/g, '‘$1’'),
  (text) => `\`\`\`\n${text}\`\`\`\n`,
];

describe.each(SWAPS)('%s', (name, notation, steps) => {
  test('is read alike however it was saved', () => {
    for (const save of SAVED_AGAIN) {
      const content = save(fixture(name));
      expect([programOf('turing', content).notation, problems(content)]).toEqual([notation, []]);
      expect(runText('turing', content, { args: 'abb' })).toMatchObject({
        halt: 'stop',
        accepted: true,
        steps,
        tapes: [{ cells: 'baa', head: 0 }],
      });
    }
  });

  describeFuzz('turing', [fixture(name)], { numRuns: 60 });
});

describe.each([
  ['bbchallenge', fixture('beaver.txt')],
  ['.tur', TUR],
  ['a save of morphett.info', SAVE],
  ['several tapes', lines('δ(q0, a, _) = (q0, a, a, R, R) / q0 a,_ b,b L,S q1')],
])('%s', (_, content) => describeFuzz('turing', [content], { numRuns: 60 }));

describe('typed rules', () => {
  test.each([
    'q0 a b R q1',
    'q0, a, b, R, q1  # commas',
    '(q0, a, b, →, q1)',
    'δ(q0, a) = (q1, b, R)',
    'q0, a -> q1, b, +1',
    'q0, a -> b, R, q1',
    'q0 a -> b R q1  # spaces',
    'q0 a → q1 b R',
    'Accepting states: {q1} / (q0,a)→(q1,b,>)',
    'begin a b scan / scan b right next / next a left next',
    '0 a b * saw(a,b) / saw(a,b) b b r halt',
    'q0 a b q2 / q2 b Dq1',
    'q2 b > q1 / q_0 a b q2',
    '1. q0 a b q2 / 2. q2 b R q1',
    'blank: B / q0 a b R q1 // B is the blank / q1 B B S q2',
  ])('%s', (text) => {
    expect(run(lines(text), 'a').tapes).toEqual([{ cells: 'b', head: 1 }]);
  });

  test('after an arrow, the place of the moves tells the order', () => {
    const { tapes } = run('q0, a, _ -> b, c, R, S, q1', 'a');
    expect(tapes).toEqual([
      { cells: 'b', head: 1 },
      { cells: 'c', head: 0 },
    ]);
    expect(problems('q0 a -> b R L')).toEqual(['bad-rule 1']);
    expect(run('q0, a -> b, R, L', 'a').tapes).toEqual([{ cells: 'R', head: -1 }]);
    expect(run('q0 a -> q1 # b R', 'a').tapes).toEqual([{ cells: 'a', head: 1 }]);
  });

  test('signs can be symbols', () => {
    expect(cells(lines('q0 # \\; R q0 # note / q0 , \\* R q0 / q0 \\* : R q0'), '#,*')).toBe(';*:');
    expect(cells(lines('q0 a S q1 / q1 S R q0'), 'aa')).toBe('SS');
  });

  test('morphett.info prefers the exact state, then the exact symbol, then the later rule', () => {
    const text = lines('* * 4 r * / * c 3 r * / 1 * 2 r 2 / 0 c 9 r 1 / 0 c 1 r 1 / * _ _ * Halt');
    expect(cells(text, 'cccd')).toBe('1234');
    expect(problems(text)).toEqual(['duplicate-rule 5']);
  });

  test('a save of morphett.info brings its start state and its one-way tape', () => {
    expect(run(SAVE, 'a')).toMatchObject({ steps: 2, tapes: [{ cells: 'c', head: 1 }] });
  });

  test('no one slip turns the first rule into a title', () => {
    const [first, rest] = ['begin a b right scan', '\nscan a a right scan\nscan _ _ left done'];
    for (let at = 0; at < first.length; at++) {
      for (const slip of ['', 'x', `${first[at]} `, first[at].repeat(2)]) {
        const text = first.slice(0, at) + slip + first.slice(at + 1) + rest;
        expect([text, parse('turing', text).program?.length ?? 3]).toEqual([text, 3]);
      }
    }
  });
});

describe('JFLAP', () => {
  const step = (from: number, to: number, read: string, write: string, move = 'R') =>
    `\n<transition><from>${from}</from><to>${to}</to><read>${read}</read><write>${write}</write><move>${move}</move></transition>`;
  const STATES = '<state id="0"><initial/></state><state id="1"/><state id="2"><final/></state>';
  const jff = (body: string, version = '6.4') =>
    `<!--Created with JFLAP ${version}.--><structure><type>turing</type>${body}</structure>`;

  test('a variable carries a symbol of its list', () => {
    const text = jff(STATES + step(0, 1, 'a,b}w', '-') + step(1, 2, '', 'w'));
    expect(['a', 'b', 'c'].map((tape) => cells(text, tape))).toEqual(['-a', '-b', 'c']);
  });

  test('a wildcard goes by the order of the file in 6.4, and last in 7.1', () => {
    const body = STATES + step(0, 2, '~', 'x') + step(0, 2, 'a', 'y');
    expect([cells(jff(body), 'a'), cells(jff(body, '7.1'), 'a')]).toEqual(['x', 'y']);
    expect(problems(jff(body))).toEqual(['shadowed-rule 3']);
  });

  test('two transitions on one symbol are branches, unless they are the same', () => {
    const text = jff(STATES + step(0, 1, 'a', 'a') + step(0, 2, 'a', 'a'));
    expect(run(text, 'a').accepted).toBe(true);
    expect(programOf('turing', text).features).toEqual([{ feature: 'nondeterminism', line: 3 }]);
    expect(programOf('turing', jff(STATES + step(0, 1, 'a', 'a').repeat(2))).features).toEqual([]);
  });

  test('a final state ends the run at once, and _ is an ordinary symbol', () => {
    const text = jff(STATES + step(0, 2, '0', '_') + step(2, 1, '', 'x'));
    expect(run(text, '0')).toMatchObject({ accepted: true, steps: 1, tapes: [{ cells: '\\_' }] });
  });

  test('feedback names a state by the blocks around it', () => {
    const program = programOf('turing', fixture('swap.jff'));
    const frames = [...program.trace(program.start({ kind: 'args', args: ['a'] }), 2)];
    expect(frames[0]).toMatchObject({ action: 'home/back on b: left, to home/back', line: 23 });
  });

  const block = (id: number, tag: string) =>
    `<block id="${id}"><tag>${tag}</tag><initial/></block>`;
  const doubling = Array.from(
    { length: 30 },
    (_, n) =>
      `<b${n}>${block(0, `b${n + 1}`)}${block(1, `b${n + 1}`)}${step(1, 0, 'a', 'a')}</b${n}>`,
  );

  test.each([
    [jff('<state id="0"/>'), 'no-start 1'],
    [jff(''), 'empty-program 1'],
    [jff(STATES + step(0, 7, 'a', 'a')), 'unknown-state 2'],
    [jff(STATES + step(0, 1, 'ab', 'a')), 'bad-symbol 2'],
    [jff(STATES + step(0, 1, 'a', 'a', 'up')), 'bad-move 2'],
    [jff(STATES + step(0, 1, '!a,b', 'a')), 'long-negation 2'],
    [jff(STATES + step(0, 1, ' ', 'a')), 'space-symbol 2'],
    [jff(`${block(0, 'b')}<b>${block(0, 'b')}</b>`), 'block-nesting 1'],
    [jff(block(0, 'b0') + doubling.join('')), 'too-large 1'],
    [jff('<a>'.repeat(50_000)), 'too-large 1'],
    [
      `<?xml version="1.0"?><!DOCTYPE s [<!ENTITY e "a">]>${jff(step(0, 1, '&e;', ''))}`,
      'bad-xml 2',
    ],
  ])('problem %#', (text, problem) => {
    expect(problems(text)).toEqual([problem]);
  });
});

describe('turingmachine.io', () => {
  const yaml = (...rules: string[]) =>
    ['blank: 0', 'start state: s', 'table:', '  s:', ...rules.map((r) => `    ${r}`)].join('\n');

  test('keys are split at commas, and a list beats a digit wherever it stands', () => {
    const text = yaml(
      '[1, 2]: {write: x, R}',
      '1: {write: y, R}',
      "',': {write: 0, R}",
      "'a,b': R",
    );
    expect(cells(text, '1,2ab0')).toBe('x_xab');
  });

  test('an export keeps the lines of a block, and lists those of a quoted string', () => {
    const broken = fixture('swap-tmio-export.txt').replace('L: back', 'L: bakc');
    expect(parse('turing', broken).diagnostics).toMatchObject([
      { line: 13, column: 7, hint: 'Did you mean "back"?' },
    ]);
    const quoted = `name: x\nsource code: ${JSON.stringify(yaml('1: {R: t}'))}`;
    expect(parse('turing', quoted).diagnostics).toMatchObject([
      { line: 5, source: '    1: {R: t}' },
    ]);
  });

  test.each([
    [yaml('1: {R:s}'), 'bad-rule 5'],
    [yaml('1: {L, R}'), 'bad-move 5'],
    [yaml('1: {write: 11, R}'), 'bad-symbol 5'],
    [yaml('1: R', '1: L'), 'duplicate-rule 6'],
    [yaml('1: R', '[2, 3] L', '4: R'), 'yaml-syntax 6'],
    [yaml('1: R').replace('blank', 'blnak'), 'bad-header 1'],
  ])('problem %#', (text, problem) => {
    expect(problems(text)).toEqual([problem]);
  });
});

describe('other tools', () => {
  test('turingmachinesimulator.com puts all writes before all moves', () => {
    const text = lines('init: s / accept: t / s,-,_ / s,#,-,>,< / s,_,_ / t,_,_,-,-');
    expect(run(text, '--')).toMatchObject({
      accepted: true,
      tapes: [
        { cells: '##', head: 2 },
        { cells: '--', head: -1 },
      ],
    });
  });

  test('.tu crashes at the left end and for want of a rule', () => {
    expect(run(fixture('swap.tu'), 'ab[_]')).toMatchObject({ halt: 'crash', steps: 5 });
    expect(run(fixture('swap.tu'), '_c[_]')).toMatchObject({ halt: 'crash', steps: 1, line: 3 });
  });

  test('.tur is read, even after an editor has replaced its zero bytes', () => {
    const edited = Buffer.from(TUR.toString('latin1').replaceAll('\0', ' '));
    for (const content of [TUR, edited])
      expect(run(content, 'abb')).toMatchObject({ steps: 8, tapes: [{ cells: 'baa', head: 0 }] });
    expect(problems(TUR.subarray(0, 36))).toEqual(['damaged-file 1']);
    expect(problems(tur('\tQ1\r\na\ta>1\r\n \t_?0\r\n'))).toEqual(['bad-rule 2']);
  });

  test('a bbchallenge address is read', () => {
    expect(run('bbchallenge.org/1RB1LB_1LA1RH&status=halt', '0').steps).toBe(6);
  });
});

test.each([
  ['', 'empty-program 1'],
  ['q0 1 R q0 / q0 1 L q0', 'duplicate-rule 2'],
  ['q0 1 1 R q0 / q0 _ R q1 / q1 1 1 L q0', 'bad-rule 2'],
  ['q0 1 1 R q0 / the end', 'bad-rule 2'],
  ['q0 1 1 X q0', 'bad-move 1'],
  ['q0 11 1 R q0', 'bad-symbol 1'],
  ['q0 1 L q1 / q1 _ S q2', 'ambiguous-move 2'],
  ['q0 a,b a,b R,R q0 / q0 a a R q0', 'tape-count 2'],
  ['start: q9 / q0 1 1 R q0', 'unknown-state 1'],
  ['initial: q1 / q0 1 1 R q1', 'unknown-header 1'],
  ['acept: q1 / q0 1 1 R q1', 'unknown-header 1'],
  ['nondeterministic: no / q0 1 1 R q0 / q0 1 1 L q0', 'duplicate-rule 3'],
  ['final: q1 / q0 1 1 R q1 / q1 1 1 R q1', 'rule-after-halt 3'],
  ['q0 | D q0', 'other-mark 1'],
  ['init: s / s,a / s,a,> / s,b / s,c / s,c,>', 'bad-rule 4'],
  ['init: s / s,a / s,a,R', 'bad-move 3'],
  ['init: s / accept: t / s,a / t,a,> / t,a / s,a,>', 'rule-after-accept 5'],
  ['init: s / s,a / s,a,> / init: s / s,b / s,b,<', 'bad-header 4'],
  ['Halting state: q1 / q0 1 1 R q1', 'bad-rule 1'],
  ['s,a / s,a,>', 'no-start 1'],
  ['00, ,<,01 / 01,a,<01 / 01, ,#,01', 'bad-rule 2'],
  ['00, ,<,01', 'unknown-state 1'],
  ['1RB1LB_1LA1XZ', 'bad-rule 1'],
  ['1RB1LB_1LA2RZ', 'bad-rule 1'],
])('%s: %s', (text, problem) => {
  expect(problems(lines(text))).toEqual([problem]);
});

test.each([
  ['<structure type="editor_panel"/>', 'JFLAP 8'],
  ['<structure><type>fa</type></structure>', 'finite automaton'],
  ['#! start A / A 0 1 R A', 'Tursi'],
  ['0 a a . acc / 0 b b r rej', 'IRISA'],
  ['blank: 0 / start state: s / table: /   s: /     1: R s', 'fork of turingmachine.io'],
  [':1a:2b>', 'not of Polyakov'],
  ['{"states": []}', 'JSON'],
  ['PK\x03\x04', 'Word'],
])('%s is refused by name', (text, name) => {
  expect(parse('turing', lines(text)).diagnostics).toMatchObject([
    { code: 'foreign-format', message: expect.stringContaining(name) },
  ]);
});

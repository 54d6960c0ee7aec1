import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { judgeText, programOf } from '../../test/support/in-memory';
import { codeOf, outcomeOf, translated } from '../../test/support/translations';
import type { Options } from '../model/machine';
import type { Request } from './translate';

const ROOT = join(__dirname, '../..');

function reference(id: string) {
  const [machine, name] = id.split('/');
  const folder = join(ROOT, 'solutions', machine);
  const file = readdirSync(folder).find(
    (each) => each.startsWith(`${name}.`) && !each.endsWith('.wrong'),
  );
  const exercise = parseYaml(readFileSync(join(ROOT, 'exercises', `${id}.yaml`), 'utf8'));
  const options: Options = Object.fromEntries(
    Object.entries(exercise.options ?? {}).map(([key, value]) => [key, String(value)]),
  );
  return { machine, exercise, options, text: readFileSync(join(folder, file!), 'utf8') };
}

function valueOf(
  machine: string,
  { text, options }: { text: string; options: Options },
  args: (bigint | string)[],
) {
  const as = typeof args[0] === 'string' ? 'word' : 'number';
  return outcomeOf(programOf(machine, text, options), args, as, 5_000_000).value;
}

describe('a translated reference solution passes its exercise on small cases', () => {
  test.each<[string, string, Options?]>([
    ['ram/power', 'ram'],
    ['s/multiplication', 's'],
    ['s/word-concatenation', 's'],
    ['post-turing/subtract', 'post-turing'],
    ['p2/successor', 'p2'],
    ['recursive/monus', 'recursive'],
    ['recursive/square-root', 'ram'],
    ['recursive/multiply', 'p2'],
    ['recursive/factorial', 'p2', { n: '2' }],
    ['ram/product', 'turing'],
    [
      'ram/monus',
      'turing',
      { tape: 'one-way', 'missing-rule': 'never', marks: 'n', mark: '•', separator: '/' },
    ],
    ['ram/partial-subtraction', 's'],
    ['ram/product', 'urm'],
    ['s/equality', 'ram'],
    ['s/multiplication', 'urm'],
    ['urm/maximum', 'ram'],
    ['urm/half', 's'],
    ['s/multiplication', 's', { alphabet: 'ab' }],
    ['s/word-successor', 'post-turing', { strict: 'true' }],
    ['post-turing/successor', 's'],
    ['turing/stop-on-even', 'p2'],
    ['turing/addition', 'p2'],
    ['urm/product', 'post'],
    ['s/identity', 'post-turing'],
    ['ram/identity', 'p2'],
  ])('%s to %s', (...[id, to, wanted]) => {
    const { machine, exercise, options, text } = reference(id);
    const result = translated(
      machine,
      text,
      { to, options: wanted, arity: exercise.given.args.length },
      options,
    );
    const domains = Object.entries<any>(exercise.for).map(([name, { word }]) => [
      name,
      word ? { word, length: '0..2' } : '0..3',
    ]);
    // Where the head ends is the source machine's own business.
    delete exercise.expect.head;
    const onTarget = {
      ...exercise,
      machine: to,
      options: result.options,
      for: Object.fromEntries(domains),
      limits: to === machine ? { forbid: 'macros' } : undefined,
    };
    const { verdict, undecided, cases } = judgeText(JSON.stringify(onTarget), result.text);
    expect({ verdict, undecided }).toEqual({ verdict: 'pass', undecided: 0 });
    expect(cases).toBeGreaterThanOrEqual(4);
  });

  test('turing/reverse to p2, on words', () => {
    const result = translated('turing', reference('turing/reverse').text, {
      to: 'p2',
      words: 'ab',
    });
    expect(result.options).toEqual({ n: '2' });
    expect(['', '1', '1122', '21211'].map((word) => valueOf('p2', result, [word]))).toEqual([
      '',
      '1',
      '2211',
      '11212',
    ]);
  });
});

test('a RAM macro takes the place of its use, and every target moves to match', () => {
  const source = `MACRO twice
0. DEC R2, 4
1. INC R0
2. INC R0
3. GO TO 0
END
0. DEC R1, 2
1. twice*
2. []*
3. ZERO R3
4. DEC R4, 2
5. GO TO 6`;
  // The six statements take 1, 4, 0, 2, 1 and 1 places, so they start at 0, 1, 5, 5, 7 and 8.
  expect(codeOf(translated('ram', source, { to: 'ram' }).text)).toEqual([
    '0. DEC R1, 5',
    '1. DEC R2, 5',
    '2. INC R0',
    '3. INC R0',
    '4. GO TO 1',
    '5. DEC R3, 7',
    '6. GO TO 5',
    '7. DEC R4, 5',
    '8. GO TO 9',
  ]);
});

test.each(['ram', 'urm', 'post', 'turing'])(
  'in %s, further arguments do not reach the work registers, and missing ones are 0',
  (to) => {
    const result = translated('s', 'Z <- Z + 1\nY <- Z\nIF X2 = 0 GOTO E\nY <- Y + 1', { to });
    expect(valueOf(to, result, [7n, 7n, 7n, 7n, 7n, 7n, 7n, 7n])).toBe(2n);
    expect(valueOf(to, result, [7n])).toBe(1n);
  },
);

test.each(['ab', 'abc'])('S_n over %s carries and borrows through every digit', (alphabet) => {
  const [up, down] = ['+', '-'].map((sign) => {
    const source = `Y <- X\nY <- Y ${sign} 1`;
    const { text } = translated('s', source, { to: 's', options: { alphabet } });
    return programOf('s', text, { alphabet });
  });
  for (let x = 0n; x < 42n; x++) {
    const values = [up, down].map((program) => outcomeOf(program, [x], 'number', 5000).value);
    expect(values).toEqual([x + 1n, x === 0n ? 0n : x - 1n]);
  }
});

test.each([
  ['the head is past the value', 'RIGHT TO NEXT BLANK'],
  ['the head is before the blank', 'LEFT'],
  ['a symbol is under the head', 'PRINT 1'],
  ['there are two blocks', 'RIGHT [2]\nPRINT B\nLEFT [2]'],
])('a strict Post-Turing program has no value, so S never stops, if %s', (_, source) => {
  const { text } = translated('post-turing', source, { to: 's', arity: 1 }, { strict: 'true' });
  expect(outcomeOf(programOf('s', text), [3n], 'number', 5000).halt).toBe('never');
});

test.each(['ram', 'p2'])('in %s, a recursion may take the previous value twice', (to) => {
  const source =
    'add = I11 PR Sc o I33\ntimes = Z PR add o (I13, I33)\nf = 2 PR times o (I22, I22)';
  const result = translated('recursive', source, { to });
  expect([0n, 1n, 2n].map((x) => valueOf(to, result, [x]))).toEqual([2n, 4n, 16n]);
});

test('the alphabet of a Post-Turing result is chosen on the way, in S_n', () => {
  const result = translated('s', 'Y <- Y + 1', { to: 'post-turing', options: { alphabet: 'xy' } });
  expect(valueOf('post-turing', result, ['yy'])).toBe('x');
});

test('a large constant is built by doubling', () => {
  const result = translated('recursive', 'f(x) = 123456789012', { to: 'ram' });
  expect(valueOf('ram', result, [5n])).toBe(123456789012n);
});

test('an argument that is not used must still be defined', () => {
  const source = 'first = I12\nf = first o (I11, mu Z o I12)';
  for (const to of ['ram', 'recursive']) {
    const { text } = translated('recursive', source, { to });
    expect(outcomeOf(programOf(to, text), [1n], 'number', 5000).halt).not.toBe('stop');
  }
});

test.each(['ram', 's', 'urm', 'post', 'turing', 'post-turing', 'p2'])(
  'the empty program gives 0 as %s',
  (to) => {
    expect(valueOf(to, translated('ram', '', { to }), [2n])).toBe(0n);
  },
);

describe('comments', () => {
  test("name the lines of the user's own file through a chain", () => {
    const { text } = translated('recursive', '# a title\ntwo = Sc o Sc\n\nfour = two o Sc o Sc', {
      to: 'post',
    });
    expect(text).toMatch(/^# Translated from source: recursive -> ram -> post\.\n/);
    expect(new Set(text.match(/^# line .*/gm))).toEqual(
      new Set(['# line 2: two = Sc o Sc', '# line 4: four = two o Sc o Sc']),
    );
  });

  test.each(['ram', 's', 'urm', 'post', 'turing', 'post-turing', 'p2'])(
    'stay comments in %s',
    (to) => {
      const remark = '/* \x1b[2J\u202e ##[error] ; q0,1 */ /* \tinit: MACRO x';
      const [plain, marked] = ['INC R0', `INC R0 # ${remark}`].map((line) =>
        translated('ram', line, { to }),
      );
      expect(marked.text).toContain('# line 1: INC R0 # /* \\u{1b}[2J\\u{202e} ## [error]');
      expect(codeOf(marked.text)).toEqual(codeOf(plain.text));
      expect(valueOf(to, marked, [2n])).toBe(1n);
    },
  );

  test.each<[string, string, Request, string]>([
    ['s', 'Y <- X2', { to: 'post-turing' }, 'at most 2 arguments'],
    ['post-turing', 'RIGHT TO NEXT BLANK', { to: 'post-turing' }, 'may hold only 1 and blanks'],
    ['post-turing', 'PRINT a', { to: 's', arity: 1 }, 'If the input has a'],
    ['turing', 'q0 1 1 R accept', { to: 'p2' }, 'Whether a run accepts is not kept'],
    ['turing', 'q0 1 0 R q1', { to: 'p2' }, 'It takes numbers'],
  ])('say what is not kept: %s %j', (machine, source, request, caveat) => {
    const { text, caveats } = translated(machine, source, request);
    expect(caveats).toEqual([expect.stringContaining(caveat)]);
    expect(text).toContain(`# ${caveats[0]}\n`);
  });
});

const doubled = (levels: number) =>
  Array.from({ length: levels }, (_, at) => `f${at + 1} = f${at} o f${at}`).join('\n');

test.each<[string, string, string, Request, Options?]>([
  ['No chain of constructions leads from ram to recursive', 'ram', 'INC R0', { to: 'recursive' }],
  ['No chain of constructions leads from post to ram', 'post', '1. stop', { to: 'ram' }],
  ['urm has no macros', 'urm', 'S(1)', { to: 'urm' }],
  ['There is no machine', 'ram', 'INC R0', { to: 'rom' }],
  ['has no option', 'ram', 'INC R0', { to: 'post', options: { n: '2' } }],
  ['cannot be made for head=last', 'ram', 'INC R0', { to: 'turing', options: { head: 'last' } }],
  ['cannot be made for jumps=false', 'ram', 'INC R0', { to: 'p2', options: { jumps: 'false' } }],
  [
    'cannot be made for alphabet=ba',
    's',
    'Y <- aY',
    { to: 'post-turing', options: { alphabet: 'ba' } },
    { alphabet: 'ab' },
  ],
  ['takes 1 argument, not 2', 'recursive', 'f = Sc', { to: 'ram', arity: 2 }],
  ['arity is past the limit', 'ram', 'INC R0', { to: 'post', arity: 101 }],
  ['number of arguments is needed', 'post-turing', 'RIGHT', { to: 's' }],
  ['number of arguments is needed', 'ram', 'INC R0', { to: 'post', options: { marks: 'n' } }],
  [
    'number of arguments is needed',
    'ram',
    'INC R0',
    { to: 'turing', options: { tape: 'one-way' } },
  ],
  ['number of arguments is needed', 'ram', 'INC R0', { to: 'p2', options: { n: '2' } }],
  [
    'computes nothing strictly',
    'post-turing',
    'PRINT x',
    { to: 's', arity: 1 },
    { strict: 'true' },
  ],
  ['control character', 'post-turing', 'PRINT \x1b', { to: 'post-turing' }],
  ['uses a second tape', 'turing', 'q0 1,_ 1,1 R,R q0', { to: 'p2' }],
  ['second choice', 'turing', 'nondeterministic: yes\nq0 1 1 R q0\nq0 1 _ R q1', { to: 'p2' }],
  ['from the head on', 'turing', 'q0 1 1 R q0', { to: 'p2' }, { output: 'from-head' }],
  ['never names the mark', 'turing', 'q0 a b R q0', { to: 'p2' }],
  ['each symbol once', 'turing', 'q0 a b R q0', { to: 'p2', words: 'aa' }],
  ['Only a Turing machine', 'ram', 'INC R0', { to: 'p2', words: 'ab' }],
  ['limit of 100,000 parts', 'recursive', `f0 = I11\n${doubled(60)}`, { to: 'ram' }],
  ['nested deeper', 'recursive', `f = Sc${' o Sc'.repeat(1000)}`, { to: 'p2' }],
  ['limit of 100,000 lines', 'ram', 'INC R900000', { to: 'post' }],
  ['As a ram program: Register numbers', 's', 'X2000000 <- X2000000 + 1', { to: 'ram' }],
])('refuses: %s', (...[message, machine, source, request, options]) => {
  expect(() => translated(machine, source, request, options)).toThrow(message);
});

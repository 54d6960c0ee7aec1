import { readFileSync } from 'node:fs';
import { judge } from '../src/judge/judge';
import { provePart } from '../src/prove/prove-part';
import { judgeText, sourceOf, suiteOf } from './support/in-memory';
import { bundled, isProved, partsOf, programFor, sweep, variants } from './support/proof-variants';

const exercise = (machine: string, variables: string, rest: string) =>
  `title: T\nmachine: ${machine}\nfor: { ${[...variables].map((name) => `${name}: nat`).join(', ')} }\n` +
  `${rest.includes('given:') ? '' : `given: { args: [${[...variables]}] }\n`}${rest}`;
const lines = (text: string) => text.replaceAll('; ', '\n');
const numbered = (text: string, first = 1) =>
  text
    .split('; ')
    .map((line, i) => `${first + i}. ${line}`)
    .join('\n');

function attemptOn(yaml: string, text: string) {
  const [part] = partsOf(yaml);
  return provePart(programFor(part, text)!, part);
}

const all = bundled();
const proved = all.filter(isProved);
const ADD_ONE = exercise('post', 'n', 'expect: { value: n + 1 }');
const WALK_LEFT = numbered('<- 2; ? 3 1; V 4; stop');

test('the table in the docs says which bundled solutions are proved', () => {
  const table = readFileSync('docs/proofs.md', 'utf8').split('## The bundled exercises')[1];
  const rows = [...table.matchAll(/^\| `([\w-]+)` +\|(.*?)\|(.*?)\|$/gm)];
  const ids = (column: number) =>
    rows
      .flatMap((row) =>
        [...row[column].matchAll(/`([\w-]+)`/g)].map(([, name]) => `${row[1]}/${name}`),
      )
      .sort();
  const solved = all.filter(({ id, solution }) => solution && !id.startsWith('recursive/'));
  expect(ids(2)).toEqual(proved.map(({ id }) => id).sort());
  expect(ids(3)).toEqual(
    solved
      .filter((each) => !proved.includes(each))
      .map(({ id }) => id)
      .sort(),
  );
});

describe('a proof covers all that the part demands', () => {
  const from = (head: string, rest = 'expect: E(n + 1)') =>
    exercise('post', 'n', `given: { tape: 1^(n+1), head: ${head} }\n${rest}`);
  const A_N_B_N = lines(
    's a x R b; s y y R e; s _ _ R accept; b a a R b; b y y R b; b b y L l; l y y L l; l a a L l; l x x R s; e y y R e; e _ _ R accept',
  );
  const words = (accept: string) =>
    exercise('turing', 'nm', `given: { tape: a^n b^m }\nexpect: { accept: ${accept} }`);
  const SUBTRACT = numbered('DEC R2, 3; DEC R1, 1; GO TO 0; DEC R1, 6; INC R0; GO TO 3', 0);
  const partial = (when: string, halt: string) =>
    exercise('ram', 'ab', `expect: [{ when: ${when}, value: a - b }, { halt: ${halt} }]`);
  const DIVIDE = numbered(
    'DEC R2, 4; DEC R1, 8; INC R3; GO TO 0; INC R0; DEC R3, 0; INC R2; GO TO 5',
    0,
  );
  const dividing = (rest: string) => exercise('ram', 'ab', rest);
  const TRIANGLE = numbered(
    'DEC R1, 9; INC R0; DEC R1, 6; INC R0; INC R2; GO TO 2; DEC R2, 0; INC R1; GO TO 6',
    0,
  );
  const PREDECESSOR = numbered('J(1,4,9); S(3); J(1,3,7); S(2); S(3); J(1,1,3); T(2,1)');
  const giving = (machine: string, value: string) =>
    exercise(machine, 'n', `expect: { value: "${value}" }`);
  const keeping = (registers: string) =>
    exercise('ram', 'ab', `expect: { registers: ${registers} }`);

  // Each row has an exercise that the program solves, and one that it just misses.
  test.each([
    ['the head at the start', WALK_LEFT, from('[inside, after]'), from('[inside, right]')],
    [
      'the head at the end',
      WALK_LEFT,
      ...['A', "A'"].map((name) => from('inside', `expect: ${name}(n + 1)`)),
    ],
    [
      'where',
      numbered('<- 2; V 3; stop'),
      ...['n < 1', 'n < 1 or n = 9'].map((where) =>
        from('last', `where: ${where}\nexpect: E(n + 1)`),
      ),
    ],
    [
      'a limit on steps',
      WALK_LEFT,
      ...[4, 3].map((more) =>
        from('inside', `expect: E(n + 1)\nlimits: { steps: 2 * n + ${more} }`),
      ),
    ],
    ['a branch with no stop', SUBTRACT, partial('a >= b', 'never'), partial('a > b', 'never')],
    [
      'the kind of halt',
      SUBTRACT,
      partial('a >= b', '[crash, never]'),
      partial('a >= b', '[crash, stop]'),
    ],
    ['accept', A_N_B_N, words('n = m'), words('n = m and n != 70')],
    [
      'a quotient',
      DIVIDE,
      ...['a', '(a + 1)'].map((a) => dividing(`where: b > 0\nexpect: { value: ${a} / b }`)),
    ],
    [
      'halting',
      DIVIDE,
      dividing('where: b > 0\nexpect: { halt: stop }'),
      dividing('expect: { halt: stop }'),
    ],
    ['a product', TRIANGLE, giving('ram', 'n * (n + 1) / 2'), giving('ram', 'n * (n + 2) / 2')],
    ['compared registers', PREDECESSOR, giving('urm', 'monus(n, 1)'), giving('urm', 'abs(n - 1)')],
    [
      'registers that it never names',
      '0. INC R1',
      keeping('{ R1: a + 1, R2: b, R7: 0 }'),
      keeping('{ R1: a + 1, R2: 0 }'),
    ],
  ])('%s', (_, text, ...[right, wrong]) => {
    expect([attemptOn(right, text).proved, attemptOn(wrong, text).proved]).toEqual([true, false]);
  });

  test('and takes no macro for one that was written out for fewer symbols', () => {
    const crashing = exercise(
      'post-turing',
      'n',
      'given: { tape: x^(n+1), head: after }\nexpect: { halt: crash }',
    );
    expect(attemptOn(crashing, 'MOVE BLOCK RIGHT').proved).toBe(false);
  });

  test('or says what was only tested', () => {
    const limited = from('inside', 'expect: E(n + 1)\nlimits: { steps: 2 * n + 3 }');
    expect(attemptOn(limited, WALK_LEFT).summary).toBe(
      'The limit on steps was only tested; all else was proved for every input.',
    );
  });
});

describe('a failed proof', () => {
  /** Adds one, unless the number of marks leaves each of these rests: then it stops too soon. */
  function wrongOnlyAt(rests: [modulus: number, rest: number][]) {
    const code: string[] = [];
    const add = rests.reduce((length, [modulus]) => length + 2 * modulus + 3, 2);
    for (const [modulus, rest] of rests) {
      const first = code.length + 1;
      const back = first + 2 * modulus;
      for (let count = 1; count <= modulus; count++) {
        const next = count < modulus ? code.length + 3 : first;
        code.push(`-> ${code.length + 2}`, `? ${count % modulus === rest ? back : add} ${next}`);
      }
      code.push(`<- ${back + 1}`, `? ${back + 2} ${back}`, `-> ${back + 3}`);
    }
    return numbered([...code, 'stop', `V ${add + 1}`, 'stop'].join('; '));
  }

  const multiplesOf = (...moduli: number[]) => wrongOnlyAt(moduli.map((modulus) => [modulus, 0]));

  test.each([
    ['a multiple of 1,001', multiplesOf(7, 11, 13), '1000'],
    ['a multiple of 17,017', multiplesOf(7, 11, 13, 17), '17016'],
    [
      '3,811 more than a multiple of 5,005',
      wrongOnlyAt([
        [7, 3],
        [11, 5],
        [13, 2],
        [5, 1],
      ]),
      '3810',
    ],
  ])('finds the fault of a program that is wrong only when n + 1 is %s', (_, text, n) => {
    expect(judgeText(ADD_ONE, text, { prove: false }).verdict).toBe('pass');
    expect(judgeText(ADD_ONE, text)).toMatchObject({
      verdict: 'fail',
      evidence: 'tested',
      counterexample: { variables: { n } },
    });
  });

  test('leads there from one long cycle too', () => {
    const { proved, leads } = attemptOn(ADD_ONE, multiplesOf(1001));
    expect(proved).toBe(false);
    expect([...leads!].map(({ bindings }) => bindings.get('n'))).toContain(1000n);
  });

  test('and to a threshold that the program works out', () => {
    // R2 becomes 16^5, and the program copies R1 to R0 only until R2 runs out.
    const code = ['INC R2'];
    const transfer = (from: string, to: string, times: number) => {
      const at = code.length;
      code.push(`DEC ${from}, ${at + times + 2}`, ...Array(times).fill(`INC ${to}`), `GO TO ${at}`);
    };
    for (let round = 0; round < 5; round++) {
      transfer('R2', 'R3', 4);
      transfer('R3', 'R2', 4);
    }
    const end = code.length + 4;
    code.push(`DEC R1, ${end}`, `DEC R2, ${end}`, 'INC R0', `GO TO ${end - 4}`);
    const identity =
      'title: T\nmachine: ram\nfor: { x: nat }\ngiven: { args: [x] }\nexpect: { value: x }';
    expect(judgeText(identity, code.join('\n'), { prove: false }).verdict).toBe('pass');
    const { counterexample } = judgeText(identity, code.join('\n'));
    expect(counterexample?.variables).toEqual({ x: String(16 ** 5 + 1) });
  });

  test('and from a modulus that the program works out', () => {
    const times = (label: string, factor: number, from: string, to: string, exit: string) =>
      `[${label}] IF ${from} = 0 GOTO ${exit}; ${from} <- ${from} - 1; ${`${to} <- ${to} + 1; `.repeat(factor)}GOTO ${label}`;
    const text = lines(
      `Y <- X1; Y <- Y + 1; X1 <- X1 + 1; Z1 <- Z1 + 1; ${times('A1', 7, 'Z1', 'Z2', 'A2')}; ${times('A2', 11, 'Z2', 'Z3', 'A3')}; ` +
        `${times('A3', 13, 'Z3', 'Z4', 'B1')}; [B1] IF X1 = 0 GOTO C1; Z5 <- Z4; [B2] IF Z5 = 0 GOTO B1; ` +
        'IF X1 = 0 GOTO E; X1 <- X1 - 1; Z5 <- Z5 - 1; GOTO B2; [C1] Y <- Y + 1',
    );
    const yaml = exercise('s', 'n', 'expect: { value: n + 1 }');
    expect(judgeText(yaml, text, { prove: false }).verdict).toBe('pass');
    expect(judgeText(yaml, text).counterexample?.variables).toEqual({ n: '1000' });
  });

  test('finds where steps that grow too fast pass their limit', () => {
    const { yaml, solution } = all.find(({ id }) => id === 'post/double')!;
    const limited = `${yaml}limits: { steps: 5 * 10 * 10 * 10 * (n + 1) }`;
    expect(judgeText(limited, solution!, { prove: false }).verdict).toBe('pass');
    expect(judgeText(limited, solution!).counterexample?.message).toMatch(/steps/);
  });

  test('costs no marks, unless the exercise demands a proof', () => {
    const { yaml, solution } = all.find(({ id }) => id === 'post/addition-b')!;
    const [part] = judgeText(yaml, solution!).parts;
    expect(part).toMatchObject({
      verdict: 'pass',
      evidence: 'tested',
      proof: 'Only tested, because xs is a list, and proofs cover only numbers.',
    });
    const demanding = judge(suiteOf(`${yaml}limits: { proof: true }`), sourceOf(solution!));
    expect(demanding.diagnostics.map(({ code }) => code)).toEqual(['not-proved']);
  });
});

test('no variant that is proved fails a deeper test', () => {
  const counts = sweep(variants(proved, { seed: 'test', exercises: 168, programs: 24, depth: 30 }));
  expect(counts).toMatchObject({ unsound: [], refused: 0 });
  expect(counts.variants).toBeGreaterThan(2000);
  expect(counts.proved).toBeGreaterThan(300);
});

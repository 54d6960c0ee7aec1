import { judgeText, programOf, runText } from '../../../test/support/in-memory';
import { describeFuzz } from '../../../test/support/laws';
import { problemsOf } from '../../../test/support/registers';

const SPELLINGS = [
  '[A] X <- X - 1\nY <- Y + 1\nIF X != 0 GOTO A',
  'Ann Lee\n[A₁] X₁ ← X − 1\n     Y ← Y + 1\n     IF X ≠ 0 GOTO [A]',
  'a:x=x-1\ny=y+1\nifx=/=0gotoa',
  '(loop)\nХ-- // Cyrillic\nY++\nX?loop;',
  '<A1> X1 <= X - 1 ; down\nY := Y + 1\nIF X 6= O THEN GO TO A',
  '0. X <- X ∸ 1\n1. Y <- Y + 1\n2. IF X /= 0 GOTO 0',
];
const ADD = 'MACRO V <- V + W\nZ <- W\n[A] IF Z = 0 GOTO E\nZ <- Z - 1\nV <- V + 1\nGOTO A\nEND\n';
const SUM = 'MACRO V <- W + U\nZ <- W\nZ <- Z + U\nV <- Z\nEND\n';
const AB = { alphabet: 'ab' };

test.each(SPELLINGS)('reads %j', (text) => {
  expect(runText('s', text, { args: '3' })).toMatchObject({ value: '3', steps: 9 });
});

test('a jump goes to the first line with its label, and a missing label is a stop', () => {
  const text = 'GOTO A\n[A] Y <- Y + 1\n[A] Y <- Y + 1\nGOTO B\nY <- 0';
  expect(runText('s', text, {}).value).toBe('2');
  expect(problemsOf('s', text)).toEqual(['3:duplicate-label', '4:missing-label']);
});

describe('macros', () => {
  test('have their own locals and labels, and E leaves only the macro', () => {
    const text = `${SUM}${ADD}Z <- 7\nY <- X1 + X2\n[A] Y <- Y + Z\n[E] Y <- Y + Y`;
    expect(runText('s', text, { args: '2,3' }).registers).toEqual({
      X1: '2',
      X2: '3',
      Y: '24',
      Z1: '7',
      'Z1#1': '5',
    });
  });

  test('take labels, and replace the built-in ones', () => {
    const goto = 'MACRO GOTO L\nZ <- Z + 1\nIF Z != 0 GOTO L\nEND\n';
    const text = `${goto}MACRO SKIP TO L\nGOTO L\nEND\nSKIP TO B\nY <- 5\n[B] Y <- Y + 1`;
    expect(runText('s', text, {})).toMatchObject({ value: '1', steps: 3 });
  });

  test('fail at the line that uses them', () => {
    const exercise = 'title: t\nmachine: s\nfor: {x: nat}\ngiven: {args: [x]}\nexpect: {value: 0}';
    const { counterexample } = judgeText(
      exercise,
      'MACRO wait(V)\n[A] IF V != 0 GOTO A\nEND\nwait(X)',
    );
    expect(counterexample).toMatchObject({ halt: 'never', line: 4, given: 'X1=1' });
  });

  test('are reported as a feature, which differs between S and S_n', () => {
    const lines = (options = {}) =>
      programOf('s', 'Y <- Y\nIF X != 0 GOTO E\nGOTO E\nY <- X', options).features.map(
        ({ line }) => line,
      );
    expect([lines(), lines(AB)]).toEqual([
      [3, 4],
      [2, 3, 4],
    ]);
  });
});

const doubling = Array.from({ length: 40 }, (_, n) => `MACRO mm${n + 1}\nmm${n}\nmm${n}\nEND\n`);

test.each([
  ['1:unknown-instruction', 'Y <- Y + 2'],
  ['1:unknown-instruction', 'Y <- X1 + X2'],
  ['1:unknown-instruction', 'Increment Y\nY <- Y'],
  ['1:unknown-instruction', 'IF X != 0 GOTP A\nY <- Y'],
  ['1:unknown-instruction', 'Jump done\nY <- Y'],
  ['1:empty-program', 'Ann Lee'],
  ['1:unknown-instruction', 'Y ? X\nY <- Y'],
  ['1:unknown-instruction', 'IF X ? 0 GOTO E'],
  ['1:bad-instruction', 'Y <- X + 1'],
  ['1:bad-instruction', 'IF X ENDS a GOTO E'],
  ['1:bad-variable', 'X0 <- X0 + 1'],
  ['1:bad-variable', 'Y2 <- 0'],
  ['8:bad-variable', `${ADD}Y <- Y + total`],
  ['1:ambiguous', 'IF X6= 0 GOTO E'],
  ['1:ambiguous', 'IF X != 0 GOTO 1\nY <- Y'],
  ['2:missing-label', 'MACRO OUT\nGOTO B\nEND\nOUT\n[B] Y <- Y'],
  ['1:bad-macro', 'MACRO V <- V + 1\nEND\nY <- Y'],
  ['8:duplicate-macro', `${ADD}MACRO A <- A + B\nEND\nY <- Y`],
  ['4:recursive-macro', 'MACRO V <- 0\nV <- 0\nEND\nY <- 0'],
  ['1:too-large', `mm40\nMACRO mm0\nEND\n${doubling.join('')}`],
  ['1:too-large', 'Y <- 99999999999'],
])('reports %s (case %#)', (problem, text) => expect(problemsOf('s', text)).toEqual([problem]));

describe('S_n', () => {
  const WORDS = "Y ← s₂ Y\nY <- aY\n[A] X ← X⁻\nIF X ENDS 'b' GOTO A\nif x ends s1 goto E\nY <- ε";

  test('adds on the left and drops on the right', () => {
    expect(runText('s', WORDS, { args: 'aabb' }, AB).registers).toEqual({ X1: 'aa', Y: 'ab' });
  });

  test('over xyz, zzxy is 113', () => {
    const xyz = { alphabet: 'x,y,z' };
    const text = 'Y <- yY\nY <- xY\nY <- zY\nY <- zY';
    expect(runText('s', text, {}, xyz)).toMatchObject({ value: '113', word: 'zzxy' });
    expect(runText('s', 'Y <- X', { args: '113' }, xyz).word).toBe('zzxy');
  });

  test('a trace shows each word as it turns round many times', () => {
    const program = programOf('s', '[A] X <- X-\nX <- bX\nX <- X-\nX <- aX\nGOTO A', AB);
    const start = program.start({ kind: 'args', args: ['abab'] });
    const round = ['abab', 'aba', 'baba', 'bab', 'abab'];
    const shown = [];
    for (const { state } of program.trace(start, 0)) {
      if (shown.push(state.registers.get('X1')) === 3000) break;
    }
    expect(shown).toEqual(Array.from({ length: 3000 }, (_, step) => round[step % 5]));
  });

  test('a long word has its exact value', () => {
    const { value } = runText('s', 'Y <- X', { args: 'b'.repeat(999) }, AB);
    expect(value).toBe(String(2n ** 1000n - 2n));
  });

  test('symbols may be Cyrillic, digits or comment signs', () => {
    expect(runText('s', 'Y <- аY\nY <- 0Y\nY <- #Y # note', {}, { alphabet: 'а0#' }).word).toBe(
      '#0а',
    );
  });

  test.each([
    ['[A] Y <- aY\nIF X ENDS a GOTO A', 'no word that it tests has become shorter'],
    [
      '[A] X <- aX\nX <- X-\nIF X ENDS a GOTO A',
      'every 3 steps it is back at line 1 with the same',
    ],
  ])('says why %j never stops', (text, reason) => {
    expect(runText('s', text, { args: 'aaa' }, AB).message).toContain(reason);
  });

  test('a run that outgrows the limit is unknown, and says so', () => {
    const report = runText('s', 'Y <- X\nZ <- X\nY <- 0', { args: '400000' }, { alphabet: 'a' });
    expect(report).toMatchObject({
      halt: 'unknown',
      message: expect.stringContaining('1,000,000'),
    });
  });

  test.each([
    ['1:bad-symbol', 'Y <- cY'],
    ['1:bad-symbol', 'IF X ENDS s3 GOTO E'],
    ['1:bad-instruction', 'Y <- Ya'],
    ['1:bad-instruction', 'Y <- a'],
    ['1:bad-instruction', 'Y <- aX'],
    ['1:unknown-instruction', 'Y <- Y + 1'],
    ['4:unknown-instruction', 'MACRO PUT a ON V\nV <- aV\nEND\nPUT b ON Y'],
  ])('reports %s (case %#)', (problem, text) =>
    expect(problemsOf('s', text, AB)).toEqual([problem]),
  );

  describeFuzz('s', [WORDS], { options: AB, numRuns: 120 });
});

describeFuzz('s', [...SPELLINGS, `${SUM}${ADD}Y <- X1 + X2`], { numRuns: 200 });

/** What `show` says of a machine's notation, since a course holds no manual. */
import type { Exercise } from '../exercise/exercise';
import type { Options } from '../model/machine';

export interface Notation {
  /** Lines with what they do. Together they are a program under the exercise's options. */
  readonly lines: readonly (readonly [code: string, meaning: string])[];
  readonly note: string;
}

const post = ({ test, crashes }: Options): Notation => ({
  lines: [
    ['1. -> 2', 'move right, then go to instruction 2'],
    ['2. <- 3', 'move left'],
    [
      '3. ? 4 5',
      test === 'mark-first'
        ? 'go to 4 on a mark, and to 5 on a blank'
        : 'go to 4 on a blank, and to 5 on a mark',
    ],
    ['4. V 5', 'mark the cell'],
    ['5. X 6', 'erase the cell'],
    ['6. stop', 'stop'],
  ],
  note: crashes === 'false' ? '' : 'Marking a mark or erasing a blank is a crash.',
});

const turing = ({ start = 'q0' }: Options): Notation => ({
  lines: [
    [`${start} a b R q1`, `in state ${start} on a: write b, move right, and go to state q1`],
    ['q1 _ _ L accept', '_ is the blank, and the moves are L, R and S (stay)'],
  ],
  note: `A run starts in ${start} and ends where no rule applies. It accepts in a state named "accept".\nWhere two tapes are allowed, a rule has an item for each: ${start} a,_ a,a R,S q1.`,
});

const postTuring = ({ alphabet = '1', blank = 'B' }: Options): Notation => ({
  lines: [
    ['[A] RIGHT', 'move right; [A] labels the line'],
    ['    LEFT', 'move left'],
    [`    PRINT ${[...alphabet][0]}`, 'write a symbol'],
    [`    IF ${blank} GOTO A`, `jump if the head is on that symbol; ${blank} is the blank`],
  ],
  note: 'The program stops after its last line, or on a jump to a label that no line has, such as E.',
});

const p2 = ({ n = '1' }: Options): Notation => ({
  lines: [
    ['λ', `add 1 to the cell, modulo ${Number(n) + 1}, and move left; \\ is the same`],
    ['R', 'move right'],
    ['(λR)', 'repeat what is in the brackets while the cell is not blank'],
  ],
  note: "The abbreviations r, r' and L add 1, subtract 1 and move left. They count as macros.",
});

function s({ alphabet }: Options): Notation {
  const [symbol] = alphabet ?? '';
  return {
    lines:
      symbol === undefined
        ? [
            ['[A] Z1 <- Z1 + 1', 'add 1; [A] labels the line'],
            ['    X1 <- X1 - 1', 'take 1, unless it is 0'],
            ['    IF X1 != 0 GOTO A', 'jump if it is not 0'],
          ]
        : [
            [`[A] Y <- ${symbol}Y`, 'add a symbol on the left; [A] labels the line'],
            ['    X1 <- X1-', 'drop the last symbol'],
            [`    IF X1 ENDS ${symbol} GOTO A`, 'jump if that is the last symbol'],
          ],
    note: 'The result is in Y, and Z1, Z2, ... are free. A jump to a missing label, such as E, stops.',
  };
}

const ram = (): Notation => ({
  lines: [
    ['0. INC R2', 'add 1 to R2'],
    ['1. DEC R1, 3', 'take 1 from R1, or jump to instruction 3 if it holds 0'],
    ['2. GO TO 1', 'jump'],
  ],
  note: 'The result is in R0. The program stops at the number after its last instruction.',
});

function urm({ 'first-line': line = '1', 'first-register': result = '1' }: Options): Notation {
  const lines = [
    ['Z(3)', 'set R3 to 0'],
    ['S(3)', 'add 1 to R3'],
    ['T(3, 2)', 'copy R3 into R2'],
    ['J(1, 2, 9)', 'jump to instruction 9 if R1 and R2 are equal'],
  ];
  return {
    lines: lines.map(([code, meaning], index) => [`${Number(line) + index}. ${code}`, meaning]),
    note: `The result is in R${result}. The program stops at its end, or on a jump past it.`,
  };
}

const recursive = (): Notation => ({
  lines: [
    ['f = Sc o I23', 'composition; Z is zero, Sc the successor, and I23 the second of three'],
    ['g = I11 PR f', 'recursion on the last argument: f gets x, y and g(x, y)'],
    ['h = mu g', 'the least y at which g(x, y) is not 0'],
    ['k(x) = g(x, h(x))', 'an equation; a recursion has two, for 0 and for y + 1'],
  ],
  note: 'The last definition is the answer.',
});

const NOTATIONS: Record<string, ((options: Options) => Notation) | undefined> = {
  post,
  turing,
  'post-turing': postTuring,
  p2,
  s,
  ram,
  urm,
  recursive,
};

export function notationOf({
  machine,
  options,
}: Pick<Exercise, 'machine' | 'options'>): Notation | undefined {
  return NOTATIONS[machine.name]?.(options);
}

export const sampleProgram = ({ lines }: Notation): string =>
  lines.map(([code]) => `${code}\n`).join('');

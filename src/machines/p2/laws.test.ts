import fc from 'fast-check';
import { type NaiveOutcome, describeFuzz, describeLaws } from '../../../test/support/laws';

/** Runs words of λ and R alone. A budget never cuts an abbreviation in two. */
function naive(
  words: string[],
  n: number,
  tape: number[],
  crash: boolean,
  budget: number,
): NaiveOutcome {
  const r = 'λR';
  const spelled: Record<string, string> = { r, "r'": r.repeat(n), L: `${r.repeat(n)}λ` };
  // Cell 0 is the right end.
  const cells = [...tape].reverse();
  let [head, steps] = [cells.length - 1, 0];
  const outcome = (halt: NaiveOutcome['halt']) => {
    const row = Array.from(cells, (cell) => cell || '_')
      .reverse()
      .join('');
    const trimmed = row.replace(/^_+|_+$/g, '');
    const offset = trimmed ? row.length - 1 - head - row.search(/[^_]/) : 0;
    return { halt, steps, tapes: [{ cells: trimmed, head: offset }] };
  };
  const partner = (from: number, by: number) => {
    for (let at = from, depth = 0; ; at += by) {
      depth += words[at] === '(' ? 1 : words[at] === ')' ? -1 : 0;
      if (depth === 0) return at;
    }
  };
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    const atoms = spelled[word] ?? word.replace(/[~\d]/g, '');
    if (steps + atoms.length > budget) return outcome('unknown');
    steps += atoms.length;
    for (const atom of atoms) {
      if (atom === 'λ') cells[head] = ((cells[head++] ?? 0) + 1) % (n + 1);
      else if (atom === 'R' && head > 0) head--;
      else if (atom === 'R' && crash) return outcome('crash');
    }
    if (word === '(' && !cells[head]) at = partner(at, 1);
    else if (word === ')' && cells[head]) at = partner(at, -1);
    else if (/R\d/.test(word)) {
      if (steps === budget) return outcome('unknown');
      steps++;
      if (word.startsWith('~') === !cells[head]) at = words.indexOf(`λ${word.at(-1)}`) - 1;
    }
  }
  return outcome('stop');
}

const action = fc.constantFrom('λ', 'R', 'R', 'r', "r'", 'L');

/** Each is the text, and the words that it stands for. */
const { sequence: bracketed } = fc.letrec<Record<string, [string, string[]]>>((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: action.map((word) => [word, [word]] as [string, string[]]), weight: 4 },
    {
      arbitrary: tie('sequence').map(([text, words]): [string, string[]] => [
        `(${text})`,
        ['(', ...words, ')'],
      ]),
      weight: 2,
    },
    {
      arbitrary: fc
        .tuple(tie('sequence'), fc.nat(2))
        .map(([[text, words], k]): [string, string[]] => [
          `[${text}]^${k}`,
          new Array(k).fill(words).flat(),
        ]),
      weight: 1,
    },
  ),
  sequence: fc
    .array(tie('item'), { minLength: 1, maxLength: 4 })
    .map((items) => [items.map(([text]) => text).join(''), items.flatMap(([, words]) => words)]),
}));

const jumping = fc
  .tuple(
    fc.array(action, { maxLength: 6 }),
    fc.constantFrom('R1', '~R1'),
    fc.constantFrom('R2', '~R2'),
  )
  .map(([actions, ...jumps]) => [...actions, ...jumps, 'λ1', 'λ2'])
  .chain((words) => fc.shuffledSubarray(words, { minLength: words.length }))
  .map((words): [string, string[]] => [words.join(' '), words]);

describeLaws(
  'p2',
  fc
    .tuple(
      fc.oneof(bracketed, bracketed, jumping),
      fc.integer({ min: 1, max: 3 }),
      fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 12 })), {
        minLength: 1,
        maxLength: 5,
      }),
      fc.boolean(),
    )
    .map(([[text, words], n, runs, crash]) => {
      const tape = runs.flatMap(([cell, length]) => new Array<number>(length).fill(cell % (n + 1)));
      return {
        text,
        options: { n: String(n), 'right-end': crash ? 'crash' : 'stay' },
        input: { tapes: [`[${tape[0]}]${tape.slice(1).join('')}`] },
        naive: (budget) => naive(words, n, tape, crash, budget),
      };
    }),
  { numRuns: 250 },
);

describeFuzz(
  'p2',
  [
    "Erase twice\nK+ = R ((r) R) # one block\nback := [L□\n  r']^{n+1}\nK+^2 back [λR]² (lambda)\n",
    'hop = λ₁ R R̄₂ R₁ λ_2\nhop hop \\ R^12',
  ],
  { numRuns: 250, options: { n: '2' } },
);

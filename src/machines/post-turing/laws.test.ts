import fc from 'fast-check';
import { type NaiveOutcome, describeFuzz, describeLaws } from '../../../test/support/laws';

interface Line {
  label: string;
  kind: string;
  symbol: string;
  target: string;
  repeat: number;
}

/** Yields once for each step, just before making it. Macros run as loops, never as expansions. */
function* steps(lines: Line[], tape: Map<number, string>, at: { head: number }) {
  const read = () => tape.get(at.head) ?? 'B';
  function* move(by: number) {
    yield;
    at.head += by;
  }
  function* print(symbol: string) {
    yield;
    tape.set(at.head, symbol);
  }
  function* macro(kind: string) {
    for (;;) {
      yield* move(/^(LEFT|MOVE)/.test(kind) ? -1 : 1);
      if (kind === 'LEFT' || kind === 'RIGHT') return;
      yield;
      const symbol = read();
      if (kind === 'MOVE BLOCK RIGHT') {
        for (let tests = 'Bab'.indexOf(symbol); tests > 0; tests--) yield;
        yield* move(1);
        yield* print(symbol);
        yield* move(-1);
      }
      if (symbol === 'B') return;
      if (kind === 'ERASE A BLOCK') yield* print('B');
      yield;
    }
  }
  for (let index = 0; index >= 0 && index < lines.length;) {
    const { kind, symbol, target, repeat } = lines[index++];
    if (kind === 'PRINT') {
      yield* print(symbol);
    } else if (kind === 'IF' || kind === 'GOTO') {
      yield;
      if (kind === 'GOTO' || read() === symbol) index = lines.findIndex((l) => l.label === target);
    } else {
      for (let copy = 0; copy < repeat; copy++) yield* macro(kind);
    }
  }
}

function naive(lines: Line[], words: string[], budget: number): NaiveOutcome {
  const tape = new Map([...`B${words.join('B')}`].entries());
  const at = { head: 0 };
  const run = steps(lines, tape, at);
  let [count, done] = [0, run.next().done];
  for (; !done && count < budget; count++) done = run.next().done;
  const used = [...tape.keys()].filter((cell) => tape.get(cell) !== 'B').sort((a, b) => a - b);
  let cells = '';
  for (let cell = used[0]; cell <= used.at(-1)!; cell++) cells += tape.get(cell) ?? 'B';
  const tapes = [{ cells: cells.replaceAll('B', '_'), head: cells ? at.head - used[0] : 0 }];
  if (!done) return { halt: 'unknown', steps: count, tapes };
  return { halt: 'stop', steps: count, tapes, word: cells.replaceAll('B', '') };
}

const line = fc.record({
  label: fc.constantFrom('', 'A', 'B', 'C'),
  kind: fc.constantFrom(
    ...['PRINT', 'PRINT', 'IF', 'IF', 'IF', 'GOTO', 'LEFT', 'RIGHT', 'RIGHT'],
    ...['RIGHT TO NEXT BLANK', 'LEFT TO NEXT BLANK', 'ERASE A BLOCK', 'MOVE BLOCK RIGHT'],
  ),
  symbol: fc.constantFrom('a', 'b', 'B'),
  target: fc.constantFrom('A', 'A', 'B', 'C', 'E'),
  repeat: fc.constantFrom(1, 1, 1, 0, 2),
});

function spell({ label, kind, symbol, target, repeat }: Line) {
  const operands = { PRINT: symbol, IF: `${symbol} GOTO ${target}`, GOTO: target }[kind];
  return `${label && `[${label}]`} ${kind} ${operands ?? (repeat === 1 ? '' : `[${repeat}]`)}`;
}

describeLaws(
  'post-turing',
  fc
    .tuple(
      fc.array(line, { minLength: 1, maxLength: 10 }),
      fc.array(fc.stringMatching(/^a{0,20}[ab]{1,6}$/), { maxLength: 3 }),
    )
    .map(([lines, words]) => ({
      text: lines.map(spell).join('\n'),
      options: { alphabet: 'ab' },
      input: { args: words.join(',') },
      naive: (budget) => naive(lines, words, budget),
    })),
  { numRuns: 150 },
);

describeFuzz(
  'post-turing',
  [
    'Add one\n[A] RIGHT TO NEXT BLANK [2] # far\n  IF B GOTO E\nloop: PRINT #\nGOTO loop\n',
    '1. < A > Move block right\n2. If s₁ Goto [A]\n/* done */\n3. Erase a block [10]\n4. HALT',
  ],
  { numRuns: 250 },
);

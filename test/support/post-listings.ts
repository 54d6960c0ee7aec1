/** Counts the numbered Post listings that pass some cases, sharing no code with the search. */

export interface NaiveEnd {
  halt: 'stop' | 'crash' | 'runs on';
  /** After a stop: its step, the tape without its blank ends, and the head's offset in that. */
  steps?: number;
  cells?: string;
  head?: number;
}

/** One block of up to 16 marks, with the head on it. */
export interface NaiveCase {
  marks: number;
  head: number;
  passes(end: NaiveEnd): boolean;
}

type Line = readonly [operation: string, onBlank: number, onMark: number];

const STEPS = 32;
/** A run cannot leave a tape with `STEPS` blanks at each end. */
const tape = new Uint8Array(2 * STEPS + 16);

/** How the run ends, or the index of the first missing line that it comes to. */
function run(lines: (Line | undefined)[], start: NaiveCase, crashes: boolean): NaiveEnd | number {
  tape.fill(0).fill(1, STEPS, STEPS + start.marks);
  let [head, at] = [STEPS + start.head, 0];
  for (let steps = 1; steps <= STEPS; steps++) {
    const line = lines[at];
    if (!line) return at;
    const operation = line[0];
    const cell = tape[head];
    if (operation === 'stop') {
      const first = tape.indexOf(1);
      const cells = first < 0 ? '' : tape.subarray(first, tape.lastIndexOf(1) + 1).join('');
      return { halt: 'stop', steps, cells, head: head - first };
    }
    if (crashes && operation === (cell ? 'V' : 'X')) return { halt: 'crash' };
    if (operation === 'V' || operation === 'X') tape[head] = operation === 'V' ? 1 : 0;
    else if (operation !== '?') head += operation === '->' ? 1 : -1;
    at = line[cell ? 2 : 1];
  }
  return { halt: 'runs on' };
}

/** Each line is filled in, in all L^2 + 4L + 1 ways, when a case first comes to it. */
export function countListings(
  length: number,
  cases: readonly NaiveCase[],
  crashes: boolean,
): number {
  const indexes = [...Array(length).keys()];
  const allLines: Line[] = [
    ['stop', 0, 0],
    ...indexes.flatMap((to) =>
      ['<-', '->', 'V', 'X'].map((operation): Line => [operation, to, to]),
    ),
    ...indexes.flatMap((onBlank) => indexes.map((onMark): Line => ['?', onBlank, onMark])),
  ];
  const lines: (Line | undefined)[] = indexes.map(() => undefined);
  const count = (from: number): number => {
    for (let index = from; index < cases.length; index++) {
      const end = run(lines, cases[index], crashes);
      if (typeof end !== 'number') {
        if (cases[index].passes(end)) continue;
        return 0;
      }
      let sum = 0;
      for (lines[end] of allLines) sum += count(index);
      lines[end] = undefined;
      return sum;
    }
    return allLines.length ** lines.filter((line) => !line).length;
  };
  return count(0);
}

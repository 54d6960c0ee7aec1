/** How a Turing machine takes its input and gives its result. */
import type { TapeConvention } from '../../engines/table/table-program';
import { layOutUnary, readUnary } from '../../engines/table/unary';
import type { Reading } from '../../model/program';
import {
  BLANK,
  MAX_CELLS,
  type Run,
  type Tape,
  cellCount,
  countBlocks,
  sliceRuns,
  trim,
} from '../../model/tape';
import { grouped, plural, spelled } from '../../text/words';
import type { Listing } from './formats/listing';
import type { Course, Output, StartingHead } from './options';

function headAt(position: StartingHead, runs: readonly Run[]): number {
  if (position === 'first') return 0;
  const trailing = runs.at(-1)?.symbol === BLANK ? runs.at(-1)!.length : 0;
  const end = cellCount(runs) - trailing;
  if (position === 'after') return end;
  if (position === 'last') return Math.max(0, end - 1);
  return (runs[0]?.symbol === BLANK ? runs[0].length : 0) - 1;
}

function outputOf(tape: Tape, output: Output): Tape {
  if (output === 'left-end') return tape;
  const { runs, head } = trim(tape);
  if (output === 'tape') return { runs, head };
  if (output === 'last-block') {
    const from = runs.findLastIndex(({ symbol }) => symbol === BLANK) + 1;
    return { runs: runs.slice(from), head: head - cellCount(runs.slice(0, from)) };
  }
  const ahead = sliceRuns(runs, head, cellCount(runs));
  const end = ahead.findIndex(({ symbol }) => symbol === BLANK);
  return { runs: end < 0 ? ahead : ahead.slice(0, end), head: 0 };
}

function readWord({ runs }: Tape): Reading {
  if (countBlocks(runs) > 1) return { problem: `${spelled(countBlocks(runs))} blocks, not one` };
  if (cellCount(runs) > MAX_CELLS)
    return { problem: `a word longer than the limit of ${grouped(MAX_CELLS)} symbols` };
  return { value: runs.map(({ symbol, length }) => symbol.repeat(length)).join('') };
}

export function tapeConvention(course: Course, listing: Listing): TapeConvention {
  const { unary, output } = course;
  const head = course.head ?? listing.head ?? 'first';
  // A program that starts at the far end needs a blank to find the near one by.
  const margin = listing.wall !== undefined && head === 'after' && !course.wall;
  const numbers = { ...unary, margin: margin ? 'left' : 'none', result: 'block' } as const;
  // A file may take the mark or the separator for its blank, and then numbers are no blocks.
  const erased = listing.blanks?.some((blank) => [unary.mark, unary.separator].includes(blank));
  return {
    blocks: { head, output, numbers: erased ? undefined : numbers },
    blanks: listing.blanks,
    layOut(args) {
      const runs = layOutUnary(args, unary);
      const cells = cellCount(runs);
      // An empty argument at either end still counts, so the blanks beside it are not skipped.
      const offset = { first: 0, last: Math.max(0, cells - 1), before: -1, after: cells }[head];
      if (!margin) return { runs, head: offset };
      return { runs: sliceRuns(runs, -1, cells), head: offset + 1 };
    },
    defaultHead: (runs) => headAt(head, runs),
    output: (tape) => outputOf(tape, output),
    readValue(tape, as) {
      const result = outputOf(tape, output);
      const [first, second] = result.runs;
      const reading = as === 'number' ? readUnary(result, unary) : readWord(trim(result));
      if ('value' in reading && output === 'left-end' && second && first.symbol === BLANK) {
        return { problem: `${plural(first.length, 'blank')} between the left end and the result` };
      }
      if ('problem' in reading && output === 'from-head' && !first) {
        return { problem: 'the head is on a blank, and the result is read from the head on' };
      }
      return reading;
    },
  };
}

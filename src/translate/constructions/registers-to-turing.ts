import type { CounterProgram } from '../../engines/counter/counter-program';
import { courseOf } from '../../machines/turing/options';
import { BLANK } from '../../model/tape';
import { plainPunctuation } from '../../text/typography';
import { type Construction, type Line, cannotTranslate } from '../construction';
import type { MarkOperation } from '../tapes/blocks';
import { PROLOGUE, landings, onMarks } from '../tapes/marks';

interface Quintuple {
  readonly marked: boolean;
  readonly move: 'L' | 'R' | 'S';
  readonly next: number;
}

/** All that the code does on one cell, up to a move or the end. An endless loop stays where it is. */
function quintupleAt(code: readonly MarkOperation[], start: number, read: boolean): Quintuple {
  const seen = new Set<string>();
  let [at, marked] = [start, read];
  while (at < code.length && !seen.has(`${at} ${marked}`)) {
    seen.add(`${at} ${marked}`);
    const each = code[at++];
    if (each.op === 'left') return { marked, move: 'L', next: at };
    if (each.op === 'right') return { marked, move: 'R', next: at };
    if (!('target' in each)) marked = each.op === 'mark';
    else if (each.op === 'goto' || (each.op === 'if-marked') === marked) at = each.target;
  }
  return { marked, move: 'S', next: at };
}

function spell(symbol: string): string {
  if (symbol === BLANK) return '_';
  if (plainPunctuation(symbol) === symbol)
    return /^[\p{L}\d|]$/u.test(symbol) ? symbol : `\\${symbol}`;
  throw cannotTranslate(`A typed program cannot name the symbol ${symbol}.`, 'Choose another.');
}

/** The result has one tape, writes only the mark and the blank, and lacks no rule that it needs. */
export const registersToTuring: Construction<CounterProgram> = {
  from: ['ram', 's', 'urm'],
  to: 'turing',
  adapts: ['mark', 'marks', 'blank', 'separator', 'tape', 'left-end', 'missing-rule', 'output'],
  assumes: { head: 'first' },
  build({ program, arity, wanted }) {
    const { unary, wall } = courseOf(wanted);
    const code = onMarks(program, arity, { ...unary, oneWay: wall !== undefined });
    const landing = landings(code);
    const rules = new Map<number, Quintuple[]>();
    const reached = new Set([0]);
    for (const state of reached) {
      if (state === code.length) continue;
      const both = [false, true].map((read) => quintupleAt(code, state, read));
      rules.set(state, both);
      for (const { next } of both) reached.add(landing(next));
    }
    const states = [...rules.keys()].sort((a, b) => a - b);
    const names = new Map(states.map((state, index) => [state, `q${index}`]));
    const lines = states.flatMap((state): Line[] => {
      const { from } = code[state];
      const reads = new Set([BLANK, unary.mark, ...(from === PROLOGUE ? [unary.separator] : [])]);
      return [...reads].map((read) => {
        const { marked, move, next } = rules.get(state)![Number(read === unary.mark)];
        const write = spell(marked ? unary.mark : BLANK);
        const to = names.get(landing(next)) ?? 'halt';
        return { text: `${names.get(state)} ${spell(read)} ${write} ${move} ${to}`, from };
      });
    });
    return { lines };
  },
};

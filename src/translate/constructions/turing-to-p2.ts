import type { Rule } from '../../engines/table/table';
import { bohmConventions } from '../../machines/p2/machine';
import { OneTapeProgram, type TuringProgram } from '../../machines/turing/lower';
import { type Construction, arityNeeded, cannotTranslate } from '../construction';
import { withDefinitions } from '../functions/p2-blocks';
import { readDigits, writeDigits } from '../functions/p2-digits';
import { FoldedTape, type Half } from '../tapes/folded-tape';
import { jump } from '../tapes/jumps';
import { loadInput } from '../tapes/load-input';
import { LAST_PIECE, readResult } from '../tapes/read-result';
import { type Layout, layoutOf } from '../tapes/turing-conventions';

const OTHER: Record<Half, Half> = { left: 'right', right: 'left' };

/** The mark of the start state. A state has a piece for each half of the tape and each symbol. */
function simulate(
  tape: FoldedTape,
  { source, description }: OneTapeProgram,
  layout: Layout,
): number {
  const { symbols } = layout;
  const apply = (rule: Rule, half: Half, code: number): string[] => {
    if (rule.halt) return [jump(rule.halt === 'stop' ? readResult(tape, layout) : tape.never())];
    const write = tape.write(half, code, symbols.indexOf(rule.write));
    const next = stateOn(rule.next, half);
    if (rule.move === 0) return [...write, jump(next)];
    if ((rule.move === 1) === (half === 'right')) return [...write, ...tape.outward(next)];
    if (!source.wall) return [...write, ...tape.inward(next, stateOn(rule.next, OTHER[half]))];
    return [...write, ...tape.inward(next, source.wall.bump === 'stay' ? next : tape.never())];
  };
  const stateOn = (state: number, half: Half): number => {
    const from = description.states[state].line ?? 'A state without rules.';
    return tape.read(`state ${state}`, half, from, symbols.length, (code) => {
      const rule = source.rule(state, symbols[code]);
      return { from: rule.line, write: () => apply(rule, half, code) };
    });
  };
  return stateOn(source.start, 'right');
}

function caveatsOf({ description }: OneTapeProgram, layout: Layout, onWords: boolean): string[] {
  const caveats: string[] = [];
  if (description.states.some(({ accepts }) => accepts))
    caveats.push("Whether a run accepts is not kept: P' has only the value on its tape.");
  if (!onWords && layout.symbols.length > new Set([0, layout.separator, ...layout.digits]).size)
    caveats.push('It takes numbers. If the machine takes words, translate with --words.');
  return caveats;
}

/**
 * Böhm's construction gives each state a row of jumps that tell the symbols apart. It takes both
 * machines to have the same tape; here the input and the result are converted too.
 */
export const turingToP2: Construction<TuringProgram> = {
  from: ['turing'],
  to: 'p2',
  adapts: ['right-end'],
  assumes: { jumps: 'true' },
  build({ program, ...task }) {
    if (!(program instanceof OneTapeProgram)) {
      const [{ feature, line }] = program.features;
      const use = feature === 'extra-tapes' ? 'uses a second tape' : 'is a second choice of rule';
      const hint = 'Only a deterministic machine with one tape can be translated.';
      throw cannotTranslate(`Line ${line} ${use}.`, hint);
    }
    const { arity, words, wanted } = task;
    const layout = layoutOf({ program, ...task });
    const n = words ? words.length : bohmConventions(wanted).n;
    const inBase = !words && n > 1;
    if (arity === undefined && inBase) throw arityNeeded(`each is converted from base ${n}`);
    if (arity === undefined && wanted['right-end'] === 'crash')
      throw arityNeeded('with right-end=crash, a program cannot find the end of its input');
    const tape = new FoldedTape(layout.symbols.length + 1);
    const opening = loadInput(tape, layout, arity, simulate(tape, program, layout));
    const core = tape.lines(opening, LAST_PIECE);
    return {
      lines: inBase
        ? withDefinitions([...readDigits(n, arity!, 0, arity!), ...core, ...writeDigits(n, 1)])
        : core,
      options: { n: String(n) },
      caveats: caveatsOf(program, layout, words !== undefined),
    };
  },
};

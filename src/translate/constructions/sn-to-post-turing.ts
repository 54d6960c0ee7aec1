import type { WordProgram } from '../../engines/word/word-program';
import { plural } from '../../text/words';
import { Code, labelledLines, placed } from '../code';
import type { Construction } from '../construction';
import { placesOf, rolesOf } from '../registers/counters';
import { simplifiedWords, spellSymbol } from '../registers/words';

/** A line of the result. With a target, its label follows the text. */
interface Statement {
  readonly text: string;
  readonly target?: number;
}

const line = (text: string): Statement => ({ text });
const repeated = (macro: string) => (count: number) => line(`${macro} [${count}]`);
const forward = repeated('RIGHT TO NEXT BLANK');
const back = repeated('LEFT TO NEXT BLANK');
const shift = repeated('MOVE BLOCK RIGHT');
const [LEFT, RIGHT] = [line('LEFT'), line('RIGHT')];

/**
 * The variables lie on the tape one blank apart: the inputs, the locals, and last Y. Between two
 * instructions the head is on the blank before the first. No other symbol is needed, so the result
 * computes strictly.
 */
export const snToPostTuring: Construction<WordProgram> = {
  from: ['s_n'],
  to: 'post-turing',
  adapts: ['blank', 'strict'],
  thenFlatten: true,
  build({ program: { instructions, alphabet, convention }, arity, wanted }) {
    const basic = simplifiedWords(placed(instructions), alphabet);
    const named = rolesOf(basic, convention, arity);
    const roles = { ...named, width: arity ?? Math.max(named.width, 1) };
    const places = placesOf(roles, roles.locals.toReversed());
    const blocks = roles.width + roles.locals.length;
    const code = new Code<Statement>();
    code.follow(basic, (each, next) => {
      if (each.op === 'goto') return code.add({ text: 'GOTO', target: each.target });
      const before = places.get(each.register)!;
      if (each.op === 'prepend') {
        const print = line(`PRINT ${spellSymbol(each.symbol, alphabet)}`);
        return code.add(forward(blocks), shift(blocks - before), RIGHT, print, back(before + 1));
      }
      const found = code.label();
      const symbol = each.op === 'drop' ? 's0' : spellSymbol(each.symbol, alphabet);
      code.add(forward(before + 1), LEFT, { text: `IF ${symbol} GOTO`, target: found });
      if (each.op === 'drop') code.add(shift(before + 1), RIGHT);
      else code.add(RIGHT, back(before + 1));
      code.add({ text: 'GOTO', target: next });
      code.place(found);
      if (each.op === 'drop') code.add(back(before));
      else code.add(back(before + 1), { text: 'GOTO', target: each.target });
    });
    code.from = 'Erase all but the result.';
    code.add(line(`ERASE A BLOCK [${blocks - 1}]`));

    const blank = wanted.blank ?? (alphabet.includes('B') ? '_' : 'B');
    const caveat = `It takes at most ${plural(roles.width, 'argument')}: for more, translate with --arity.`;
    return {
      lines: labelledLines(code.finish(), ({ text, target }, label) =>
        target === undefined ? text : `${text} ${label}`,
      ),
      options: { alphabet: alphabet.join(''), ...(blank === 'B' ? {} : { blank }) },
      ...(arity === undefined ? { atMost: roles.width, caveats: [caveat] } : {}),
    };
  },
};

import type { Operation } from '../../machines/post-turing/instruction';
import type { PostTuringProgram } from '../../machines/post-turing/lower';
import { BLANK } from '../../model/tape';
import { listed } from '../../text/words';
import { Code, labelledLines, placed } from '../code';
import type { Construction } from '../construction';
import { spellSymbol } from '../registers/words';

/** The reader has written out all macros but GOTO, which is a test for every symbol. */
export const flattenPostTuring: Construction<PostTuringProgram> = {
  from: ['post-turing'],
  to: 'post-turing',
  assumes: { alphabet: '1', blank: 'B', strict: 'false' },
  build({ program: { instructions, conventions, source }, options }) {
    const { alphabet, blank, anyWord } = conventions;
    const code = new Code<Operation<number>>();
    code.follow(placed(instructions), (each) => {
      if (each.operation !== 'goto') return code.add(each);
      for (const symbol of [BLANK, ...source.symbols])
        code.add({ operation: 'if', symbol, target: each.target });
    });
    if (instructions.length === 0) {
      code.from = 'A program needs an instruction.';
      code.add({ operation: 'right' }, { operation: 'left' });
    }
    const spell = (symbol: string): string => {
      if (symbol === BLANK) return /^[a-z\d]$/i.test(blank) ? blank : 's0';
      return alphabet.includes(symbol) ? spellSymbol(symbol, alphabet) : symbol;
    };
    const lines = labelledLines(code.finish(), (each, label) => {
      if (each.operation === 'if') return `IF ${spell(each.symbol)} GOTO ${label}`;
      if (each.operation === 'print') return `PRINT ${spell(each.symbol)}`;
      return each.operation.toUpperCase();
    });
    const caveat = `The input may hold only ${listed([...source.symbols, 'blanks'], 'and')}: name any other symbols with --option alphabet.`;
    const narrowed = anyWord && instructions.some(({ operation }) => operation === 'goto');
    return { lines, options, caveats: narrowed ? [caveat] : [] };
  },
};

/** What it means for a Post-Turing program to compute a function, loosely or strictly. */
import type { TapeConvention } from '../../engines/table/table-program';
import type { SymbolUse } from '../../model/program';
import { BLANK } from '../../model/tape';
import { formatCell } from '../../text/tape-syntax';
import {
  blankBefore,
  blockConvention,
  layOutWords,
  readOnlyWord,
  spell,
} from '../shared/bijective-tape';
import type { Conventions } from './instruction';

export function tapeConvention(
  { alphabet, anyWord, strict }: Conventions,
  named: readonly SymbolUse[],
): TapeConvention {
  const extra = named.find(({ symbol }) => !alphabet.includes(symbol));
  return {
    layOut: (args) => ({ runs: layOutWords(args, alphabet), head: 0 }),
    blocks: blockConvention(alphabet, !strict ? 'marks' : extra ? undefined : 'block-after-head'),
    defaultHead: blankBefore,
    readValue(tape, as) {
      if (strict && extra) {
        const use = `line ${extra.line} names the symbol ${formatCell(extra.symbol)}`;
        return { problem: `${use}, and strict computing allows only the alphabet and the blank` };
      }
      if (strict) return readOnlyWord(tape, alphabet, as);
      const counts = (symbol: string): boolean =>
        anyWord && as === 'word' ? symbol !== BLANK : alphabet.includes(symbol);
      const runs = tape.runs.filter(({ symbol }) => counts(symbol));
      return spell(runs, alphabet, as);
    },
  };
}

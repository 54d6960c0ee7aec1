/** One `<transition>` of a JFLAP file. */
import type { XmlElement } from '@rgrove/parse-xml';
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { quoted } from '../../../text/words';
import { ANY, type Move, type Read, type TuringRule } from '../description';
import { isOneSymbol } from './listing';
import { childrenOf } from './xml';

export interface Effect extends Pick<TuringRule, 'reads' | 'writes' | 'moves' | 'line'> {
  /** The variable that takes the symbol read. */
  readonly binds?: string;
}

const MOVES = new Map<string, Move>([
  ['L', -1],
  ['S', 0],
  ['R', 1],
  ['', 1],
]);

const REPAIR = 'Correct the transition in JFLAP.';

const symbolOf = (text: string): string => (text === '□' ? BLANK : text);

/** The transition's effect: one for each symbol of a variable's list. Text is never trimmed. */
export function readEffects(
  transition: XmlElement,
  tapes: number,
  line: number,
  problems: Diagnostics,
): Effect[] {
  const perTape = (name: string): string[] => {
    const texts = new Array<string>(tapes).fill('');
    for (const { attributes, text } of childrenOf(transition, name)) {
      const tape = Number(attributes.tape ?? 1) - 1;
      if (tape in texts) texts[tape] = text;
      else {
        const message = `The machine has no tape ${quoted(attributes.tape)}.`;
        problems.error({ line }, 'tape-count', message, REPAIR);
      }
    }
    return texts;
  };
  const symbol = (text: string): string => {
    if (text !== '' && !isOneSymbol(text)) {
      problems.error({ line }, 'bad-symbol', `${quoted(text)} is not one symbol.`, REPAIR);
    } else if (text === ' ') {
      const message = 'A space is a symbol of its own in JFLAP, not the blank.';
      problems.warning({ line }, 'space-symbol', message, 'For a blank, leave the field empty.');
    }
    return symbolOf(text);
  };
  const read = (text: string): Read => {
    if (text === '~') return ANY;
    if (tapes > 1 || !text.startsWith('!') || text.includes('}')) return symbol(text);
    const [, except = '', ...rest] = text;
    if (rest.length > 0) {
      const message = `JFLAP reads ${quoted(text)} as ${quoted(`!${except}`)}: only one symbol counts.`;
      problems.warning({ line }, 'long-negation', message, 'List the symbols that should match.');
    }
    return { except: symbolOf(except) };
  };
  const move = (text: string): Move => {
    if (!MOVES.has(text))
      problems.error({ line }, 'bad-move', `${quoted(text)} is not a move.`, REPAIR);
    return MOVES.get(text) ?? 0;
  };
  const onlyReads = transition.attributes.block === 'true';
  const reads = perTape('read');
  const effect = {
    writes: perTape('write').map((text) => (onlyReads || text === '~' ? undefined : symbol(text))),
    moves: perTape('move').map((text) => (onlyReads ? 0 : move(text))),
    line,
  };
  const [, list, binds] = (tapes === 1 && /^([^!~}]+)\}(.)$/u.exec(reads[0])) || [];
  if (list === undefined) return [{ ...effect, reads: reads.map(read) }];
  return list.split(',').map((each) => ({ ...effect, reads: [symbol(each.trim())], binds }));
}

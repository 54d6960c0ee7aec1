/** The .tu quadruples of the Moscow Aviation Institute: `00, ,<,01`. A space is the blank. */
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { suggest } from '../../../text/suggest';
import { isTitle } from '../../../text/titles';
import { plainPunctuation } from '../../../text/typography';
import { quoted } from '../../../text/words';
import type { Move } from '../description';
import { resolveDuplicates } from './duplicates';
import { type Listing, type NamedRule, StateNames, numbered } from './listing';

const MOVES = new Map<string, Move>([
  ['<', -1],
  ['=', 0],
  ['>', 1],
]);

/** Marks the state after a stop command. A name in a file has no comma. */
const STOPPED = ',';

export function looksLikeTu(text: string): boolean {
  return /^ *(?:[^\s,#/;]{1,100},(?: ,.|., )|0+,.,[<>=#]),[^\s,]+(?:\s|$)/mu.test(
    plainPunctuation(text),
  );
}

/** Names of digits are numbers, so `00` and `0` are one state. */
const canonical = (name: string): string => (/^\d+$/.test(name) ? name.replace(/^0+\B/, '') : name);

const symbolOf = (text: string): string => (text === ' ' ? BLANK : text);

export function readTu(text: string, problems: Diagnostics): Listing | undefined {
  const token = / *(?:(?:\/\/|#|```).*|$|([^ ,]+),(.),(.),([^ ,]+)(?= |$))/uy;
  const spellings = new Map<string, string>();
  const named = (name: string): string =>
    spellings.get(canonical(name)) ?? spellings.set(canonical(name), name).get(canonical(name))!;
  const written: NamedRule[] = [];
  for (const [index, code] of plainPunctuation(text).split('\n').entries()) {
    const line = index + 1;
    for (let at = (token.lastIndex = 0); at < code.length; at = token.lastIndex) {
      const match = token.exec(code);
      if (!match) {
        const isName = !/,\S|, ,/.test(code) && isTitle(code.slice(0, 200), []);
        if (written.length === 0 && isName) break;
        const hint =
          'Write state,symbol,action,next, as in "00, ,<,01". Put a space before a // comment.';
        const column = at + code.slice(at).search(/[^ ]/) + 1;
        problems.error({ line, column }, 'bad-rule', 'This is not a command.', hint);
        break;
      }
      if (match[1] === undefined) break;
      const [from, read, action, to] = [named(match[1]), match[2], match[3], named(match[4])];
      const move = MOVES.get(action);
      const stops = action === '#' || (move === undefined && action === read && from === to);
      written.push({
        from,
        reads: [symbolOf(read)],
        writes: [move === undefined && !stops ? symbolOf(action) : undefined],
        moves: [move ?? 0],
        to: stops ? to + STOPPED : to,
        line,
      });
    }
  }
  if (problems.failed) return undefined;
  const sources = new Set(written.map(({ from }) => from));
  const start = named('0');
  if (!sources.has(start)) {
    const message = 'The run starts in state 0, which has no commands.';
    problems.error({ line: 1 }, 'no-start', message, 'Call the first state 00.');
  }
  for (const rule of written) {
    const name = rule.to.replace(STOPPED, '');
    if (sources.has(name)) continue;
    const hint = suggest(name, [...sources].slice(0, 1000));
    problems.error(rule, 'unknown-state', `The state ${quoted(name)} has no commands.`, hint);
    if (problems.items.length > 20) break;
  }
  const names = new StateNames();
  const rules = numbered(resolveDuplicates(written, 'error', problems), names);
  return {
    notation: '.tu',
    tapes: 1,
    start: names.id(start),
    states: names.states.map((state) =>
      state.name.endsWith(STOPPED) ? { name: state.name.slice(0, -1), final: true } : state,
    ),
    rules,
    wall: { side: 'left', bump: 'crash' },
    missingRule: 'crash',
    head: 'after',
  };
}

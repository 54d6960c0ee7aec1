/** The one-line standard text of bbchallenge.org: `1RB1LB_1LA1RZ`. */
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { isTitle } from '../../../text/titles';
import { latinLetters, plainPunctuation } from '../../../text/typography';
import { plural, quoted } from '../../../text/words';
import type { TuringRule } from '../description';
import { type Listing, StateNames } from './listing';

const ADDRESS = /^\s*(?:(?:https?:\/\/)?(?:www\.)?bbchallenge\.org\/)?/;
const SHAPE = /^(?:\d[LR][A-Z]|---)[^\s,]*$|^[^\s,]*_(?:\d[LR][A-Z]){2}[^\s,]*$/i;
const MAX_STATES = 26;
const MAX_SYMBOLS = 10;

interface CodeLine {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

function codeLines(text: string): CodeLine[] {
  // Word turns three hyphens into one long dash.
  const lines = plainPunctuation(text.replaceAll('—', '---')).split('\n');
  const code = lines.flatMap((full, index) => {
    const [address] = ADDRESS.exec(full)!;
    const rest = full.slice(address.length).replace(/&.*|(?:^|\s)(?:#|\/\/|;|```).*/, '');
    const each = { text: latinLetters(rest.trim()), line: index + 1, column: address.length + 1 };
    return each.text === '' ? [] : [each];
  });
  const isCode = ({ text: each }: CodeLine): boolean =>
    (each.length <= 1000 && /\d[LR][A-Z]/.test(each)) || !isTitle(each.slice(0, 200), []);
  return code.slice(Math.max(0, code.findIndex(isCode)));
}

export function looksLikeBbchallenge(text: string): boolean {
  if (!/\d[LR]/i.test(text)) return false;
  const [first] = codeLines(text);
  return first !== undefined && first.text.length <= 1000 && SHAPE.test(first.text);
}

export function readBbchallenge(text: string, problems: Diagnostics): Listing | undefined {
  const [{ text: code, line, column }, extra] = codeLines(text);
  if (extra) {
    const hint = 'Write the machine on one line, with _ between its states.';
    problems.error(extra, 'unexpected-text', 'A bbchallenge machine is a single line.', hint);
  }
  const rows = code.toUpperCase().split('_');
  const symbols = Math.max(1, Math.round(rows[0].length / 3));
  if (rows.length > MAX_STATES || symbols > MAX_SYMBOLS) {
    const message = `The format has at most ${MAX_STATES} states and ${MAX_SYMBOLS} symbols.`;
    problems.error({ line, column }, 'bad-rule', message, 'Put _ between the states.');
    return undefined;
  }
  const letter = (state: number): string => String.fromCharCode(65 + state);
  const symbol = (digit: number): string => (digit === 0 ? BLANK : String(digit));
  const names = new StateNames();
  rows.forEach((_, state) => names.id(letter(state), line));
  const rules: TuringRule[] = [];
  let offset = column;
  rows.forEach((row, from) => {
    if (row.length !== 3 * symbols) {
      const message = `State ${letter(from)} has ${plural(row.length, 'character')}, not ${3 * symbols}.`;
      const hint =
        'Give each state three characters for each symbol, as in 1RB, or --- for no rule.';
      problems.error({ line, column: offset }, 'bad-rule', message, hint);
    }
    for (let digit = 0; digit < symbols && row.length === 3 * symbols; digit++) {
      const triple = row.slice(3 * digit, 3 * digit + 3);
      if (triple === '---') continue;
      if (!/^\d[LR][A-Z]$/.test(triple) || Number(triple[0]) >= symbols) {
        const hint = `Write a digit below ${symbols}, L or R, and the next state's letter, as in 1RB.`;
        const at = { line, column: offset + 3 * digit };
        problems.error(at, 'bad-rule', `${quoted(triple)} is not a rule.`, hint);
        continue;
      }
      const to = names.id(triple[2]);
      if (to >= rows.length) names.mark(triple[2], { final: true });
      const [reads, writes] = [[symbol(digit)], [symbol(Number(triple[0]))]];
      rules.push({ from, reads, writes, moves: [triple[1] === 'L' ? -1 : 1], to, rank: 0, line });
    }
    offset += row.length + 1;
  });
  return {
    notation: 'bbchallenge',
    tapes: 1,
    states: names.states,
    start: 0,
    rules,
    blanks: ['0'],
  };
}

/** The two-line rules of turingmachinesimulator.com. */
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { suggest } from '../../../text/suggest';
import { isTitle } from '../../../text/titles';
import { latinLetters, plainPunctuation } from '../../../text/typography';
import { quoted } from '../../../text/words';
import type { Move } from '../description';
import { stateNames } from '../options';
import { resolveDuplicates } from './duplicates';
import { type Listing, type NamedRule, StateNames, isOneSymbol, numbered } from './listing';
import { checkHeaders } from './typed-headers';
import { type Field, type Header, MAX_LINE_LENGTH } from './typed-lines';

const KEYS = ['name', 'init', 'accept'];
const MOVES = new Map<string, Move>([
  ['<', -1],
  ['-', 0],
  ['>', 1],
]);

type Row = readonly Field[];

function scan(text: string): { headers: Header[]; rows: Row[] } {
  const headers: Header[] = [];
  const rows: Row[] = [];
  let started = false;
  for (const [index, full] of plainPunctuation(text).split('\n').entries()) {
    const line = index + 1;
    const code = full.slice(0, MAX_LINE_LENGTH).replace(/\/\/.*|^```.*/, '');
    let column = 1;
    const row = code.split(',').map((piece): Field => {
      const field = { text: piece.trim(), line, column: column + Math.max(0, piece.search(/\S/)) };
      column += piece.length + 1;
      return field;
    });
    const shaped = row.length > 1 && row.slice(1).every((field) => isOneSymbol(field.text));
    // A # may be part of a state's name, so it starts a comment only on a line that is no rule.
    if (code.trim() === '' || (/^\s*#/.test(code) && (!shaped || /^\s*#\s/.test(code)))) continue;
    const [prefix = '', written = ''] = /^\s*(\p{L}+)\s*:\s*/u.exec(code) ?? [];
    const key = latinLetters(written).toLowerCase();
    if (KEYS.includes(key)) {
      headers.push({
        key,
        text: code.slice(prefix.length).trim(),
        line,
        column: prefix.length + 1,
      });
      started ||= key !== 'name';
    } else if (started || shaped || !isTitle(code, KEYS)) {
      rows.push(row);
      started = true;
    }
  }
  return { headers, rows };
}

export function looksLikeUgarte(text: string): boolean {
  if (!text.includes(',') && !/init/i.test(text)) return false;
  const { headers, rows } = scan(text);
  const isSecondLine = (row: Row): boolean =>
    row.length > 2 &&
    row.length % 2 === 1 &&
    !/\s/.test(row[0].text) &&
    row.slice(1).every((field) => isOneSymbol(field.text)) &&
    MOVES.has(row[row.length - 1].text);
  if (rows.some((row, at) => isSecondLine(row) && 2 * rows[at - 1]?.length === row.length + 1))
    return true;
  const isTypedRule = ([first]: Row): boolean => first.text.split(/\s+/).length >= 4;
  return headers.some(({ key }) => key === 'init') && !rows.some(isTypedRule);
}

function readRules(rows: readonly Row[], problems: Diagnostics): NamedRule[] {
  const tapes = (rows.find(({ length }) => length > 1)?.length ?? 2) - 1;
  const symbol = (field: Field): string => {
    if (!isOneSymbol(field.text)) {
      const hint = 'A cell holds one character. Write _ for a blank.';
      problems.error(field, 'bad-symbol', `${quoted(field.text)} is not one symbol.`, hint);
    }
    return field.text === '_' ? BLANK : field.text;
  };
  const move = (field: Field): Move => {
    if (!MOVES.has(field.text))
      problems.error(field, 'bad-move', `${quoted(field.text)} is not a move.`, 'Use <, > or -.');
    return MOVES.get(field.text) ?? 0;
  };
  const rules: NamedRule[] = [];
  for (let at = 0; at < rows.length; at++) {
    const [first, second] = [rows[at], rows.at(at + 1)];
    const opens = first.length === tapes + 1 && first[0].text !== '';
    const closes = second?.length === 2 * tapes + 1 && second[0].text !== '';
    if (opens && closes) {
      rules.push({
        from: first[0].text,
        reads: first.slice(1).map(symbol),
        writes: second.slice(1, tapes + 1).map(symbol),
        moves: second.slice(tapes + 1).map(move),
        to: second[0].text,
        line: first[0].line,
      });
    } else {
      const [culprit] = opens && second && second.length !== tapes + 1 ? second : first;
      const [reads, moves] = [',a'.repeat(tapes), ',>'.repeat(tapes)];
      const hint = /^\p{L}+\s*:/u.test(culprit.text)
        ? suggest(culprit.text.split(':')[0].trim(), KEYS)
        : `A rule is two lines, such as "q0${reads}" and then "q1${reads}${moves}". Start a comment with //.`;
      problems.error(culprit, 'bad-rule', 'This line is not one half of a whole rule.', hint);
    }
    if (second?.length !== tapes + 1) at++;
  }
  return rules;
}

export function readUgarte(text: string, problems: Diagnostics): Listing | undefined {
  const { headers, rows } = scan(text);
  const written = readRules(rows, problems);
  checkHeaders(headers, 'init', problems);
  const init = headers.find(({ key }) => key === 'init');
  if (!init?.text) {
    const hint = 'Add a line such as "init: q0".';
    problems.error(init ?? { line: 1 }, 'no-start', 'The file names no start state.', hint);
  } else if (rows.length === 0) {
    problems.error(init, 'empty-program', 'The file has no rules.', 'Write each on two lines.');
  }
  if (!init || problems.failed) return undefined;
  const names = new StateNames();
  const rules = numbered(resolveDuplicates(written, 'last-wins', problems), names);
  const known = names.states.slice(0, 1000).map(({ name }) => name);
  const unknown = (name: string): [string, string, string?] => [
    'unknown-state',
    `No rule names the state ${quoted(name)}.`,
    suggest(name, known),
  ];
  if (!names.has(init.text)) problems.error(init, ...unknown(init.text));
  for (const header of headers.filter(({ key }) => key === 'accept')) {
    for (const name of stateNames(header.text)) {
      if (!names.has(name)) {
        problems.warning(header, ...unknown(name));
        continue;
      }
      names.mark(name, { final: true, accepts: true });
      const { line } = names.states[names.id(name)];
      if (line === undefined) continue;
      const message = `The accepting state ${quoted(name)} has rules, so the run goes on from it.`;
      problems.warning({ line }, 'rule-after-accept', message, 'To accept at once, remove them.');
    }
  }
  return {
    notation: 'turingmachinesimulator.com',
    tapes: rules[0].reads.length,
    start: names.id(init.text),
    states: names.states,
    rules,
    marksAccepting: true,
  };
}

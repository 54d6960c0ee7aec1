/** Warns where a program of any format is valid, but probably not what its writer meant. */
import { BLANK } from '../../model/tape';
import type { Diagnostics } from '../../text/diagnostics';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';
import { matches } from './description';
import type { Listing } from './formats/listing';
import type { Course } from './options';

/** From each symbol to the first line that names it. */
type Symbols = ReadonlyMap<string, number>;

/** What other books and tools call the blank, and no exercise is likely to use otherwise. */
const OTHER_BLANKS = [...'B_ΔλΛε␢⬚▯☐'];

function checkMark(symbols: Symbols, { unary }: Course, problems: Diagnostics): void {
  const line = symbols.get('|');
  if (line === undefined || symbols.size > 1 || unary.mark !== '1') return;
  problems.warning(
    { line },
    'other-mark',
    'The program works on |, but numbers are written with 1 here.',
    'Write 1 for a stroke, or set the option mark to |.',
  );
}

function checkBlank({ rules }: Listing, symbols: Symbols, problems: Diagnostics): void {
  const other = OTHER_BLANKS.find((symbol) => symbols.has(symbol));
  if (other === undefined) return;
  if (rules.some(({ reads }) => reads.some((read) => matches(read, BLANK)))) return;
  problems.warning(
    { line: symbols.get(other)! },
    'not-the-blank',
    `${other} is an ordinary symbol here, and no rule reads a blank.`,
    `If you mean the blank, write it as this format does, or in a typed program add "blank: ${other}".`,
  );
}

/** The same for `q1`, `Q1`, `q₁` and `q_1`, and for names in look-alike letters. */
const skeleton = (name: string): string =>
  latinLetters(name.normalize('NFKC')).toLowerCase().replace(/[_{}]/g, '');

/** A slip in the name of a next state makes a new state, in which the run ends. */
function checkNames({ states, rules }: Listing, problems: Diagnostics): void {
  const busy = new Set(rules.map(({ from }) => from));
  const names = new Map([...busy].map((id) => [skeleton(states[id].name), states[id].name]));
  for (const { to, line } of rules) {
    const { name, final } = states[to];
    // Single letters in both cases are a common way to get short names.
    const twin = busy.has(to) || final || name.length < 2 ? undefined : names.get(skeleton(name));
    if (twin === undefined || twin === name) continue;
    const message = `The state ${quoted(name)} has no rules, and is not the same as ${quoted(twin)}.`;
    problems.warning({ line }, 'similar-state', message, 'Spell a state the same way each time.');
  }
}

export function warnOfDoubts(
  listing: Listing,
  symbols: Symbols,
  course: Course,
  problems: Diagnostics,
): void {
  checkMark(symbols, course, problems);
  checkBlank(listing, symbols, problems);
  checkNames(listing, problems);
}

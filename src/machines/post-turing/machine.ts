import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Machine, Options, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { Diagnostics } from '../../text/diagnostics';
import { readText } from '../../text/read-text';
import { quoted } from '../../text/words';
import { requireNaturals } from '../shared/bijective-tape';
import type { Conventions } from './instruction';
import { PostTuringProgram, findOverflow, tapeSymbols } from './lower';
import { primer } from './primer';
import { readListing } from './read-listing';

/** A list in an exercise arrives joined by commas. */
const symbolsOf = (alphabet: string): string[] => [...alphabet.replaceAll(',', '')];

function checkAlphabet(value: string): string | undefined {
  const symbols = symbolsOf(value);
  if (symbols.length === 0 || /[\s_]/.test(value)) return 'must be symbols other than space and _';
  return new Set(symbols).size < symbols.length ? 'must not repeat a symbol' : undefined;
}

export function postTuringConventions({ alphabet, blank = 'B', strict }: Options): Conventions {
  const symbols = symbolsOf(alphabet ?? '1');
  if (symbols.includes(blank)) {
    const message = `The blank, ${blank}, cannot also be in the alphabet.`;
    throw new Mistake('bad-option', message, 'Name another blank with the option blank.');
  }
  const isStrict = strict === 'true';
  return {
    alphabet: symbols,
    anyWord: alphabet === undefined && !isStrict,
    blank,
    strict: isStrict,
  };
}

function checkInput(input: Input, { alphabet, anyWord, blank }: Conventions): void {
  if (input.kind === 'registers' || (input.kind === 'tapes' && input.tapes.length > 1)) {
    throw new Mistake('bad-input', 'A Post-Turing program has one tape and no registers.');
  }
  if (input.kind !== 'args') return;
  requireNaturals(input.args);
  for (const symbol of input.args.filter((arg) => typeof arg === 'string').join('')) {
    if (symbol === blank) {
      const hint = 'Name another blank with the option blank.';
      throw new Mistake('bad-input', `A word cannot hold the blank, ${blank}.`, hint);
    }
    if (!anyWord && !alphabet.includes(symbol)) {
      const message = `The alphabet ${alphabet.join('')} has no symbol ${quoted(symbol)}.`;
      throw new Mistake('bad-input', message, 'Name the symbols with the option alphabet.');
    }
  }
}

function parse(source: SourceFile, conventions: Conventions): Parsed<PostTuringProgram> {
  const file = readText(source);
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const problems = new Diagnostics(source.path, file.lines);
  const listing = readListing(file, conventions, problems);
  const overflow = findOverflow(listing, tapeSymbols(listing, conventions));
  if (overflow) problems.error(overflow, TOO_LARGE, overflow.message, 'Use a loop, not a repeat.');
  return problems.finish(() => new PostTuringProgram(listing, conventions));
}

export const postTuring: Machine = {
  name: 'post-turing',
  title: 'Post-Turing language',
  extensions: ['pt'],
  comment: '#',
  primer,
  vocabulary: { words: ['LEFT', 'RIGHT'], keywords: ['IF', 'GOTO', 'TO', 'NEXT'] },
  options: {
    alphabet: {
      description: 'The symbols of words, in their order as digits, such as ab. The default is 1.',
      check: checkAlphabet,
    },
    blank: {
      description: 'How programs write the blank. The default is B.',
      check: (value) => (/^\S$/u.test(value) ? undefined : 'must be one character'),
    },
    strict: {
      description: 'Whether a value counts only if it is computed strictly.',
      values: ['false', 'true'],
    },
  },
  configure(options) {
    const conventions = postTuringConventions(options);
    return {
      tape: { blanks: [conventions.blank] },
      checkInput: (input) => checkInput(input, conventions),
      parse: (source) => parse(source, conventions),
    };
  },
};

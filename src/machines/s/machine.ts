import { CounterProgram, checkCounterInput } from '../../engines/counter/counter-program';
import { WordProgram, checkWordInput } from '../../engines/word/word-program';
import type { Dialect, Machine } from '../../model/machine';
import { parseListing } from '../shared/reporting';
import { numberLanguage } from './number-language';
import { primer } from './primer';
import { readS } from './read';
import { registerName } from './variables';
import { wordLanguage } from './word-language';

/** `ab`, or `a,b` as a YAML list arrives. */
function symbolsOf(option: string): string[] {
  return [...option.replace(/[,\s]/g, '')];
}

function checkAlphabet(option: string): string | undefined {
  const symbols = symbolsOf(option);
  if (symbols.length === 0) return 'must have at least one symbol';
  if (option.includes(',') && option.split(',').some((item) => [...item.trim()].length !== 1))
    return 'must list symbols of one character each';
  return new Set(symbols).size < symbols.length ? 'must not have a symbol twice' : undefined;
}

function onNumbers(): Dialect {
  return {
    checkInput: checkCounterInput,
    registerName,
    parse: (source) =>
      parseListing(
        source,
        (file, problems) => readS(file, numberLanguage, problems),
        (listing) => new CounterProgram(listing),
      ),
  };
}

function onWords(alphabet: readonly string[]): Dialect {
  return {
    checkInput: (input) => checkWordInput(input, alphabet),
    registerName,
    parse: (source) =>
      parseListing(
        source,
        (file, problems) => readS(file, wordLanguage(alphabet), problems),
        (listing) => new WordProgram(listing, alphabet),
      ),
  };
}

export const s: Machine = {
  name: 's',
  title: 'Languages S and S_n',
  extensions: ['s', 'goto'],
  comment: '#',
  primer,
  vocabulary: {
    words: ['+', '-', '=', '!='],
    keywords: ['<-', 'IF', 'GOTO', 'ENDS', 'MACRO', 'END'],
    // Words of a macro's name, letters of the alphabet, a letter put before a variable, and signs.
    kinds: [/^[A-Z]{2,}$/, /^\p{Ll}$/u, /^\p{Ll}[A-Z]\d*$/u, /^[-+=!<>≠←]+$/],
  },
  options: {
    alphabet: {
      description: 'The symbols of S_n in order, such as ab. Without it, the language is S.',
      check: checkAlphabet,
    },
  },
  configure: ({ alphabet }) =>
    alphabet === undefined ? onNumbers() : onWords(symbolsOf(alphabet)),
};

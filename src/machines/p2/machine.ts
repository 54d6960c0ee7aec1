import { Mistake } from '../../model/diagnostic';
import type { Machine, Options, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { Diagnostics } from '../../text/diagnostics';
import { readText } from '../../text/read-text';
import { quoted } from '../../text/words';
import { requireNaturals } from '../shared/bijective-tape';
import { type Conventions, DIGITS } from './instruction';
import { BohmProgram } from './lower';
import { primer } from './primer';
import { readListing } from './read-listing';

export function bohmConventions(options: Options): Conventions {
  return {
    n: Number(options.n ?? 1),
    rightEnd: options['right-end'] === 'crash' ? 'crash' : 'stay',
    jumps: options.jumps !== 'false',
  };
}

function checkInput(input: Input, digits: string): void {
  if (input.kind === 'registers' || (input.kind === 'tapes' && input.tapes.length > 1)) {
    throw new Mistake('bad-input', "P'' has one tape and no registers.");
  }
  if (input.kind === 'args') requireNaturals(input.args);
  const symbols =
    input.kind === 'args'
      ? input.args.filter((arg) => typeof arg === 'string')
      : input.tapes[0].runs.map(({ symbol }) => symbol);
  for (const symbol of symbols.join('')) {
    if (digits.includes(symbol)) continue;
    const message = `With n = ${digits.length}, P'' has no symbol ${quoted(symbol)}.`;
    throw new Mistake('bad-input', message, `Use the symbols ${digits}, or raise the option n.`);
  }
}

function parse(source: SourceFile, conventions: Conventions): Parsed<BohmProgram> {
  const file = readText(source);
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const problems = new Diagnostics(source.path, file.lines);
  const listing = readListing(file, conventions, problems);
  return problems.finish(() => new BohmProgram(listing, conventions));
}

export const p2: Machine = {
  name: 'p2',
  title: "Böhm's P''",
  extensions: ['p2'],
  comment: '#',
  primer,
  vocabulary: { words: ['R', 'L', 'λ', 'r', "r'"] },
  options: {
    n: {
      description: 'The largest symbol. Numbers are in bijective base n. The default is 1.',
      check: (value) =>
        /^[1-9]\d?$/.test(value) && Number(value) <= DIGITS.length
          ? undefined
          : `must be a number from 1 to ${DIGITS.length}`,
    },
    'right-end': { description: 'What R does on the last cell.', values: ['stay', 'crash'] },
    jumps: {
      description: "Whether the numbered jumps of P' are allowed.",
      values: ['true', 'false'],
    },
  },
  configure(options) {
    const conventions = bohmConventions(options);
    const digits = DIGITS.slice(0, conventions.n);
    return {
      tape: { blanks: ['0'], symbols: [...digits] },
      checkInput: (input) => checkInput(input, digits),
      parse: (source) => parse(source, conventions),
    };
  },
};

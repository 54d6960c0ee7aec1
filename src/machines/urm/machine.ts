import { CounterProgram, checkCounterInput } from '../../engines/counter/counter-program';
import { numberedRegisterName } from '../../engines/counter/numbered-registers';
import type { Machine } from '../../model/machine';
import { parseListing } from '../shared/reporting';
import { primer } from './primer';
import { readUrm } from './read';

export const urm: Machine = {
  name: 'urm',
  title: 'Unlimited register machine',
  extensions: ['urm'],
  comment: '#',
  primer,
  vocabulary: { words: ['Z', 'S'] },
  options: {
    'first-register': {
      description: 'The number of the register that takes the first argument and the result.',
      values: ['1', '0'],
    },
    'first-line': { description: 'The number of the first instruction.', values: ['1', '0'] },
  },
  configure(options) {
    const first = {
      register: Number(options['first-register'] ?? 1),
      line: Number(options['first-line'] ?? 1),
    };
    return {
      checkInput: checkCounterInput,
      registerName: (name) => numberedRegisterName(name, first.register),
      parse: (source) =>
        parseListing(
          source,
          (file, problems) => readUrm(file, first, problems),
          (listing) => new CounterProgram(listing),
        ),
    };
  },
};

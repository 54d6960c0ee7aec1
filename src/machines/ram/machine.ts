import { CounterProgram, checkCounterInput } from '../../engines/counter/counter-program';
import { numberedRegisterName } from '../../engines/counter/numbered-registers';
import type { Machine } from '../../model/machine';
import { parseListing } from '../shared/reporting';
import { primer } from './primer';
import { readRam } from './read';

export const ram: Machine = {
  name: 'ram',
  title: 'RAM machine',
  extensions: ['ram'],
  comment: '#',
  primer,
  vocabulary: { words: ['INC', 'ZERO'], keywords: ['GO', 'TO', 'USING', 'MACRO', 'END'] },
  options: {},
  configure: () => ({
    checkInput: checkCounterInput,
    registerName: (name) => numberedRegisterName(name, 0),
    parse: (source) => parseListing(source, readRam, (listing) => new CounterProgram(listing)),
  }),
};

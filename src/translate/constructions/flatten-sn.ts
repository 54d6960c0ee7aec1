import type { WordProgram } from '../../engines/word/word-program';
import { placed } from '../code';
import type { Construction } from '../construction';
import { ownNames } from '../registers/variables';
import { simplifiedWords, snLines } from '../registers/words';

export const flattenSn: Construction<WordProgram> = {
  from: ['s_n'],
  to: 's_n',
  build({ program: { instructions, alphabet, registers }, options }) {
    const basic = simplifiedWords(placed(instructions), alphabet);
    return { lines: snLines(basic, alphabet, ownNames(registers)), options };
  },
};

import type { CounterProgram } from '../../engines/counter/counter-program';
import { placed } from '../code';
import type { Construction } from '../construction';
import { SPARE, goto } from '../registers/counters';
import { ownNames } from '../registers/variables';
import { WordCode, drop, prepend, snLines } from '../registers/words';

/** A word is read from the right and built on the left, so its digits go through `SPARE`. */
function putBack(code: WordCode, register: string): void {
  code.drain(register, [SPARE]);
  code.drain(SPARE, [register]);
}

function addOne(code: WordCode, register: string): void {
  const { alphabet } = code;
  if (alphabet.length === 1) return code.add(prepend(register, alphabet[0]));
  const [carry, longer, done] = [code.place(), code.label(), code.label()];
  code.takeLast(register, longer, (index) => {
    const wraps = index === alphabet.length - 1;
    code.add(prepend(SPARE, alphabet[wraps ? 0 : index + 1]), goto(wraps ? carry : done));
  });
  code.place(longer);
  code.add(prepend(SPARE, alphabet[0]));
  code.place(done);
  putBack(code, register);
}

function takeOne(code: WordCode, register: string): void {
  const { alphabet } = code;
  if (alphabet.length === 1) return code.add(drop(register));
  const [borrow, done] = [code.place(), code.label()];
  code.takeLast(register, done, (index) => {
    if (index > 0) return code.add(prepend(SPARE, alphabet[index - 1]), goto(done));
    // A first digit of 1 is lost, and any other becomes n and borrows from the one before it.
    const inside = code.label();
    code.jumpUnlessEmpty(register, inside);
    code.add(goto(done));
    code.place(inside);
    code.add(prepend(SPARE, alphabet[alphabet.length - 1]), goto(borrow));
  });
  code.place(done);
  putBack(code, register);
}

/** A number is its word in bijective base n, so zero, tests and copies mean the same. */
export const sToSn: Construction<CounterProgram> = {
  from: ['s'],
  to: 's_n',
  adapts: ['alphabet'],
  build({ program, wanted }) {
    const alphabet = [...(wanted.alphabet ?? '1').replace(/[,\s]/g, '')];
    const code = new WordCode(alphabet);
    code.follow(placed(program.instructions), (each, next) => {
      if (each.op === 'inc') addOne(code, each.register);
      // In S, taking 1 from 0 goes on to the next instruction too.
      else if (each.op === 'dec') takeOne(code, each.register);
      else if (each.op === 'if-equal') throw new Error('S has no test of equality.');
      else code.write(each, next);
    });
    return {
      lines: snLines(code.finish(), alphabet, ownNames(program.registers)),
      options: { alphabet: alphabet.join('') },
    };
  },
};

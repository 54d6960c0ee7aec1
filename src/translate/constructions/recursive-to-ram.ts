import type { RecursiveProgram } from '../../machines/recursive/program';
import { Code } from '../code';
import type { Construction } from '../construction';
import { compile } from '../functions/compile';
import { type Basic, dec, goto, inc } from '../registers/counters';
import { ramLines } from '../registers/write-ram';

/** A loop is a DEC that leaves it, and a GO TO back to the DEC. */
export const recursiveToRam: Construction<RecursiveProgram> = {
  from: ['recursive'],
  to: 'ram',
  build({ program }) {
    const code = new Code<Basic>();
    const open: { again: number; done: number }[] = [];
    for (const { op, register, from } of compile(program.term).steps) {
      code.from = from;
      if (op === 'inc') {
        code.add(inc(`R${register}`));
      } else if (op === 'loop') {
        const [again, done] = [code.place(), code.label()];
        open.push({ again, done });
        code.add(dec(`R${register}`, done));
      } else {
        const { again, done } = open.pop()!;
        code.add(goto(again));
        code.place(done);
      }
    }
    return { lines: ramLines(code.finish()) };
  },
};

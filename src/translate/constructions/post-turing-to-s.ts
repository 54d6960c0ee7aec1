import type { CounterOperation } from '../../engines/counter/listing';
import type { PostTuringProgram } from '../../machines/post-turing/lower';
import { BLANK } from '../../model/tape';
import { formatCell } from '../../text/tape-syntax';
import { listed } from '../../text/words';
import { placed } from '../code';
import { type Construction, arityNeeded, cannotTranslate } from '../construction';
import { HEAD, LEFT, NumberTape, RIGHT } from '../registers/number-tape';
import { dec, drain, goto, inc } from '../registers/counters';
import { sLines } from '../registers/write-s';

const unlessZero = (register: string, target: number): CounterOperation => ({
  op: 'if-nonzero',
  register,
  target,
});

/** The tape is built from its right end, and a number gives up its last digit first. */
function layOut(tape: NumberTape, inputs: readonly string[], n: number): void {
  for (const input of inputs.toReversed()) {
    tape.from = `Put ${input} on the tape.`;
    tape.push(RIGHT);
    const [again, done] = [tape.place(), tape.label()];
    tape.add(dec(input, done));
    tape.pop(input, n);
    tape.add(inc(HEAD));
    tape.push(RIGHT);
    tape.add(goto(again));
    tape.place(done);
  }
}

/** Reads from left to right. Only the digits count, and in strict computing all else is a fault. */
function readResult(tape: NumberTape, n: number, strict: boolean): void {
  const [again, digit, fault, done] = [tape.label(), tape.label(), tape.label(), tape.label()];
  tape.from = 'Read the result from the tape.';
  if (strict) {
    tape.add(unlessZero(LEFT, fault), unlessZero(HEAD, fault));
  } else {
    const rewind = tape.place();
    tape.move(LEFT, RIGHT);
    tape.add(unlessZero(LEFT, rewind), unlessZero(HEAD, rewind));
  }
  tape.place(again);
  tape.add({ op: 'if-zero', register: RIGHT, target: done });
  tape.pop(RIGHT);
  for (let code = 1; code <= n; code++) tape.jumpIfHeadIs(code, digit);
  drain(tape, HEAD);
  if (!strict) tape.add(goto(again));
  tape.place(fault);
  if (strict) tape.add(goto(fault));
  tape.place(digit);
  tape.push('Y', n);
  tape.add(goto(again));
  tape.place(done);
}

/** The tape is three numbers, so a run takes time that is exponential in the cells it uses. */
export const postTuringToS: Construction<PostTuringProgram> = {
  from: ['post-turing'],
  to: 's',
  build({ program: { instructions, conventions, source, symbols }, arity, atMost }) {
    const { alphabet, strict, anyWord } = conventions;
    const extra = symbols.filter(({ symbol }) => !alphabet.includes(symbol));
    if (strict && extra.length > 0) {
      const message = `Line ${extra[0].line} names the symbol ${formatCell(extra[0].symbol)}, so the program computes nothing strictly.`;
      throw cannotTranslate(message, 'Leave out the option strict.');
    }
    const count = arity ?? atMost;
    if (count === undefined) throw arityNeeded('a Post-Turing program does not show it');
    const inputs = Array.from({ length: count }, (_, index) => `X${index + 1}`);
    // The alphabet comes first, so a digit's code is its value.
    const codes = [BLANK, ...source.symbols];
    const tape = new NumberTape(codes.length);
    layOut(tape, inputs, alphabet.length);
    tape.follow(placed(instructions), (each) => {
      if (each.operation === 'goto') tape.add(goto(each.target));
      else if (each.operation === 'if') tape.jumpIfHeadIs(codes.indexOf(each.symbol), each.target);
      else if (each.operation === 'print') tape.print(codes.indexOf(each.symbol));
      else if (each.operation === 'left') tape.move(LEFT, RIGHT);
      else tape.move(RIGHT, LEFT);
    });
    readResult(tape, alphabet.length, strict);
    const others = listed(
      extra.map(({ symbol }) => formatCell(symbol)),
      'or',
    );
    const caveat = `Numbers are written with 1. If the input has ${others}, translate with --option alphabet.`;
    return {
      lines: sLines(tape.finish(), new Map(['Y', ...inputs].map((name) => [name, name]))),
      caveats: anyWord && extra.length > 0 ? [caveat] : [],
    };
  },
};

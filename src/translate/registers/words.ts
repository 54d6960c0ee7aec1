/** S_n programs: the macros in terms of the three instructions, and their text. */
import type { WordOperation } from '../../engines/counter/listing';
import { Code, type Placed, labelledLines } from '../code';
import type { Line } from '../construction';
import { SPARE, goto } from './counters';
import { ALWAYS, variableNames, withAlways } from './variables';

type Plain = Extract<WordOperation, { op: 'prepend' | 'drop' | 'if-ends' }>;
export type BasicWordOperation = Plain | ReturnType<typeof goto>;

export const prepend = (register: string, symbol: string): Plain => ({
  op: 'prepend',
  register,
  symbol,
});
export const drop = (register: string): Plain => ({ op: 'drop', register });
const ifEnds = (register: string, symbol: string, target: number): Plain => ({
  op: 'if-ends',
  register,
  symbol,
  target,
});

export class WordCode extends Code<BasicWordOperation> {
  constructor(readonly alphabet: readonly string[]) {
    super();
  }

  jumpUnlessEmpty(register: string, target: number): void {
    this.add(...this.alphabet.map((symbol) => ifEnds(register, symbol, target)));
  }

  /** Drops the last symbol and runs the branch for it. Every branch must end in a jump. */
  takeLast(register: string, ifEmpty: number, branch: (index: number) => void): void {
    const labels = this.alphabet.map(() => this.label());
    this.add(...this.alphabet.map((symbol, index) => ifEnds(register, symbol, labels[index])));
    this.add(goto(ifEmpty));
    labels.forEach((label, index) => {
      this.place(label);
      this.add(drop(register));
      branch(index);
    });
  }

  /** Empties a register, and puts its word in front of each of `into`. */
  drain(register: string, into: readonly string[]): void {
    const [again, done] = [this.place(), this.label()];
    this.takeLast(register, done, (index) =>
      this.add(...into.map((each) => prepend(each, this.alphabet[index])), goto(again)),
    );
    this.place(done);
  }

  private clear(register: string): void {
    const again = this.place();
    this.add(drop(register));
    this.jumpUnlessEmpty(register, again);
  }

  write(each: WordOperation, next: number): void {
    switch (each.op) {
      case 'zero':
        return this.clear(each.register);
      case 'copy':
        if (each.source === each.register) return;
        this.clear(each.register);
        this.drain(each.source, [each.register, SPARE]);
        return this.drain(SPARE, [each.source]);
      case 'if-nonzero':
        return this.jumpUnlessEmpty(each.register, each.target);
      case 'if-zero':
        this.jumpUnlessEmpty(each.register, next);
        return this.add(goto(each.target));
      default:
        return this.add(each);
    }
  }
}

export function simplifiedWords(
  instructions: readonly Placed<WordOperation>[],
  alphabet: readonly string[],
): Placed<BasicWordOperation>[] {
  const code = new WordCode(alphabet);
  code.follow(instructions, (each, next) => code.write(each, next));
  return code.finish();
}

/** A sign might be read as a comment or as part of the instruction, so it goes by its place. */
export function spellSymbol(symbol: string, alphabet: readonly string[]): string {
  return /^[a-z\d]$/i.test(symbol) ? symbol : `s${alphabet.indexOf(symbol) + 1}`;
}

export function snLines(
  instructions: readonly Placed<BasicWordOperation>[],
  alphabet: readonly string[],
  given: ReadonlyMap<string, string>,
): Line[] {
  const code = new Code<Plain>();
  code.follow(instructions, (each, next) => {
    if (each.op !== 'goto') code.add(each);
    else if (each.target !== next) code.add(ifEnds(ALWAYS, alphabet[0], each.target));
  });
  const nameOf = variableNames(given);
  return labelledLines(withAlways(code, prepend(ALWAYS, alphabet[0])), (each, label) => {
    const name = nameOf(each.register);
    if (each.op === 'drop') return `${name} <- ${name}-`;
    const symbol = spellSymbol(each.symbol, alphabet);
    if (each.op === 'if-ends') return `IF ${name} ENDS ${symbol} GOTO ${label}`;
    return `${name} <- ${symbol}${symbol.length > 1 ? ' ' : ''}${name}`;
  });
}

import { fromBijective, toBijective } from '../../model/bijective';
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Reading, SymbolUse } from '../../model/program';
import type { Input, Outcome, State } from '../../model/run';
import type { Datum } from '../../model/value';
import { grouped, listed, quoted } from '../../text/words';
import { inputContents } from '../counter/counter-program';
import type { Listing, WordOperation } from '../counter/listing';
import { RegisterProgram, type Runner } from '../counter/register-program';
import { requireNumbers } from '../table/unary';
import { type WordCode, compileWordCode } from './word-code';
import { MAX_SYMBOLS, WordRunner } from './word-runner';

export function checkWordInput(input: Input, alphabet: readonly string[]): void {
  for (const datum of inputContents(input)) {
    if (typeof datum === 'bigint') requireNumbers([datum]);
    const stray = typeof datum === 'string' && [...datum].find((each) => !alphabet.includes(each));
    if (stray) {
      const message = `The symbol ${quoted(stray)} is not in the alphabet.`;
      throw new Mistake('bad-input', message, `Use only ${listed(alphabet, 'and')}.`);
    }
  }
}

function inputTooLarge(): Mistake {
  return new Mistake(
    TOO_LARGE,
    `The input has more than the limit of ${grouped(MAX_SYMBOLS)} symbols.`,
  );
}

/** An S_n program. Its registers hold words, which are also numbers in bijective base n. */
export class WordProgram extends RegisterProgram<WordOperation> {
  readonly symbols: readonly SymbolUse[];
  private readonly code: readonly WordCode[];

  constructor(
    listing: Listing<WordOperation>,
    readonly alphabet: readonly string[],
  ) {
    super(listing);
    this.code = this.instructions.map((each) => compileWordCode(each, this.indexOf));
    this.symbols = this.code.flatMap(({ symbol, line }) => (symbol ? [{ symbol, line }] : []));
  }

  override start(input: Input): State {
    const state = super.start(input);
    let held = 0;
    for (const word of state.registers.values()) held += String(word).length;
    if (held > MAX_SYMBOLS) throw inputTooLarge();
    return state;
  }

  readValue({ state }: Outcome, as: 'number' | 'word'): Reading {
    return { value: this.readDatum(state.registers.get(this.convention.result) ?? '', as) };
  }

  readDatum(content: Datum, as: 'number' | 'word'): Datum {
    if (as === 'word') return this.stored(content);
    return typeof content === 'string' ? fromBijective(content, this.alphabet)! : content;
  }

  protected stored(datum: Datum): string {
    if (typeof datum === 'string') return datum;
    if (this.alphabet.length === 1 && datum > MAX_SYMBOLS) throw inputTooLarge();
    return toBijective(datum, this.alphabet);
  }

  protected runner(contents: readonly Datum[]): Runner {
    return new WordRunner(this.code, contents as readonly string[]);
  }
}

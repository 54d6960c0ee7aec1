import { Mistake } from '../../model/diagnostic';
import type { Reading, SymbolUse } from '../../model/program';
import type { Input, Outcome } from '../../model/run';
import type { Datum } from '../../model/value';
import { requireNumbers } from '../table/unary';
import { type Code, compile } from './code';
import { CounterRunner } from './counter-runner';
import { Leaper } from './leaper';
import type { CounterOperation, Listing } from './listing';
import { RegisterProgram, type Runner } from './register-program';

/** What the registers start with. Throws a `Mistake` if the input is a tape. */
export function inputContents(input: Input): Iterable<Datum> {
  if (input.kind !== 'tapes') return input.kind === 'args' ? input.args : input.registers.values();
  throw new Mistake('bad-input', 'This machine has no tape.', 'Give args or registers.');
}

export function checkCounterInput(input: Input): void {
  requireNumbers(inputContents(input));
}

/** A RAM, URM or S program. */
export class CounterProgram extends RegisterProgram<CounterOperation> {
  readonly symbols: readonly SymbolUse[] = [];
  private readonly code: Code;
  private readonly leaper: Leaper;

  constructor(listing: Listing<CounterOperation>) {
    super(listing);
    this.code = compile(this.instructions, this.registers, this.indexOf);
    this.leaper = new Leaper(this.code);
  }

  readValue({ state }: Outcome, as: 'number' | 'word'): Reading {
    if (as === 'word') return { problem: `a number in ${this.convention.result}, not a word` };
    return { value: state.registers.get(this.convention.result) ?? 0n };
  }

  protected stored(datum: Datum): Datum {
    return datum;
  }

  protected runner(contents: readonly Datum[]): Runner {
    return new CounterRunner(this.code, this.leaper, contents as readonly bigint[]);
  }
}

/** Translates a text, and runs programs as functions. */
import type { Options } from '../../src/model/machine';
import type { Program } from '../../src/model/program';
import type { Datum } from '../../src/model/value';
import { type Request, translate } from '../../src/translate/translate';
import { programOf } from './in-memory';

export function translated(machine: string, text: string, request: Request, options: Options = {}) {
  const program = programOf(machine, text, options);
  return translate({ name: 'source', machine, options, program }, request);
}

/** The lines of a program that are not comments. */
export function codeOf(text: string) {
  return text.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
}

/** The value, or else how the run ends without one. */
export function outcomeOf(program: Program, args: Datum[], as: 'number' | 'word', work: number) {
  const outcome = program.run(program.start({ kind: 'args', args }), { steps: 1e15, work });
  if (outcome.halt !== 'stop') return { halt: outcome.halt };
  const reading = program.readValue(outcome, as);
  return { halt: outcome.halt, value: 'value' in reading ? reading.value : undefined };
}

/** Holds a final state against an expectation. */
import type { ExpectedTape, Expectation } from '../cases/case';
import { type HeadPosition, headMatches } from '../exercise/head';
import type { Program } from '../model/program';
import type { Outcome } from '../model/run';
import { type Run, type Tape, cellCount, sameRuns, trim } from '../model/tape';
import type { Datum } from '../model/value';
import { tidy } from '../text/show-state';

/** The first demand that a final state does not meet. */
export type Mismatch =
  | { readonly kind: 'accept' }
  | { readonly kind: 'cells'; readonly tape: Tape; readonly wanted: readonly Run[] }
  | { readonly kind: 'head'; readonly tape: Tape; readonly wanted: readonly HeadPosition[] }
  | { readonly kind: 'no-value'; readonly problem: string }
  | {
      readonly kind: 'value';
      readonly value: Datum;
      readonly wanted: Datum;
      readonly register?: string;
    };

export function outputTape(program: Program, outcome: Outcome): Tape {
  return program.outputTape?.(outcome) ?? outcome.state.tapes[0];
}

/** Against a wall the blanks count, since there is no shift to hide them. */
function comparable({ runs, trimmed }: ExpectedTape, { wall }: Tape): readonly Run[] {
  return wall ? tidy({ runs, head: 0, wall }).runs : trimmed;
}

function headFits(tape: Tape, positions: readonly HeadPosition[] | undefined): boolean {
  if (!positions) return true;
  const { runs, head } = trim(tape);
  return headMatches(positions, head, cellCount(runs));
}

function compareTapes(tape: Tape, allowed: readonly ExpectedTape[]): Mismatch | undefined {
  const { runs } = tidy(tape);
  const wanted: HeadPosition[] = [];
  for (const expected of allowed) {
    if (!sameRuns(runs, comparable(expected, tape))) continue;
    if (headFits(tape, expected.head)) return undefined;
    wanted.push(...expected.head!);
  }
  return wanted.length > 0
    ? { kind: 'head', tape, wanted }
    : { kind: 'cells', tape, wanted: comparable(allowed[0], tape) };
}

/** A register that was never set holds zero, which is also the empty word. */
function compareRegisters(
  held: ReadonlyMap<string, Datum>,
  registers: ReadonlyMap<string, Datum>,
  program: Program,
): Mismatch | undefined {
  for (const [register, wanted] of registers) {
    const value =
      program.readDatum?.(
        held.get(register) ?? 0n,
        typeof wanted === 'string' ? 'word' : 'number',
      ) ??
      held.get(register) ??
      0n;
    if (value !== wanted) return { kind: 'value', value, wanted, register };
  }
  return undefined;
}

export function compareState(
  program: Program,
  expected: Expectation,
  outcome: Outcome,
): Mismatch | undefined {
  if (expected.accept !== undefined && expected.accept !== outcome.accepted)
    return { kind: 'accept' };
  const { tapes, value: wanted, head, registers } = expected;
  const tapeMismatch = tapes && compareTapes(outputTape(program, outcome), tapes);
  if (tapeMismatch) return tapeMismatch;
  if (wanted !== undefined) {
    const reading = program.readValue(outcome, typeof wanted === 'string' ? 'word' : 'number');
    if ('problem' in reading) return { kind: 'no-value', problem: reading.problem };
    if (reading.value !== wanted) return { kind: 'value', value: reading.value, wanted };
  }
  if (head && !headFits(outputTape(program, outcome), head))
    return { kind: 'head', tape: outputTape(program, outcome), wanted: head };
  return registers && compareRegisters(outcome.state.registers, registers, program);
}

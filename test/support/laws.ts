/** The properties that hold on every machine. Each machine's `laws.test.ts` supplies an oracle. */
import fc from 'fast-check';
import { configure, findMachine } from '../../src/machines/configure';
import type { Options } from '../../src/model/machine';
import { type RunReport, runReport } from '../../src/report/run-report';
import { parseInput } from '../../src/text/input-syntax';
import { showState } from '../../src/text/show-state';
import { type InputFlags, parse, programOf } from './in-memory';

/** The fields of `run --format json` that a naive stepper works out. It never says `never`. */
export type NaiveOutcome = Pick<RunReport, 'halt' | 'steps'> & Partial<RunReport>;

export interface Trial {
  text: string;
  options?: Options;
  input: InputFlags;
  /** Steps the same program one instruction at a time, sharing no code with the engine. */
  naive(budget: number): NaiveOutcome;
}

const SEED = 20_260_101;
const FAR_LONGER = 20_000;

function prepare(machine: string, { text, options = {}, input }: Trial) {
  const program = programOf(machine, text, options);
  return {
    program,
    start: program.start(parseInput(input, configure(findMachine(machine), options))),
  };
}

export function describeLaws(
  machine: string,
  trials: fc.Arbitrary<Trial>,
  { name = machine, numRuns = 400 } = {},
) {
  const budgets = fc.oneof(fc.nat(30), fc.nat(2000));

  describe(`laws of ${name}`, () => {
    test('the engine agrees with a naive stepper, and what it calls never does not halt', () => {
      const seen = new Set<string>();
      const property = fc.property(trials, budgets, (trial, steps) => {
        const { program, start } = prepare(machine, trial);
        const report = runReport({ program, start, outcome: program.run(start, { steps }) }, false);
        seen.add(report.halt);
        if (report.halt === 'never') expect(trial.naive(FAR_LONGER).halt).toBe('unknown');
        else expect(report).toMatchObject(trial.naive(steps));
      });
      fc.assert(property, { seed: SEED, numRuns });
      expect([...seen]).toEqual(expect.arrayContaining(['stop', 'unknown']));
    });

    test('a trace ends in the state that the run ends in', () => {
      const property = fc.property(trials, fc.nat(20), (trial, back) => {
        const { program, start } = prepare(machine, trial);
        const outcome = program.run(start, { steps: 1000 });
        if (outcome.halt !== 'stop' && outcome.halt !== 'crash') return;
        const last = [...program.trace(start, Math.max(0, outcome.steps - back))].at(-1)!;
        expect([last.step, last.action, showState(last.state)]).toEqual([
          outcome.steps,
          undefined,
          showState(outcome.state),
        ]);
      });
      fc.assert(property, { seed: SEED, numRuns: numRuns / 2 });
    });
  });
}

/** Cuts, splices and flips the bytes of valid files: reading must end in a program or an error. */
export function describeFuzz(
  machine: string,
  fixtures: (string | Uint8Array)[],
  { options = {} as Options, numRuns = 600 } = {},
) {
  const files = fixtures.map((each) => [
    ...(typeof each === 'string' ? new TextEncoder().encode(each) : each),
  ]);
  const edit = fc.record({
    kind: fc.nat(2),
    at: fc.nat(),
    length: fc.nat(40),
    donor: fc.constantFrom(...files),
    byte: fc.nat(255),
  });

  test(`damaged ${machine} files end in a program or a diagnostic`, () => {
    const property = fc.property(
      fc.constantFrom(...files),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (file, edits) => {
        const bytes = [...file];
        for (const { kind, at, length, donor, byte } of edits) {
          const [place, from] = [at % (bytes.length + 1), (byte * length) % donor.length];
          if (kind === 0) bytes.splice(place, length);
          else if (kind === 1) bytes.splice(place, 0, ...donor.slice(from, from + length));
          else bytes[place] = byte;
        }
        const { program, diagnostics } = parse(machine, Uint8Array.from(bytes), options);
        expect(program === undefined).toBe(
          diagnostics.some(({ severity }) => severity === 'error'),
        );
        for (const { line, column } of diagnostics)
          expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
        program?.graph();
        program?.run(program.start({ kind: 'args', args: [1n] }), { steps: 200 });
      },
    );
    fc.assert(property, { seed: SEED, numRuns });
  });
}

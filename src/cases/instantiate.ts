/** From values of the variables to cases. Everything here can throw an `ExerciseError`. */
import type { Domain, Formula, Part, Shape } from '../exercise/exercise';
import { type HeadPosition, headMatches } from '../exercise/head';
import { asNatural, asTruth, wrongType } from '../expression/operands';
import { expandPattern } from '../expression/pattern';
import { Mistake } from '../model/diagnostic';
import type { Input } from '../model/run';
import { BLANK, MAX_CELLS, type Run, cellCount, trim } from '../model/tape';
import { type Bindings, type Datum, type Value, isList } from '../model/value';
import { tapeTooLarge } from '../text/tape-syntax';
import { listed, quoted } from '../text/words';
import type { Case, Expectation, ExpectedTape } from './case';
import { type Bounds, atSite, boundsOf, valueOf } from './formulas';

/** Picks head offsets for a tape of `cells` cells. Those outside `positions` are dropped. */
export type HeadChooser = (
  positions: readonly HeadPosition[],
  cells: number,
  shape: number,
) => Iterable<number>;

/** A truth value is 1 or 0 to a machine. */
function asDatum(value: Value): Datum {
  if (isList(value)) throw wrongType('a number or a word', value);
  return typeof value === 'boolean'
    ? BigInt(value)
    : typeof value === 'string'
      ? value
      : asNatural(value, 'value');
}

const within = (value: bigint | number, { min, room }: Bounds): boolean =>
  value >= min && Number(BigInt(value) - min) <= room;

function inDomain(
  value: Value | undefined,
  domain: Domain,
  part: Part,
  bindings: Bindings,
): boolean {
  if (domain.kind === 'number')
    return typeof value === 'bigint' && within(value, boundsOf(domain.range, part, bindings));
  const length = boundsOf(domain.length, part, bindings);
  if (domain.kind === 'word') {
    const symbols = typeof value === 'string' ? [...value] : undefined;
    return (
      !!symbols &&
      within(symbols.length, length) &&
      symbols.every((symbol) => domain.alphabet.includes(symbol))
    );
  }
  if (value === undefined || !isList(value) || !within(value.length, length)) return false;
  const items = boundsOf(domain.items, part, bindings);
  return value.every((item) => typeof item === 'bigint' && within(item, items));
}

export function satisfiesWhere(part: Part, bindings: Bindings): boolean {
  return !part.where || valueOf(part.where, part, bindings, asTruth);
}

/** Whether the values lie in their domains and satisfy `where`. */
export function admits(part: Part, bindings: Bindings): boolean {
  return (
    part.variables.every(({ name, domain }) =>
      inDomain(bindings.get(name), domain, part, bindings),
    ) && satisfiesWhere(part, bindings)
  );
}

function runsOf({ pattern, site }: Shape, part: Part, bindings: Bindings): Run[] {
  return atSite(site, bindings, () => {
    const runs = expandPattern(pattern, bindings, part.context);
    const symbols = part.dialect.tape?.symbols;
    const stray =
      symbols && runs.find(({ symbol }) => symbol !== BLANK && !symbols.includes(symbol));
    if (!stray) return runs;
    const hint = `The symbols are ${listed([...symbols, '_'], 'and')}. Repeat with ^, as in 1^(n+1), and insert a variable with $.`;
    throw new Mistake(
      'unknown-symbol',
      `This machine has no symbol ${quoted(stray.symbol)}.`,
      hint,
    );
  });
}

function registersOf(
  formulas: ReadonlyMap<string, Formula>,
  part: Part,
  bindings: Bindings,
): Map<string, Datum> {
  return new Map(
    [...formulas].map(([name, formula]) => [name, valueOf(formula, part, bindings, asDatum)]),
  );
}

export function expectationAt(part: Part, bindings: Bindings): Expectation {
  const index = part.branches.findIndex(
    ({ when }) => !when || valueOf(when, part, bindings, asTruth),
  );
  if (index < 0) {
    atSite(part.sites.expect, bindings, () => {
      throw new Mistake(
        'no-branch',
        'No branch of "expect" applies.',
        'End with a branch that has no "when", or exclude the case with "where".',
      );
    });
  }
  const { halts, shapes, head, value, registers, accept } = part.branches[index];
  const expectedTape = (shape: Shape): ExpectedTape => {
    const runs = runsOf(shape, part, bindings);
    return { runs, trimmed: trim({ runs, head: 0 }).runs, head: shape.head };
  };
  const stepCount = (limit: Value): number =>
    Math.min(Number(asNatural(limit, 'limit on steps')), Number.MAX_SAFE_INTEGER - 1);
  const accepts = accept && valueOf(accept, part, bindings, asTruth);
  return {
    branch: index,
    halts: accepts ? ['stop'] : halts,
    tapes: shapes?.map(expectedTape),
    head,
    value: value && valueOf(value, part, bindings, asDatum),
    registers: registers && registersOf(registers, part, bindings),
    accept: accepts,
    maxSteps: part.limits.steps && valueOf(part.limits.steps, part, bindings, stepCount),
  };
}

/** The cases for admitted values of the variables: one for each chosen start. */
export function casesAt(part: Part, bindings: Bindings, chooseHeads: HeadChooser): Case[] {
  const { given } = part;
  const checked = (input: Input): Input =>
    atSite(given.site, bindings, () => (part.dialect.checkInput(input), input));
  if (given.kind !== 'shapes') {
    const spread = (value: Value): Datum[] => (isList(value) ? value : [value]).map(asDatum);
    const input: Input =
      given.kind === 'args'
        ? { kind: 'args', args: given.args.flatMap((arg) => valueOf(arg, part, bindings, spread)) }
        : { kind: 'registers', registers: registersOf(given.registers, part, bindings) };
    return [
      {
        bindings,
        input: checked(input),
        placement: undefined,
        expected: expectationAt(part, bindings),
      },
    ];
  }
  const cases: Case[] = [];
  let expected: Expectation | undefined;
  given.shapes.forEach((shape, index) => {
    const runs = runsOf(shape, part, bindings);
    checked({ kind: 'tapes', tapes: [{ runs }] });
    const trimmed = trim({ runs, head: 0 });
    const cells = cellCount(trimmed.runs);
    const positions = shape.head;
    const heads = positions
      ? [...new Set(chooseHeads(positions, cells, index))].filter((head) =>
          headMatches(positions, head, cells),
        )
      : [undefined];
    for (const head of cells === 0 ? heads.slice(0, 1).map((chosen) => chosen && 0) : heads) {
      if (Math.abs(head ?? 0) > 2 * MAX_CELLS) {
        atSite(given.site, bindings, () => {
          throw tapeTooLarge();
        });
      }
      const tape = { runs, head: head === undefined ? undefined : head - trimmed.head };
      expected ??= expectationAt(part, bindings);
      cases.push({
        bindings,
        input: { kind: 'tapes', tapes: [tape] },
        placement: { shape: index, head, cells },
        expected,
      });
    }
  });
  return cases;
}

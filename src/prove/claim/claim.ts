/** A part of an exercise as a few statements about polynomials, which together cover its domain. */
import type { ExpectedHalt, Formula, Part, Shape } from '../../exercise/exercise';
import type { HeadPosition } from '../../exercise/head';
import { OutOfReach } from '../checker/out-of-reach';
import {
  type Polynomial,
  type Substitution,
  ZERO,
  add,
  constantTerm,
  isConstant,
  subtract,
  variable,
} from '../checker/polynomial';
import {
  Evaluation,
  type Quotient,
  type Symbolic,
  asCount,
  asNumber,
  asQuotient,
  asTruth,
} from './evaluate';
import { type TapeLayout, tapeOf, tapeOfArguments } from './input';
import { inEachRegion, isAtMost } from './regions';
import {
  type SymbolicRun,
  type SymbolicTape,
  expand,
  symbolicSpan,
  totalLength,
  trimmed,
} from './runs';

export type SymbolicInput =
  | { readonly kind: 'args'; readonly args: readonly Polynomial[] }
  | { readonly kind: 'registers'; readonly registers: ReadonlyMap<string, Polynomial> }
  | ({ readonly kind: 'tape' } & SymbolicTape);

/** The symbolic form of an `Expectation`. */
export interface Goal {
  readonly halts: readonly ExpectedHalt[];
  readonly tapes?: readonly { runs: readonly SymbolicRun[]; head?: readonly HeadPosition[] }[];
  readonly head?: readonly HeadPosition[];
  readonly value?: Quotient;
  readonly registers?: ReadonlyMap<string, Polynomial>;
  readonly accept?: boolean;
  readonly maxSteps?: Polynomial;
}

/** For all natural values of the parameters, the run from `input` meets `goal`. */
export interface Claim {
  readonly parameters: number;
  /** The exercise's own variables. */
  readonly variables: ReadonlyMap<string, Polynomial>;
  /** As in a case's `Placement`. */
  readonly shape?: number;
  readonly head?: Polynomial;
  readonly input: SymbolicInput;
  readonly goal: Goal;
}

/** A range with more values is proved as if it had no end, which shows more than is asked. */
const MAX_LISTED = 16n;

class Region {
  private readonly scope = new Map<string, Polynomial>();
  private readonly evaluation: Evaluation;
  private parameters = 0;

  constructor(
    private readonly part: Part,
    private readonly layout: TapeLayout | undefined,
    private readonly values: Substitution,
  ) {
    this.evaluation = new Evaluation(part.context.functions);
  }

  /** Nothing if the region lies outside the domain. */
  claim(shape?: number, position?: HeadPosition): Claim | undefined {
    const start = this.bindVariables() && this.satisfiesWhere() && this.start(shape, position);
    if (!start) return undefined;
    const { parameters, scope: variables } = this;
    return { parameters, variables, shape, ...start, goal: this.goal() };
  }

  private newParameter(): Polynomial {
    return this.values[++this.parameters] ?? variable(this.parameters);
  }

  private valueOf({ expression }: Formula): Symbolic {
    return this.evaluation.of(expression, this.scope);
  }

  private counts(formulas: ReadonlyMap<string, Formula>): Map<string, Polynomial> {
    return new Map([...formulas].map(([name, each]) => [name, asCount(this.valueOf(each))]));
  }

  private runsOf({ pattern }: Shape): SymbolicRun[] {
    return expand(
      pattern,
      (each) => this.evaluation.of(each, this.scope),
      this.part.context.blanks,
    );
  }

  private bindVariables(): boolean {
    return this.part.variables.every(({ name, domain }) => {
      if (domain.kind !== 'number')
        throw new OutOfReach(`${name} is a ${domain.kind}, and proofs cover only numbers`);
      const min = asNumber(this.valueOf(domain.range.min));
      const max = domain.range.max && asNumber(this.valueOf(domain.range.max));
      const value = add(min, this.newParameter());
      this.scope.set(name, value);
      if (!max) return true;
      const room = subtract(max, min);
      return (isConstant(room) && constantTerm(room) > MAX_LISTED) || isAtMost(value, max);
    });
  }

  /** A condition that is out of reach is left out, which only widens the claim. */
  private satisfiesWhere(): boolean {
    try {
      return !this.part.where || asTruth(this.valueOf(this.part.where));
    } catch (error) {
      if (error instanceof OutOfReach) return true;
      throw error;
    }
  }

  private start(
    shape?: number,
    position?: HeadPosition,
  ): Pick<Claim, 'input' | 'head'> | undefined {
    const {
      part: { given },
      layout,
    } = this;
    if (given.kind === 'registers')
      return { input: { kind: 'registers', registers: this.counts(given.registers) } };
    if (given.kind === 'args') {
      const args = given.args.map((arg) => asCount(this.valueOf(arg)));
      return {
        input: layout ? { kind: 'tape', ...tapeOfArguments(args, layout) } : { kind: 'args', args },
      };
    }
    const runs = this.runsOf(given.shapes[shape!]);
    const startAt = (offset?: Polynomial): SymbolicInput => ({
      kind: 'tape',
      ...tapeOf(runs, layout!, offset),
    });
    if (!position) return { input: startAt() };
    const written = trimmed(runs);
    if (written.runs.length === 0) return { input: startAt(ZERO), head: ZERO };
    const { from, to } = symbolicSpan(position, totalLength(written.runs));
    const distance = ['left', 'inside', 'right'].includes(position) ? this.newParameter() : ZERO;
    const head = from ? add(from, distance) : subtract(to!, distance);
    if (to && !isAtMost(head, to)) return undefined;
    return { input: startAt(add(head, written.offset)), head };
  }

  private goal(): Goal {
    const { branches, limits } = this.part;
    const branch = branches.find(({ when }) => !when || asTruth(this.valueOf(when)));
    if (!branch) throw new OutOfReach('on some input no branch of "expect" applies');
    const accept = branch.accept && asTruth(this.valueOf(branch.accept));
    return {
      halts: accept ? ['stop'] : branch.halts,
      tapes: branch.shapes?.map((shape) => ({ runs: this.runsOf(shape), head: shape.head })),
      head: branch.head,
      value: branch.value && asQuotient(this.valueOf(branch.value)),
      registers: branch.registers && this.counts(branch.registers),
      accept,
      maxSteps: limits.steps && asCount(this.valueOf(limits.steps)),
    };
  }
}

/** Throws an `OutOfReach` if the part cannot be put in this form. */
export function claimsOf(part: Part, layout?: TapeLayout): Claim[] {
  const claims = (shape?: number, position?: HeadPosition): Claim[] =>
    inEachRegion((values) => new Region(part, layout, values).claim(shape, position));
  if (part.given.kind !== 'shapes') return claims();
  return part.given.shapes.flatMap(({ head }, shape) => {
    const positions = head?.flatMap((position): HeadPosition[] =>
      position === 'anywhere' ? ['left', 'inside', 'right'] : [position],
    );
    return positions?.flatMap((position) => claims(shape, position)) ?? claims(shape);
  });
}

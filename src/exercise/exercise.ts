/** An exercise after loading: names resolved, classes written out, defaults filled in. */
import type { Pattern, PatternContext } from '../expression/pattern';
import type { Expression } from '../expression/syntax';
import type { Diagnostic, Mistake } from '../model/diagnostic';
import type { Dialect, Machine, Options } from '../model/machine';
import type { Feature } from '../model/program';
import type { HeadPosition } from './head';

/** A place in an exercise file, for mistakes that only show on some case. */
export interface Site {
  diagnose(mistake: Mistake): Diagnostic;
}

export interface Formula {
  readonly expression: Expression;
  readonly site: Site;
}

/** Inclusive. The bounds can use the variables declared earlier. */
export interface Range {
  readonly min: Formula;
  readonly max?: Formula;
}

/** A family of words such as `a^n b^n`, with variables of its own. */
export interface WordFamily {
  readonly pattern: Pattern;
  readonly numbers: readonly string[];
  readonly words: readonly string[];
  /** The symbols of the inserted words. */
  readonly alphabet: readonly string[];
  readonly site: Site;
}

export type Domain =
  | { readonly kind: 'number'; readonly range: Range }
  | {
      readonly kind: 'word';
      readonly alphabet: readonly string[];
      readonly length: Range;
      readonly like: readonly WordFamily[];
    }
  | { readonly kind: 'list'; readonly items: Range; readonly length: Range };

export interface Variable {
  readonly name: string;
  readonly domain: Domain;
}

/** A tape with its head positions. A state class is a union of shapes. */
export interface Shape {
  readonly pattern: Pattern;
  /** Left out: the machine's convention in `given`, anywhere in `expect`. */
  readonly head?: readonly HeadPosition[];
  readonly site: Site;
}

export type Given = { readonly site: Site } & (
  | { readonly kind: 'shapes'; readonly shapes: readonly Shape[] }
  /** An argument that is a list stands for its items. */
  | { readonly kind: 'args'; readonly args: readonly Formula[] }
  | { readonly kind: 'registers'; readonly registers: ReadonlyMap<string, Formula> }
);

export type ExpectedHalt = 'stop' | 'crash' | 'never';

/** The tests on the final state apply when the run stops, or crashes where no stop is allowed. */
export interface Branch {
  readonly when?: Formula;
  readonly halts: readonly ExpectedHalt[];
  readonly shapes?: readonly Shape[];
  /** A test of the head alone, with or without `value`. */
  readonly head?: readonly HeadPosition[];
  readonly value?: Formula;
  readonly registers?: ReadonlyMap<string, Formula>;
  /** Where it holds, only a stop will do, whatever `halts` says. */
  readonly accept?: Formula;
  readonly site: Site;
}

export interface Limits {
  readonly length?: number;
  readonly steps?: Formula;
  readonly forbid: readonly (Feature | 'extra-symbols')[];
  readonly proof: boolean;
}

export interface CaseSettings {
  readonly size: number;
  readonly small: number;
  readonly large: number;
  readonly reach: number;
  readonly steps?: number;
}

export interface Part {
  readonly name: string;
  readonly points: number;
  readonly hidden: boolean;
  readonly variables: readonly Variable[];
  readonly where?: Formula;
  readonly given: Given;
  /** The first whose `when` holds applies. */
  readonly branches: readonly Branch[];
  readonly limits: Limits;
  readonly cases: CaseSettings;
  readonly context: PatternContext;
  readonly dialect: Dialect;
  readonly sites: { readonly variables: Site; readonly expect: Site };
}

export interface Exercise {
  readonly id: string;
  readonly file: string;
  readonly title: string;
  readonly statement?: string;
  readonly source?: string;
  readonly hint?: string;
  readonly best?: number;
  /** The points of hidden parts that this copy lacks. */
  readonly withheld?: number;
  readonly solvable: boolean;
  readonly machine: Machine;
  readonly options: Options;
  readonly dialect: Dialect;
  /** The library files that it uses, directly or not. */
  readonly libraries: readonly string[];
  /** An exercise without `parts` has one, named "". */
  readonly parts: readonly Part[];
}

/** The instructor's fault, found while making cases. */
export class ExerciseError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n'));
  }
}

/** Works out an exercise's expressions, and turns what goes wrong into the instructor's error. */
import {
  ExerciseError,
  type Formula,
  type Part,
  type Range,
  type Site,
} from '../exercise/exercise';
import { evaluate } from '../expression/evaluate';
import { asNumber } from '../expression/operands';
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { type Bindings, type Value, formatValue } from '../model/value';
import { clipped } from '../text/words';

export function describeBindings(variables: Iterable<readonly [string, Value]>): string {
  return [...variables]
    .map(([name, value]) => `${name} = ${clipped(formatValue(value)) || 'the empty word'}`)
    .join(', ');
}

/** Runs `action`. Its `Mistake` becomes an `ExerciseError` that names the site and the case. */
export function atSite<T>(site: Site, bindings: Bindings, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const message =
      bindings.size > 0
        ? `${error.message.replace(/\.$/, '')}, when ${describeBindings(bindings)}.`
        : error.message;
    throw new ExerciseError([site.diagnose(new Mistake(error.code, message, error.hint))]);
  }
}

export function valueOf<T>(
  { expression, site }: Formula,
  part: Part,
  bindings: Bindings,
  as: (value: Value) => T,
): T {
  return atSite(site, bindings, () => as(evaluate(expression, bindings, part.context.functions)));
}

export interface Bounds {
  readonly min: bigint;
  /** `max - min`, as a number: infinite if there is no maximum, negative if the range is empty. */
  readonly room: number;
}

export function boundsOf(
  { min, max }: Range,
  part: Part,
  bindings: Bindings,
  floor?: bigint,
): Bounds {
  let low = valueOf(min, part, bindings, asNumber);
  if (floor !== undefined && low < floor) low = floor;
  return {
    min: low,
    room: max ? Number(valueOf(max, part, bindings, asNumber) - low) : Number.POSITIVE_INFINITY,
  };
}

/** The result of `make`, or nothing if it passes a limit of size: a sample is free to be skipped. */
export function unlessTooLarge<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof ExerciseError && error.diagnostics[0].code === TOO_LARGE) return undefined;
    throw error;
  }
}

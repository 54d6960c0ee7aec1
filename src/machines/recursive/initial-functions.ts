/** The names of the initial functions, in the spellings of several books. */
import type { InitialKind } from '../../engines/recursion/term';

export interface InitialName {
  readonly kind: InitialKind;
  readonly arity: number;
  /** A constant function other than zero is a shorthand, not one of the initial functions. */
  readonly isMacro?: boolean;
}

/** The lower and the upper index of `I13`, `I_1^3`, `I^3_1`, `I1^3` and `I_1_3`. */
function indices(text: string): [lower: string, upper: string] | undefined {
  const lowerFirst = /^(\d)(\d)$/.exec(text) ?? /^_?(\d+)[_^](\d+)$/.exec(text);
  if (lowerFirst) return [lowerFirst[1], lowerFirst[2]];
  const upperFirst = /^\^(\d+)_(\d+)$/.exec(text);
  return upperFirst ? [upperFirst[2], upperFirst[1]] : undefined;
}

/** A projection's index may be out of range: the caller says so. */
export function readInitial(name: string): InitialName | undefined {
  if (/^[Zz](\^1)?$/.test(name)) return { kind: { kind: 'constant', value: 0n }, arity: 1 };
  if (/^(Sc|sc|S|s)(\^1)?$/.test(name)) return { kind: { kind: 'successor' }, arity: 1 };
  if (name === 'id') return { kind: { kind: 'projection', index: 0 }, arity: 1 };
  const [, letters, rest = ''] = /^(id|pi|[IPUπC])(.+)$/.exec(name) ?? [];
  const [lower, upper] = indices(rest) ?? [];
  if (lower === undefined) return undefined;
  const arity = Number(upper);
  return letters === 'C'
    ? { kind: { kind: 'constant', value: BigInt(lower) }, arity, isMacro: true }
    : { kind: { kind: 'projection', index: Number(lower) - 1 }, arity };
}

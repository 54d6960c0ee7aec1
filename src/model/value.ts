/** What an expression yields: an exact integer, a word, a truth value or a list. */
export type Value = bigint | string | boolean | readonly Value[];

/** What a machine takes as an argument, or holds in a register: a number or a word. */
export type Datum = bigint | string;

export type Bindings = ReadonlyMap<string, Value>;

export function isList(value: Value): value is readonly Value[] {
  return typeof value === 'object';
}

export function sameValue(a: Value, b: Value): boolean {
  if (!isList(a) || !isList(b)) return a === b;
  return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
}

/** The value as reports store it: words bare, lists in brackets. */
export function formatValue(value: Value): string {
  return isList(value) ? `[${value.map(formatValue).join(', ')}]` : String(value);
}

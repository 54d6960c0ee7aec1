/** The header of a student's macro, such as `V <- V + W`, as a pattern for the lines that use it. */
import { formOf, plainSigns, sameVariable } from './syntax';
import { nameKey } from './variables';

interface Token {
  /** One spelling for what is the same. */
  readonly key: string;
  readonly typed: string;
}

/** What each parameter stands for in one use, as typed there. */
export type Arguments = ReadonlyMap<string, string>;

/** The key of a symbol of the alphabet is in quotes, so that it is never taken for a parameter. */
export function tokensOf(written: string, alphabet: readonly string[]): Token[] {
  const form = formOf(written);
  let text = plainSigns(written);
  if (form?.kind === 'assign') text = `${form.name} ← ${form.value}`;
  else if (form?.kind === 'if') text = `IF ${form.condition} GOTO ${form.label}`;
  else if (form) text = `GOTO ${form.label}`;
  const pieces = text.match(/[\p{L}\d_]+'*|[!<>=]=|\S/gu) ?? [];
  return pieces.map((typed) => {
    if (alphabet.includes(typed) && /^\p{Ll}/u.test(typed)) return { typed, key: `"${typed}"` };
    return { typed, key: typed === '==' ? '=' : nameKey(typed) };
  });
}

/** One letter, perhaps with an index or primes, unless it stands where a macro's name does. */
function isParameter(tokens: readonly Token[], index: number): boolean {
  const following = tokens[index + 1]?.key;
  if (following === '(' || (index === 0 && !/^[^\p{L}\d"]/u.test(following ?? 'A'))) return false;
  return /^[A-NP-Z]\d*'*$/.test(tokens[index].key);
}

export class MacroPattern {
  private readonly tokens: readonly (Token & { readonly isParameter: boolean })[];
  readonly parameters: readonly string[];
  /** The same for two headers that differ only in the names of their parameters. */
  readonly shape: string;

  constructor(header: string, alphabet: readonly string[]) {
    const tokens = tokensOf(header, alphabet);
    this.tokens = tokens.map((token, index) => ({
      ...token,
      isParameter: isParameter(tokens, index),
    }));
    this.parameters = [
      ...new Set(this.tokens.filter((each) => each.isParameter).map(({ key }) => key)),
    ];
    this.shape = this.tokens
      .map((each) => (each.isParameter ? `$${this.parameters.indexOf(each.key)}` : each.key))
      .join(' ');
  }

  /** The fixed words, such as the macro's name. */
  get words(): string[] {
    return this.tokens
      .filter((each) => !each.isParameter && /^\p{L}/u.test(each.key))
      .map(({ typed }) => typed);
  }

  /** A parameter takes a name, or after GOTO a number too. */
  match(line: readonly Token[]): Arguments | undefined {
    if (line.length !== this.tokens.length) return undefined;
    const found = new Map<string, string>();
    const fits = this.tokens.every(({ key, isParameter }, index) => {
      const { typed, key: given } = line[index];
      if (!isParameter) return key === given;
      if (!/^\p{L}/u.test(given) && line[index - 1]?.key !== 'GOTO') return false;
      if (!found.has(key)) found.set(key, typed);
      return sameVariable(found.get(key)!, typed);
    });
    return fits ? found : undefined;
  }
}

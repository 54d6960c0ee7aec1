/** The functions that a definition can use, and a record of what it does use. */
import { type Minimisation, type Term, initial, minimisation } from '../../engines/recursion/term';
import { TOO_LARGE } from '../../model/diagnostic';
import type { FeatureUse } from '../../model/program';
import { nearest } from '../../text/suggest';
import { grouped, plural, quoted } from '../../text/words';
import { readInitial } from './initial-functions';
import { MistakeAt } from './token-stream';
import type { Token } from './tokens';

export const MAX_ARITY = 100;
const MAX_DIGITS = 1000;

export interface Definition {
  /** A last line that is an expression alone has no name. */
  readonly name?: string;
  readonly term: Term;
  readonly line: number;
  readonly lastLine: number;
  /** The earlier definitions that it names. */
  readonly uses: ReadonlySet<Definition>;
  readonly features: readonly FeatureUse[];
  /** The functions, variables and numbers written on its right-hand sides. */
  readonly length: number;
}

/** The definition that is being read uses one that had a mistake, which is reported already. */
export class KnockOn extends Error {}

export const takes = (arity: number): string => `takes ${plural(arity, 'argument')}`;

/** `add^2` is the name `add`, with its arity stated. */
export function splitArity(text: string): [name: string, arity?: number] {
  const [, name, arity] = /^(.*)\^(\d+)$/.exec(text) ?? [];
  return name === undefined || readInitial(text)?.kind.kind === 'projection'
    ? [text]
    : [name, Number(arity)];
}

export function checkStatedArity(token: Token, term: Term): void {
  const [name, arity = term.arity] = splitArity(token.text);
  if (arity === term.arity) return;
  const message = `${quoted(name)} ${takes(term.arity)}, not ${grouped(arity)}.`;
  throw new MistakeAt(
    token,
    'wrong-arity',
    message,
    `Write ${name}^${term.arity}, or ${name} alone.`,
  );
}

export function checkArityLimit(at: Token, arity: number): void {
  if (arity <= MAX_ARITY) return;
  const message = `The function takes more than the limit of ${MAX_ARITY} arguments.`;
  throw new MistakeAt(at, TOO_LARGE, message, 'Use fewer arguments.');
}

export class Scope {
  readonly uses = new Set<Definition>();
  readonly features: FeatureUse[] = [];
  length = 0;

  constructor(
    /** The definitions above. One with a mistake is there, but undefined. */
    private readonly defined: ReadonlyMap<string, Definition | undefined>,
    /** The first line of every definition in the file. */
    private readonly lineOf: ReadonlyMap<string, number>,
    private readonly ownName: string | undefined,
  ) {}

  defines(text: string): boolean {
    return this.defined.has(splitArity(text)[0]);
  }

  /** A definition hides an initial function of the same name. */
  function(token: Token): Term {
    this.length++;
    const [name] = splitArity(token.text);
    if (!this.defined.has(name)) return this.initialFunction(token, name);
    const definition = this.defined.get(name);
    if (!definition) throw new KnockOn();
    checkStatedArity(token, definition.term);
    this.uses.add(definition);
    this.features.push({ feature: 'macros', line: token.line });
    return definition.term;
  }

  number(token: Token, arity: number): Term {
    this.length++;
    if (token.text.length > MAX_DIGITS) {
      const message = `The number has more than the limit of ${grouped(MAX_DIGITS)} digits.`;
      throw new MistakeAt(token, TOO_LARGE, message, 'Use a smaller number.');
    }
    return initial(
      { kind: 'constant', value: BigInt(token.text) },
      arity,
      token.line,
      token.text,
      true,
    );
  }

  minimise(test: Term, until: Minimisation['until'], at: Token): Term {
    if (test.arity === 0) {
      const hint = 'Minimise a function whose last argument is the one to search for.';
      throw new MistakeAt(at, 'wrong-arity', 'A number cannot be minimised.', hint);
    }
    this.features.push({ feature: 'minimisation', line: at.line });
    return minimisation(test, until, at.line);
  }

  private initialFunction(token: Token, name: string): Term {
    const found = readInitial(token.text);
    if (!found) throw this.unknownName(token, name);
    const { kind, arity, isMacro } = found;
    checkArityLimit(token, arity);
    if (kind.kind === 'projection' && (kind.index < 0 || kind.index >= arity)) {
      const place = kind.index + 1;
      const message = `${quoted(token.text)} would be argument ${grouped(place)} of ${arity}.`;
      const swapped =
        place > arity && arity > 0 && place < 10 ? ` Did you mean "I${arity}${place}"?` : '';
      throw new MistakeAt(token, 'bad-projection', message, `I13 is the first of three.${swapped}`);
    }
    if (isMacro) this.features.push({ feature: 'macros', line: token.line });
    return initial(kind, arity, token.line, token.text);
  }

  private unknownName(token: Token, name: string): MistakeAt {
    if (name === this.ownName) {
      const hint = `Use PR, or two equations: one for ${name}(x, 0) and one for ${name}(x, y + 1).`;
      return new MistakeAt(
        token,
        'not-primitive-recursive',
        `${quoted(name)} cannot use itself here.`,
        hint,
      );
    }
    const line = this.lineOf.get(name);
    if (line !== undefined) {
      const message = `${quoted(name)} is defined only later, at line ${line}.`;
      const hint = 'Define a function above those that use it. The last definition is the answer.';
      return new MistakeAt(token, 'undefined-name', message, hint);
    }
    let hint = 'Define it above, or use Z, Sc or a projection such as I13, the first of three.';
    if (/^[Il]_?\d+$/.test(name)) {
      hint = 'A projection names its place and its arity: I13 or I_1^3 is the first of three.';
    } else if (name.length > 1 && this.defined.size < 1000) {
      const near = nearest(name, [...this.defined.keys(), 'Sc', 'PR', 'Cn', 'Pr', 'Mn', 'mu']);
      if (near !== undefined) hint = `Did you mean "${near}"?`;
    }
    return new MistakeAt(token, 'undefined-name', `There is no function ${quoted(name)}.`, hint);
  }
}

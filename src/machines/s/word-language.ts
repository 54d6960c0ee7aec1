/** S_n, whose variables hold words. */
import type { WordOperation } from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import { latinLetters } from '../../text/typography';
import { listed, quoted } from '../../text/words';
import {
  type Form,
  type Language,
  type Meaning,
  NAME,
  commonMacro,
  idle,
  sameVariable,
  zeroTest,
} from './syntax';

/** A symbol: bare, in quotes, or by its place in the alphabet, as in s2. */
const SYMBOL = String.raw`[sS]_?\d+|'.'|".+"|\S`;
const PREPEND = new RegExp(String.raw`^(${SYMBOL})\s*(\p{L}_?\d*'*)$`, 'u');
const DROP = new RegExp(String.raw`^(${NAME})\s*(?:\^?-|\^\{-\}|¯)$`, 'u');
const ENDS = new RegExp(String.raw`^(${NAME})\s*ENDS(?:\s+(?:WITH|IN)\s)?\s*(${SYMBOL})$`, 'dui');

function symbolOf(typed: string, alphabet: readonly string[]): string {
  const text = typed.replace(/^(['"])(.+)\1$/u, '$2');
  const place = /^s_?(\d+)$/i.exec(text)?.[1];
  if (alphabet.includes(text)) return text;
  const symbol = place
    ? alphabet[Number(place) - 1]
    : alphabet.find((each) => latinLetters(each) === latinLetters(text));
  if (symbol !== undefined) return symbol;
  const message = `The symbol ${quoted(text)} is not in the alphabet.`;
  throw new Mistake('bad-symbol', message, `Use ${listed(alphabet, 'or')}.`);
}

function instruction(form: Form, alphabet: readonly string[]): Meaning<WordOperation> | undefined {
  if (form.kind === 'goto') return undefined;
  if (form.kind === 'if') {
    const places = ENDS.exec(latinLetters(form.condition))?.indices;
    if (!places) return undefined;
    const [, name, typed] = places.map((place) => form.condition.slice(...place!));
    const symbol = symbolOf(typed, alphabet);
    return (names) => [
      { op: 'if-ends', register: names.register(name), symbol, target: names.label(form.label) },
    ];
  }
  const { name, value } = form;
  const [, shortened] = DROP.exec(value) ?? [];
  if (shortened && sameVariable(name, shortened))
    return (names) => [{ op: 'drop', register: names.register(name) }];
  const [, typed, extended] = PREPEND.exec(value) ?? [];
  if (!extended || !sameVariable(name, extended)) return idle(form);
  const symbol = symbolOf(typed, alphabet);
  return (names) => [{ op: 'prepend', register: names.register(name), symbol }];
}

/** `Y <- a` is no copy from a variable A. `0` is the empty word even where it is a symbol too. */
function assignsSymbol(form: Form, alphabet: readonly string[]): boolean {
  if (form.kind !== 'assign' || /^(0|[XYZ])$/.test(form.value)) return false;
  return alphabet.includes(form.value) || /^s_?\d+$/.test(form.value);
}

function macro(form: Form, alphabet: readonly string[]): Meaning<WordOperation> | undefined {
  if (assignsSymbol(form, alphabet)) return undefined;
  const empty = form.kind === 'assign' && /^(ε|ϵ|""|'')$/.test(form.value);
  return zeroTest(form, 'if-nonzero') ?? commonMacro(empty ? { ...form, value: '0' } : form);
}

function explain(form: Form, alphabet: readonly string[]): Mistake | undefined {
  if (form.kind !== 'assign') return undefined;
  const { name, value } = form;
  const bad = (message: string, hint: string): Mistake =>
    new Mistake('bad-instruction', message, hint);
  if (assignsSymbol(form, alphabet)) {
    return bad(
      'A symbol cannot be assigned.',
      `Write ${name} <- 0, and then ${name} <- ${value}${name}.`,
    );
  }
  const added = value.slice(name.length).trim();
  if (value.startsWith(name) && alphabet.includes(added)) {
    return bad(
      'A symbol can be added only on the left.',
      `Did you mean ${name} <- ${added}${name}?`,
    );
  }
  if (!DROP.test(value) && !PREPEND.test(value)) return undefined;
  const hint = `Write the same variable on both sides, or first copy the other into ${name}.`;
  return bad('An instruction changes a variable in place.', hint);
}

export function wordLanguage(alphabet: readonly string[]): Language<WordOperation> {
  return {
    notation: 'S_n program',
    alphabet,
    instruction: (form) => instruction(form, alphabet),
    macro: (form) => macro(form, alphabet),
    explain: (form) => explain(form, alphabet),
    summary: `V <- ${alphabet[0]}V, V <- V- and IF V ENDS ${alphabet[0]} GOTO A`,
  };
}

/** One line of an S or S_n program: an instruction, a built-in macro or a use of the student's. */
import type { Operation } from '../../engines/counter/listing';
import { Mistake } from '../../model/diagnostic';
import { nearest } from '../../text/suggest';
import { quoted } from '../../text/words';
import { type Arguments, type MacroPattern, tokensOf } from './macro-pattern';
import { KEYWORDS, type Language, type Meaning, formOf } from './syntax';

export type Statement<O> =
  | { readonly kind: 'instruction' | 'built-in'; readonly meaning: Meaning<O> }
  | { readonly kind: 'use'; readonly pattern: MacroPattern; readonly args: Arguments };

function hintFor(text: string, summary: string, patterns: readonly MacroPattern[]): string {
  if (text.includes('?')) {
    return 'If the ? was ← or ≠, it was lost when the file was saved. Type <- and != instead.';
  }
  const words: string[] = text.toUpperCase().match(/\p{L}{2,}/gu) ?? [];
  if (['HALT', 'STOP'].includes(words[0]))
    return 'To stop, jump to a label that no line has: GOTO E.';
  if (formOf(text)) {
    return `The instructions are ${summary}. Define anything else as a macro, between the lines MACRO and END.`;
  }
  const known = [...KEYWORDS, ...patterns.flatMap((pattern) => pattern.words)];
  for (const word of words) {
    const near = nearest(word, known);
    if (near && near.toUpperCase() !== word) return `Did you mean "${near}"?`;
  }
  return `The instructions are ${summary}. A comment starts with #.`;
}

/**
 * The student's macros go before the built-in ones, and of two that fit, the one with fewer
 * parameters: `V <- V + W` before `V <- W + U`. Throws a `Mistake`.
 */
export function parseStatement<O extends Operation>(
  text: string,
  language: Language<O>,
  patterns: readonly MacroPattern[],
): Statement<O> {
  const form = formOf(text);
  const instruction = form && language.instruction(form);
  if (instruction) return { kind: 'instruction', meaning: instruction };
  const tokens = patterns.length > 0 ? tokensOf(text, language.alphabet) : [];
  let use: Extract<Statement<O>, { kind: 'use' }> | undefined;
  for (const pattern of patterns) {
    const args = pattern.match(tokens);
    if (args && (!use || args.size < use.args.size)) use = { kind: 'use', pattern, args };
  }
  if (use) return use;
  const builtIn = form && language.macro(form);
  if (builtIn) return { kind: 'built-in', meaning: builtIn };
  const message = `${quoted(text)} is no instruction or macro.`;
  throw (
    (form && language.explain(form)) ??
    new Mistake('unknown-instruction', message, hintFor(text, language.summary, patterns))
  );
}

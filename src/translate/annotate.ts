/** The comments of a translation. Each is a whole line, so no text in it can reach the code. */
import type { Options } from '../model/machine';
import { clipped, plural, printable } from '../text/words';
import type { From, Language, Line } from './construction';

export interface Summary {
  readonly source: { readonly name: string; readonly options: Options };
  /** The source's, those on the way and the target's. A flattening has only one. */
  readonly languages: readonly Language[];
  readonly options: Options;
  readonly arity?: number;
  readonly words?: readonly string[];
  readonly caveats: readonly string[];
}

const alphabetOf = ({ alphabet }: Options): string | undefined => alphabet?.replace(/[,\s]/g, '');

function promiseOf({ source, options, arity, words }: Summary): string[] {
  const of = arity === undefined ? '' : ` of ${plural(arity, 'argument')}`;
  const promise = `It computes the same function${of}, and never stops where that is undefined.`;
  if (words) return [promise, `The symbols ${words.join('')} of words are the digits from 1 up.`];
  const alphabet = alphabetOf(source.options);
  if (alphabet === undefined || alphabet === alphabetOf(options)) return [promise];
  const base = [...alphabet].length;
  return [promise, `A word over ${alphabet} stands for its number in bijective base ${base}.`];
}

export function headerOf(summary: Summary): string[] {
  const { source, languages, options, caveats } = summary;
  const name = clipped(source.name);
  const settings = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  return [
    ...(languages.length === 1
      ? [`Flattened from ${name}: every macro is written out.`]
      : [`Translated from ${name}: ${languages.join(' -> ')}.`, ...promiseOf(summary)]),
    ...caveats,
    ...(settings.length > 0 ? [`Options: ${settings.join(' ')}`] : []),
  ];
}

export function annotated(
  header: readonly string[],
  code: readonly Line[],
  sourceLines: readonly string[],
  sign: string,
): string[] {
  const comment = (text: string): string => printable(`${sign} ${text}`.trimEnd());
  const captions = new Map<From, string>();
  const caption = (from: From): string => {
    if (typeof from === 'string') return from;
    const quote = (sourceLines[from - 1] ?? '').trim().replace(/\s+/g, ' ');
    return `line ${from}: ${clipped(quote, 80)}`;
  };
  const lines = [...header.map(comment), ''];
  code.forEach(({ text, from }, index) => {
    if (!captions.has(from)) captions.set(from, comment(caption(from)));
    if (from !== code[index - 1]?.from) lines.push(captions.get(from)!);
    lines.push(text);
  });
  return lines;
}

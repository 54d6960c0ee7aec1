/** What editors do to YAML text, and how deep it may go. */
import { Mistake, TOO_LARGE } from '../model/diagnostic';

/** The library parses nested collections by recursion. */
const MAX_BRACKETS = 200;

/** Undoes tab indentation, no-break spaces, long dashes before items and curly quotes around values. */
export function plainYaml(text: string): string {
  // A tab is one level: as wide as the file's own, or else as the "- " of a list.
  const level = /^ {1,8}(?=[^\s#])/m.exec(text)?.[0] ?? '  ';
  return text
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .replace(/\u200b/g, '')
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', level))
    .replace(/^( *)[-–—][ \t]/gm, '$1- ')
    .replace(/(?<=: |- )[“”„]([^“”„"\n]*)[“”](?= *(?:$|[,}#]))/gm, '"$1"')
    .replace(/(?<=: |- )[‘’]([^‘’'\n]*)[‘’](?= *(?:$|[,}#]))/gm, "'$1'");
}

export function refuseDeepNesting(text: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[[\]{}]|(?:[-?] +){100}| {1000}/g)) {
    depth =
      token.length > 1 ? MAX_BRACKETS + 1 : Math.max(0, depth + ('[{'.includes(token) ? 1 : -1));
    if (depth > MAX_BRACKETS)
      throw new Mistake(
        TOO_LARGE,
        'The file is nested far too deeply.',
        'Check its brackets and indentation.',
        index,
      );
  }
}

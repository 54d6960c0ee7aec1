/** What editors do to YAML text, and what YAML's own errors mean to an instructor. */
import type { YAMLError } from 'yaml';
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import type { Diagnostics, Position } from '../text/diagnostics';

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

const QUOTE =
  'If a value holds ": " or starts with a sign such as [ { * & ! % @ | > \' or ", put all of it in quotes.';

export function reportSyntaxError(
  error: YAMLError,
  text: string,
  at: Position,
  problems: Diagnostics,
): void {
  if (error.code === 'DUPLICATE_KEY') {
    const key = /^[^:\n]*/.exec(text.slice(error.pos[0], error.pos[0] + 60))![0];
    problems.error(at, 'duplicate-key', `The key "${key}" is given twice.`, 'Remove one of them.');
  } else if (error.code === 'MULTIPLE_DOCS') {
    problems.error(
      at,
      'yaml-syntax',
      'The file holds more than one YAML document.',
      'Give each exercise a file of its own.',
    );
  } else if (!problems.items.some(({ line }) => line === at.line)) {
    const hint = /INDENT/.test(error.code)
      ? 'Line up the keys of one map, using spaces and no tabs.'
      : `${QUOTE} Start a title line with #.`;
    problems.error(
      at,
      'yaml-syntax',
      `This is not valid YAML: ${error.message.slice(0, 200)}.`,
      hint,
    );
  }
}

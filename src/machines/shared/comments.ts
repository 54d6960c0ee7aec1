/** Comments that the typed notations have in common. */
import { plainPunctuation } from '../../text/typography';

const COMMENT_LINE = /^\s*(?:#|;|\/\/|%|--|```)/;

/**
 * The lines in plain punctuation, with block comments and whole comment lines blanked, so that
 * positions hold. A comment after code is left for the notation, which may use its sign otherwise.
 */
export function uncommentedLines(text: string): string[] {
  // A line comment is matched too, so that it cannot open a block.
  return plainPunctuation(text)
    .replace(/(?:#|;|%|\/\/).*|\/\*[^]*?(?:\*\/|$)/g, (comment) =>
      comment.startsWith('/*') && comment.endsWith('*/') ? comment.replace(/[^\n]/g, ' ') : comment,
    )
    .split('\n')
    .map((line) => (COMMENT_LINE.test(line) ? '' : line));
}

/** The same, for a notation in which `#` and `//` always start a comment. */
export function codeLines(text: string): string[] {
  return uncommentedLines(text).map((line) => line.replace(/(?:#|\/\/).*/, '').trimEnd());
}

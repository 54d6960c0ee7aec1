/** What YAML's own errors mean to an instructor. */
import type { YAMLError } from 'yaml';
import type { Diagnostics, Position } from '../text/diagnostics';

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

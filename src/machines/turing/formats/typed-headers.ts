/** The lines such as `start: q0` of a typed program. */
import type { Diagnostics } from '../../../text/diagnostics';
import { suggest } from '../../../text/suggest';
import { quoted } from '../../../text/words';
import { refuseSize } from './listing';
import type { Header } from './typed-lines';

const MAX_HEADERS = 100;

/** A second start state is the mark of two programs in one file, which must not be merged. */
export function checkHeaders(
  headers: readonly Header[],
  startKey: string,
  problems: Diagnostics,
): void {
  const [first, second] = headers.filter(({ key }) => key === startKey);
  if (headers.length > MAX_HEADERS) refuseSize(problems, MAX_HEADERS, 'headers');
  else if (second) {
    const message = `The start state is already named on line ${first.line}.`;
    problems.error(second, 'bad-header', message, 'Give each program a file of its own.');
  }
}

/** The states that the headers with this key name. */
export function declared(
  headers: readonly Header[],
  key: string,
  known: ReadonlySet<string>,
  problems: Diagnostics,
): string[] {
  return headers
    .filter((header) => header.key === key)
    .flatMap((header) => {
      const names = header.text.replace(/^[{[](.*)[}\]]$/, '$1').match(/[^\s,]+/g) ?? [];
      if (names.length === 0 || (key === 'start' && names.length > 1)) {
        const wanted = key === 'start' ? 'one state' : 'a state';
        problems.error(
          header,
          'bad-header',
          `"${key}:" must name ${wanted}.`,
          `Write "${key}: q1".`,
        );
      }
      for (const name of names.filter((each) => !known.has(each)).slice(0, 3)) {
        const message = `No rule names the state ${quoted(name)}.`;
        // A decider that never rejects may still declare the state, as a template does.
        const severity = key === 'start' ? 'error' : 'warning';
        problems[severity](header, 'unknown-state', message, suggest(name, known));
      }
      return names;
    });
}

/** The value of the last header with this key. */
export function setting(
  headers: readonly Header[],
  key: string,
  valid: (value: string) => boolean,
  example: string,
  problems: Diagnostics,
): string | undefined {
  const header = headers.findLast((each) => each.key === key);
  const value = header?.text.replace(/^(['"])(.+)\1$/, '$2');
  if (header && !valid(value!)) {
    const message = `${quoted(header.text)} is no value for "${key}:".`;
    problems.error(header, 'bad-header', message, `Write "${key}: ${example}".`);
  }
  return value;
}

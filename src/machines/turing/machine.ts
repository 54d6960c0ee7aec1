import { requireNumbers } from '../../engines/table/unary';
import { Mistake } from '../../model/diagnostic';
import type { Machine, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { Diagnostics } from '../../text/diagnostics';
import { readText } from '../../text/read-text';
import { tapeConvention } from './convention';
import { featuresOf, symbolsOf } from './facts';
import { MAX_TAPES } from './formats/listing';
import { looksLikeBbchallenge, readBbchallenge } from './formats/read-bbchallenge';
import { readTyped } from './formats/read-typed';
import { OneTapeProgram, type TuringProgram } from './lower';
import { type Course, TURING_OPTIONS, courseOf } from './options';
import { settle } from './settle';

function checkInput(input: Input): void {
  if (input.kind === 'args')
    return requireNumbers(input.args.filter((arg) => typeof arg !== 'string'));
  if (input.kind === 'registers')
    throw new Mistake('bad-input', 'A Turing machine has no registers.');
  if (input.tapes.length > MAX_TAPES)
    throw new Mistake('bad-input', `A Turing machine has at most ${MAX_TAPES} tapes.`);
}

export function parseTuring(source: SourceFile, course: Course): Parsed<TuringProgram> {
  const file = readText(source);
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const { lines } = file;
  const problems = new Diagnostics(source.path, lines);
  const listing = looksLikeBbchallenge(file.text)
    ? readBbchallenge(file.text, problems)
    : readTyped(file.text, course, problems);
  if (!listing || problems.failed) return { diagnostics: problems.sorted() };
  const description = settle(listing, course, problems);
  const features = featuresOf(description);
  for (const use of features)
    problems.error(use, 'unsupported', `Programs with ${use.feature} cannot be run.`);
  return problems.finish(
    () =>
      new OneTapeProgram(description, {
        notation: listing.notation,
        lines,
        length: listing.length ?? listing.rules.length,
        features,
        symbols: symbolsOf(description),
        convention: tapeConvention(course, listing),
      }),
  );
}

export const turing: Machine = {
  name: 'turing',
  title: 'Turing machine',
  extensions: ['tm', 'turing', 'jff', 'tu', 'tur'],
  comment: '#',
  options: TURING_OPTIONS,
  configure(options) {
    const course = courseOf(options);
    return {
      tape: { blanks: course.blank === undefined ? [] : [course.blank] },
      accepts: true,
      checkInput,
      parse: (source) => parseTuring(source, course),
    };
  },
};

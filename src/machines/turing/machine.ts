import { requireNumbers } from '../../engines/table/unary';
import { Mistake } from '../../model/diagnostic';
import type { Machine, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { Diagnostics } from '../../text/diagnostics';
import { tapeConvention } from './convention';
import { recognise } from './formats/detect';
import { MAX_TAPES } from './formats/listing';
import { type TuringProgram, lower } from './lower';
import { type Course, TURING_OPTIONS, courseOf } from './options';
import { primer } from './primer';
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
  const file = recognise(source, course);
  if ('diagnostics' in file) return file;
  const { lines } = file;
  const problems = new Diagnostics(source.path, lines);
  const listing = file.read(problems);
  if (!listing || problems.failed) return { diagnostics: problems.sorted() };
  const description = settle(listing, course, problems);
  const { notation, length = listing.rules.length } = listing;
  const convention = tapeConvention(course, listing);
  return problems.finish(() => lower(description, { notation, lines, length, convention }));
}

export const turing: Machine = {
  name: 'turing',
  title: 'Turing machine',
  extensions: ['tm', 'turing', 'jff', 'tu', 'tur'],
  comment: '#',
  primer,
  vocabulary: { words: ['L', 'R', 'S'], compact: /^(\d[LR][A-Z]|---|_)+$/ },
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

import { requireNumbers } from '../../engines/table/unary';
import { Mistake } from '../../model/diagnostic';
import type { Machine, Options, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { BLANK } from '../../model/tape';
import { readText } from '../../text/read-text';
import { quoted } from '../../text/words';
import { POST_LIBRARY } from './library';
import { MARK, type PostConventions, type PostListing, PostProgram } from './lower';
import { primer } from './primer';
import { looksLikePst, readPst } from './read-pst';
import { readTyped } from './read-typed';

function checkInput(input: Input): void {
  if (input.kind === 'args') return requireNumbers(input.args);
  if (input.kind === 'registers' || input.tapes.length > 1) {
    throw new Mistake('bad-input', 'The Post machine has one tape and no registers.');
  }
  const stray = input.tapes[0].runs.find(({ symbol }) => symbol !== MARK && symbol !== BLANK);
  if (stray) {
    const message = `The Post machine has no symbol ${quoted(stray.symbol)}.`;
    throw new Mistake('bad-input', message, 'Write 1 for a mark and _ or 0 for a blank.');
  }
}

function readListing(source: SourceFile, markFirst: boolean): Parsed<PostListing> {
  if (looksLikePst(source.bytes)) return readPst(source);
  const file = readText(source);
  return 'refusal' in file
    ? { diagnostics: [file.refusal] }
    : readTyped(source.path, file, markFirst);
}

export function postConventions(options: Options): PostConventions {
  return { extra: options.marks === 'n' ? 0 : 1, crashes: options.crashes !== 'false' };
}

export const post: Machine = {
  name: 'post',
  title: 'Post machine',
  extensions: ['post', 'pst'],
  comment: '#',
  primer,
  library: POST_LIBRARY,
  vocabulary: { words: ['<-', '->', 'V', 'X'] },
  options: {
    marks: { description: 'How many marks stand for the number n.', values: ['n+1', 'n'] },
    crashes: {
      description: 'Whether marking a marked cell or erasing a blank is a crash.',
      values: ['true', 'false'],
    },
    test: {
      description: 'Which target of a typed test comes first.',
      values: ['blank-first', 'mark-first'],
    },
  },
  configure: (options) => ({
    tape: { blanks: ['0'], symbols: [MARK] },
    checkInput,
    parse(source) {
      const { program, diagnostics } = readListing(source, options.test === 'mark-first');
      return {
        program: program && new PostProgram(program, postConventions(options)),
        diagnostics,
      };
    },
  }),
};

import { requireNumbers } from '../../engines/table/unary';
import { Mistake } from '../../model/diagnostic';
import type { Machine, Parsed, SourceFile } from '../../model/machine';
import type { Input } from '../../model/run';
import { Diagnostics } from '../../text/diagnostics';
import { readText } from '../../text/read-text';
import { primer } from './primer';
import { RecursiveProgram } from './program';
import { readDefinitions } from './read-definitions';

function checkInput(input: Input): void {
  if (input.kind === 'args') return requireNumbers(input.args);
  const message = 'A recursive function has no tape and no registers.';
  throw new Mistake('bad-input', message, 'Give it arguments.');
}

function parse(source: SourceFile): Parsed<RecursiveProgram> {
  const file = readText(source);
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const problems = new Diagnostics(source.path, file.lines);
  const definitions = readDefinitions(file.text, problems);
  return problems.finish(() => new RecursiveProgram(file.lines, definitions));
}

export const recursive: Machine = {
  name: 'recursive',
  title: 'Partial recursive functions',
  extensions: ['rec'],
  comment: '#',
  primer,
  vocabulary: { words: ['Z', 'Sc', 'I11'], kinds: [/^([-+*=!<>≠∘]+|o|PR)$/] },
  options: {},
  configure: () => ({ checkInput, parse }),
};

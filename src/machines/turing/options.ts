/** The conventions in which Turing machine courses differ. */
import type { Wall } from '../../engines/table/table';
import type { UnaryConvention } from '../../engines/table/unary';
import { Mistake } from '../../model/diagnostic';
import type { OptionSpec, Options } from '../../model/machine';
import { BLANK } from '../../model/tape';
import type { MissingRule } from './description';

export type StartingHead = 'first' | 'last' | 'before' | 'after';
export type Output = 'tape' | 'left-end' | 'from-head' | 'last-block';

/** What is left undefined is up to the file's format. */
export interface Course {
  readonly unary: UnaryConvention;
  readonly blank?: string;
  readonly wall?: Wall;
  readonly missingRule?: MissingRule;
  readonly head?: StartingHead;
  readonly output: Output;
  readonly start?: string;
  readonly accept: readonly string[];
  readonly reject: readonly string[];
  readonly final: readonly string[];
}

const oneCharacter = (value: string): string | undefined =>
  [...value].length === 1 ? undefined : 'must be one character';

export const stateNames = (list = ''): string[] =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);

const someNames = (value: string): string | undefined =>
  stateNames(value).length > 0 ? undefined : 'must name a state';

export const TURING_OPTIONS: Record<string, OptionSpec> = {
  mark: { description: 'The symbol that numbers are made of.', check: oneCharacter },
  marks: { description: 'How many marks stand for the number n.', values: ['n+1', 'n'] },
  separator: { description: 'The symbol between two arguments.', check: oneCharacter },
  blank: { description: 'A symbol that stands for the blank, besides _.', check: oneCharacter },
  tape: { description: 'Whether the tape ends on the left.', values: ['two-way', 'one-way'] },
  'left-end': {
    description: 'What a left move in the first cell of a one-way tape does.',
    values: ['stay', 'crash'],
  },
  'missing-rule': {
    description: 'What happens when no rule applies in a state that is not final.',
    values: ['stop', 'crash', 'never'],
  },
  head: {
    description: 'Where the head starts when the input does not say.',
    values: ['first', 'last', 'before', 'after'],
  },
  output: {
    description: 'Which part of the final tape is the result.',
    values: ['tape', 'left-end', 'from-head', 'last-block'],
  },
  start: { description: 'The start state, where the file names none.', check: someNames },
  accept: { description: 'More names of accepting states.', check: someNames },
  reject: { description: 'More names of rejecting states.', check: someNames },
  final: { description: 'More names of final states.', check: someNames },
};

/** Throws a `Mistake` if options contradict each other. */
export function courseOf(options: Options): Course {
  const { mark = '1', blank, separator = '_' } = options;
  const isBlank = (symbol: string): boolean => ['_', ' ', blank].includes(symbol);
  const oneWay = options.tape === 'one-way';
  const [accept, reject] = [stateNames(options.accept), stateNames(options.reject)];
  const refuse = (message: string, hint: string): never => {
    throw new Mistake('bad-option', message, hint);
  };
  if (isBlank(mark) || mark === separator) {
    refuse('The mark must differ from the blank and the separator.', 'Choose another mark.');
  }
  if (!oneWay && (options['left-end'] || options.output === 'left-end')) {
    refuse('A two-way tape has no left end.', 'Set the option tape to one-way.');
  }
  if (accept.some((name) => reject.includes(name))) {
    refuse('A state cannot both accept and reject.', 'Name it in only one of the two options.');
  }
  return {
    unary: {
      mark,
      extra: options.marks === 'n' ? 0 : 1,
      separator: isBlank(separator) ? BLANK : separator,
    },
    blank,
    wall: oneWay
      ? { side: 'left', bump: options['left-end'] === 'crash' ? 'crash' : 'stay' }
      : undefined,
    missingRule: options['missing-rule'] as MissingRule | undefined,
    head: options.head as StartingHead | undefined,
    output: (options.output as Output | undefined) ?? (oneWay ? 'left-end' : 'tape'),
    start: options.start?.trim(),
    accept,
    reject,
    final: stateNames(options.final),
  };
}

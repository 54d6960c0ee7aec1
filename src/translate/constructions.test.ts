/** Every construction, on random programs: the same value where there is one, and else no stop. */
import fc from 'fast-check';
import { programOf } from '../../test/support/in-memory';
import * as random from '../../test/support/random-programs';
import { outcomeOf, translated } from '../../test/support/translations';
import { fromBijective } from '../model/bijective';
import type { Options } from '../model/machine';
import type { Datum } from '../model/value';
import { tidy } from '../text/show-state';
import type { Request } from './translate';

const RUNS = 8;
const [SOURCE_WORK, TARGET_WORK, UNDEFINED_WORK] = [300, 5_000_000, 2000];

interface Trial {
  text: string;
  options?: Options;
  /** With `arity: true` the translation is told how many arguments there are. */
  request: Omit<Request, 'arity'> & { arity?: boolean };
  inputs: Datum[][];
}

const pick = fc.constantFrom;
const maybe = <T>(...values: T[]) => pick(undefined, ...values);
const optionsOf = (choices: Record<string, fc.Arbitrary<string | undefined>>) =>
  fc.record(choices).map((options): Options => JSON.parse(JSON.stringify(options)));

const tuples = (item: fc.Arbitrary<Datum>, arity: number) =>
  fc.array(fc.array(item, { minLength: arity, maxLength: arity }), { minLength: 3, maxLength: 3 });
const inputsOf = (item: fc.Arbitrary<Datum>, most = 3) =>
  fc.nat(most).chain((arity) => tuples(item, arity));
const numbers = fc.bigInt(0n, 4n);
const words = fc.string({ unit: pick('a', 'b'), maxLength: 3 });

/** The words of `--words ab` are digits in the result. */
const inDigits = (word: Datum) => String(word).replaceAll('a', '1').replaceAll('b', '2');

function keepsTheFunction(
  machine: string,
  trials: fc.Arbitrary<Trial>,
  wordsAs?: (word: Datum) => Datum,
) {
  // Fewer random Turing machines than other programs have a value.
  const numRuns = machine === 'turing' ? 2 * RUNS : RUNS;
  let defined = 0;
  const property = fc.property(trials, ({ text, options, request, inputs }) => {
    const arity = request.arity ? inputs[0].length : undefined;
    const result = translated(machine, text, { ...request, arity }, options);
    const source = programOf(machine, text, options);
    const target = programOf(request.to, result.text, result.options);
    const convert = wordsAs ?? ((datum: Datum) => datum);
    const as = wordsAs && typeof wordsAs('') === 'string' ? 'word' : 'number';
    for (const args of inputs) {
      const { halt, value } = outcomeOf(source, args, wordsAs ? 'word' : 'number', SOURCE_WORK);
      if (halt === 'unknown') continue;
      const run = (work: number) => outcomeOf(target, args.map(convert), as, work);
      if (value === undefined || (request.words && /[^ab]/.test(String(value)))) {
        expect(['never', 'unknown']).toContain(run(UNDEFINED_WORK).halt);
      } else {
        expect(run(TARGET_WORK)).toEqual({ halt: 'stop', value: convert(value) });
        defined++;
      }
    }
  });
  fc.assert(property, { seed: 9, numRuns });
  expect(defined).toBeGreaterThan(RUNS / 2);
}

const requestOf = (
  to: string,
  options: fc.Arbitrary<Options> = fc.constant({}),
  arity = fc.boolean(),
) => fc.record({ to: fc.constant(to), options, arity });
const withArity = fc.constant(true);

const REGISTER_PROGRAMS = { ram: random.ramPrograms, s: random.sPrograms, urm: random.urmPrograms };
const TARGETS = {
  ram: requestOf('ram'),
  s: requestOf('s'),
  urm: requestOf('urm', optionsOf({ 'first-register': maybe('0'), 'first-line': maybe('0') })),
  post: fc.oneof(
    requestOf('post', optionsOf({ test: maybe('mark-first') })),
    requestOf('post', fc.constant({ marks: 'n' }), withArity),
  ),
  turing: fc.oneof(
    requestOf(
      'turing',
      optionsOf({
        mark: maybe('|', ';', '*'),
        separator: maybe('#'),
        'missing-rule': maybe('crash'),
      }),
    ),
    requestOf(
      'turing',
      optionsOf({ marks: maybe('n'), separator: maybe('/'), output: maybe('from-head') }),
      withArity,
    ),
    requestOf(
      'turing',
      optionsOf({
        tape: pick('one-way'),
        'left-end': maybe('crash'),
        marks: maybe('n'),
        separator: maybe('/'),
      }),
      withArity,
    ),
  ),
};

describe.each(Object.entries(REGISTER_PROGRAMS))('%s', (machine, text) => {
  // The URM has no macros, and the Turing machine gets the same code as the Post machine.
  const leftOut: string[] = { ram: [], s: ['turing'], urm: ['urm', 'turing'] }[machine]!;
  const targets = Object.entries(TARGETS).filter(([to]) => !leftOut.includes(to));
  test.each(targets)('to %s', (_, request) => {
    keepsTheFunction(machine, fc.record({ text, request, inputs: inputsOf(numbers, 6) }));
  });
});

test('s to s_n', () => {
  const request = requestOf('s', optionsOf({ alphabet: pick('1', 'ab', 's#X', '-0;6') }));
  const inputs = inputsOf(fc.bigInt(0n, 45n));
  keepsTheFunction('s', fc.record({ text: random.sPrograms, request, inputs }));
});

test.each([
  ['s', requestOf('s')],
  [
    'post-turing',
    requestOf(
      'post-turing',
      optionsOf({ strict: pick('true'), blank: maybe('0', '#') }),
      withArity,
    ),
  ],
])('s_n to %s', (_, request) => {
  const options = fc.constant({ alphabet: 'ab' });
  const trials = fc.record({ text: random.snPrograms, options, request, inputs: inputsOf(words) });
  keepsTheFunction('s', trials, (word) => word);
});

describe('post-turing to s', () => {
  const request = requestOf('s', undefined, withArity);

  test('on numbers, with a work symbol', () => {
    const text = random.postTuringPrograms('1x');
    keepsTheFunction(
      'post-turing',
      fc.record({ text, request, inputs: inputsOf(fc.bigInt(0n, 2n), 2) }),
    );
  });

  test.each(['true', 'false'])('on words, with strict=%s', (strict) => {
    const text = random.postTuringPrograms(strict === 'true' ? 'ab' : 'abx');
    const options = fc.constant({ alphabet: 'ab', strict });
    const trials = fc.record({ text, options, request, inputs: inputsOf(words, 1) });
    keepsTheFunction('post-turing', trials, (word) => fromBijective(String(word), ['a', 'b'])!);
  });
});

describe('turing to p2', () => {
  const common = {
    marks: maybe('n'),
    separator: maybe('x'),
    head: maybe('last', 'before', 'after'),
    'missing-rule': maybe('stop', 'crash', 'never'),
  };
  const options = fc.oneof(
    optionsOf({ ...common, output: maybe('last-block') }),
    optionsOf({
      ...common,
      tape: pick('one-way'),
      'left-end': maybe('crash'),
      output: maybe('tape', 'last-block'),
    }),
  );

  test('on numbers', () => {
    const request = fc.oneof(
      requestOf('p2'),
      requestOf('p2', optionsOf({ n: maybe('2', '3'), 'right-end': pick('crash') }), withArity),
    );
    const text = random.turingPrograms('1');
    keepsTheFunction('turing', fc.record({ text, options, request, inputs: inputsOf(numbers, 2) }));
  });

  test('on words', () => {
    const request = requestOf('p2').map((each) => ({ ...each, words: 'ab' }));
    const text = random.turingPrograms('abx');
    keepsTheFunction(
      'turing',
      fc.record({ text, options, request, inputs: inputsOf(words, 2) }),
      inDigits,
    );
  });
});

test.each([
  ['ram', requestOf('ram')],
  [
    'p2',
    requestOf(
      'p2',
      optionsOf({ n: maybe('2', '3'), 'right-end': pick('crash'), jumps: pick('false') }),
    ),
  ],
  ['recursive', requestOf('recursive')],
])('recursive to %s', (_, request) => {
  const trials = pick(1, 2, 2, 0).chain((arity) =>
    fc.record({
      text: random.recursivePrograms(arity),
      request,
      inputs: tuples(fc.bigInt(0n, 3n), arity),
    }),
  );
  keepsTheFunction('recursive', trials);
});

test.each([
  ['post-turing', random.postTuringPrograms('12#'), { alphabet: '12' }],
  ['p2', random.p2Programs, { n: '2' }],
])('a flattened %s program leaves the same tape', (machine, texts, options) => {
  let stops = 0;
  const property = fc.property(texts, inputsOf(fc.bigInt(0n, 9n)), (text, [args]) => {
    const flat = programOf(
      machine,
      translated(machine, text, { to: machine }, options).text,
      options,
    );
    expect(flat.features).toEqual([]);
    const [before, after] = [programOf(machine, text, options), flat].map((program, index) =>
      program.run(program.start({ kind: 'args', args }), { steps: index === 0 ? 500 : 5000 }),
    );
    if (before.halt === 'never') expect(after.halt).not.toBe('stop');
    if (before.halt !== 'stop') return;
    expect([after.halt, tidy(after.state.tapes[0])]).toEqual(['stop', tidy(before.state.tapes[0])]);
    stops++;
  });
  fc.assert(property, { seed: 9, numRuns: 2 * RUNS });
  expect(stops).toBeGreaterThan(RUNS / 2);
});

/** Random programs of every machine that can be translated, as text. */
import fc from 'fast-check';

const pick = fc.constantFrom;
const joined = (...parts: (string | fc.Arbitrary<string | number>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((words) => words.join(''));

function listing(line: (length: number) => fc.Arbitrary<string>, maxLength = 7) {
  return fc
    .integer({ min: 1, max: maxLength })
    .chain((length) => fc.array(line(length), { minLength: length, maxLength: length }));
}

const labelled = (lines: string[]) => lines.map((line, at) => `[A${at + 2}] ${line}`).join('\n');
const label = (length: number) => fc.nat(length).map((at) => (at < length ? `A${at + 2}` : 'E'));

export const ramPrograms = listing((length) => {
  const register = pick('R0', 'R0', 'R1', 'R2', 'R4');
  return fc.oneof(
    { weight: 4, arbitrary: joined('INC ', register) },
    { weight: 4, arbitrary: joined('DEC ', register, ', ', fc.nat(length)) },
    joined('GO TO ', fc.nat(length)),
    { weight: 3, arbitrary: pick('ZERO R1', 'REMOVE R1 TO R0', 'MOVE R2 TO R0 USING R3') },
  );
}).map((lines) => lines.join('\n'));

export const urmPrograms = listing((length) => {
  const register = pick(1, 1, 2, 3, 5);
  return fc.oneof(
    joined('Z(', register, ')'),
    { weight: 3, arbitrary: joined('S(', register, ')') },
    joined('T(', register, ',', register, ')'),
    { weight: 3, arbitrary: joined('J(', register, ',', register, ',', fc.nat(length + 1), ')') },
  );
}).map((lines) => lines.join('\n'));

function sFamily(
  changes: (variable: string) => string[],
  tests: string[],
  macro: string,
  maxLength: number,
) {
  const variable = pick('X1', 'X2', 'Y', 'Y', 'Z1');
  return listing(
    (length) =>
      fc.oneof(
        { weight: 5, arbitrary: variable.chain((name) => pick(...changes(name))) },
        { weight: 3, arbitrary: joined('IF ', variable, pick(...tests), ' GOTO ', label(length)) },
        { weight: 3, arbitrary: joined(variable, ' <- ', pick('X1', 'X2', 'Z1', '0')) },
        joined('GOTO ', label(length)),
        joined('TALLY ', variable),
      ),
    maxLength,
  ).map((lines) => `MACRO TALLY V\n${macro}\nV <- Z1\nEND\n${labelled(lines)}`);
}

export const sPrograms = sFamily(
  (name) => [`${name} <- ${name} + 1`, `${name} <- ${name} - 1`, `${name} <- 3`],
  [' != 0', ' = 0'],
  'Z1 <- Z1 + 1',
  7,
);

/** Over the alphabet ab. */
export const snPrograms = sFamily(
  (name) => [`${name} <- a${name}`, `${name} <- b${name}`, `${name} <- ${name}-`],
  [' ENDS a', ' ENDS b', ' != 0', ' = 0'],
  'Z1 <- aZ1',
  4,
);

export function postTuringPrograms(symbols: string) {
  const symbol = pick('B', ...symbols);
  const macro = pick(
    'RIGHT TO NEXT BLANK',
    'LEFT TO NEXT BLANK',
    'ERASE A BLOCK',
    'MOVE BLOCK RIGHT',
  );
  return listing((length) =>
    fc.oneof(
      { weight: 3, arbitrary: pick('LEFT', 'RIGHT', 'RIGHT [2]') },
      { weight: 2, arbitrary: joined('PRINT ', symbol) },
      { weight: 2, arbitrary: joined('IF ', symbol, ' GOTO ', label(length)) },
      { weight: 2, arbitrary: macro },
      joined('GOTO ', label(length)),
    ),
  ).map(labelled);
}

/** Most rules keep the cell and lead on to a later state, so that many runs end with a value. */
export function turingPrograms(symbols: string) {
  const cells = [...symbols, '_'];
  const states = ['q0', 'q1', 'q2', 'halt'];
  const rules = states.slice(0, -1).flatMap((state, index) =>
    cells.map((cell) => {
      const write = pick(cell, cell, cell, cells[0], ...cells);
      const later = states.slice(index + 1);
      const next = pick(later[0], later[0], ...later, cell === '_' ? 'q0' : state, state);
      return joined(`${state} ${cell} `, write, ' ', pick('L', 'R', 'L', 'R', 'S'), ' ', next);
    }),
  );
  return fc
    .tuple(rules[0], ...rules.slice(1).map((rule) => fc.option(rule, { nil: '', freq: 10 })))
    .map((lines) => lines.join('\n'));
}

export const p2Programs = fc
  .letrec<{ word: string; part: string }>((tie) => ({
    word: fc.array(tie('part'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(' ')),
    part: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: pick('λ', 'R', 'r', "r'", 'L', 'R□', 'skip') },
      joined('(', tie('word'), ')'),
      joined('[', tie('word'), ']^2'),
    ),
  }))
  .word.map((word) => `skip = L ~R1 λ2 R R2 λ1 R\n${word}`);

function term(arity: number, depth: number): fc.Arbitrary<string> {
  const initial =
    arity === 0
      ? fc.nat(2).map(String)
      : fc.oneof(
          { weight: 4, arbitrary: fc.nat(arity - 1).map((at) => `I${at + 1}${arity}`) },
          arity === 1 ? pick('Z', 'Sc') : fc.nat(2).map((value) => `C${value}${arity}`),
        );
  if (depth === 0) return initial;
  const lower = (count: number) => fc.constant(count).chain((each) => term(each, depth - 1));
  const composition = pick(1, 2).chain((count) =>
    joined(
      'Cn[',
      lower(count),
      ...Array.from({ length: count }, () => [', ', lower(arity)]).flat(),
      ']',
    ),
  );
  return fc.oneof(
    initial,
    { weight: 2, arbitrary: joined('Cn[Sc, ', lower(arity), ']') },
    { weight: 3, arbitrary: composition },
    {
      weight: 4,
      arbitrary:
        arity === 0 ? initial : joined('Pr[', lower(arity - 1), ', ', lower(arity + 1), ']'),
    },
    joined('Mn[', lower(arity + 1), ']'),
    joined('(mu ', lower(arity + 1), ')'),
  );
}

export const recursivePrograms = (arity: number) => joined('f = ', term(arity, 3));

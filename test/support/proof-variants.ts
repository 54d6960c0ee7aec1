/** Seeded variants of the bundled exercises and solutions, and a deep test that knows nothing of proofs. */
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import type { Case } from '../../src/cases/case';
import { admits, casesAt } from '../../src/cases/instantiate';
import { Random } from '../../src/cases/random';
import { ExerciseError, type Part } from '../../src/exercise/exercise';
import { readExercise } from '../../src/exercise/read-exercise';
import { runCase } from '../../src/judge/run-case';
import { hasErrors } from '../../src/model/diagnostic';
import type { Program } from '../../src/model/program';
import { provePart } from '../../src/prove/prove-part';
import { sourceOf } from './in-memory';

export interface Bundled {
  id: string;
  yaml: string;
  solution?: string;
}

export function bundled(): Bundled[] {
  return readdirSync('exercises').flatMap((machine) =>
    readdirSync(`exercises/${machine}`)
      .filter((file) => file.endsWith('.yaml'))
      .map((file) => {
        const name = file.slice(0, -'.yaml'.length);
        const path = readdirSync(`solutions/${machine}`)
          .filter((each) => each.startsWith(`${name}.`))
          .map((each) => `solutions/${machine}/${each}`)
          .find((each) => statSync(each).isFile());
        const yaml = readFileSync(`exercises/${machine}/${file}`, 'utf8');
        return { id: `${machine}/${name}`, yaml, solution: path && readFileSync(path, 'utf8') };
      }),
  );
}

export function partsOf(yaml: string): readonly Part[] {
  const { draft, diagnostics } = readExercise(
    sourceOf(yaml, 'exercise.yaml'),
    'exercise',
    () => undefined,
  );
  return draft && !hasErrors(diagnostics) ? draft.parts : [];
}

export const programFor = (part: Part, text: string) => part.dialect.parse(sourceOf(text)).program;

export function isProved({ yaml, solution }: Bundled) {
  return (
    !!solution && partsOf(yaml).every((part) => provePart(programFor(part, solution)!, part).proved)
  );
}

const ALIKE = [
  ['->', '<-', 'V', 'X'],
  ['L', 'R', 'S', 'r', 'λ'],
  ['LEFT', 'RIGHT'],
  ['+', '-'],
  ['=', '!='],
  ['1', '_', 'B'],
];

/** Changes a word, or drops, repeats or swaps lines. */
export function editProgram(text: string, random: Random) {
  const lines = text
    .split('\n')
    .map((line) => line.replace(/#.*/, ''))
    .filter((line) => line.trim());
  const at = random.upTo(lines.length - 1);
  const label = (line: string) => /^(\d+\. )?/.exec(line)![0];
  const body = (line: string) => line.slice(label(line).length);
  if (lines.length === 0) return text;
  if (random.oneIn(5)) {
    const other = random.upTo(lines.length - 1);
    if (label(lines[at])) lines[at] = label(lines[at]) + body(lines[other]);
    else lines.splice(at, random.upTo(1), ...(random.oneIn(2) ? [lines[other]] : []));
    return lines.join('\n');
  }
  const WORD = /->|<-|!=|\d+|[A-Za-z][a-z-]+|[A-Z]{2,}|[^\s(),[\]]/g;
  const words = [...body(lines[at]).matchAll(WORD)];
  if (words.length === 0) return text;
  const { 0: word, index } = random.pick(words);
  const sameKind = (other: string) =>
    other
      .replace(/\d+/, '0')
      .replace(/[a-z-]+/, 'a')
      .replace(/[A-Z]+/, 'A');
  const choices = [
    ...ALIKE.filter((group) => group.includes(word)).flat(),
    ...(/^\d+$/.test(word) ? [String(Number(word) + 1), String(Number(word) - 1)] : []),
    random.pick(
      lines
        .join(' ')
        .match(WORD)!
        .filter((other) => sameKind(other) === sameKind(word)),
    ),
  ];
  const old = body(lines[at]);
  lines[at] =
    label(lines[at]) + old.slice(0, index) + random.pick(choices) + old.slice(index + word.length);
  return lines.join('\n');
}

const HEADS = ['first', 'last', 'inside', 'before', 'after', 'left', 'right', 'anywhere'];
const HALTS = [
  ['stop', 'crash'],
  ['stop', 'never'],
  ['crash', 'never'],
  ['crash'],
  ['never'],
  ['stop'],
];
const OPTIONS: Record<string, Record<string, string[]>> = {
  post: { marks: ['n'], crashes: ['false'] },
  turing: {
    marks: ['n'],
    tape: ['one-way'],
    head: ['last', 'before', 'after'],
    output: ['tape', 'from-head', 'last-block'],
    'missing-rule': ['crash', 'never'],
  },
  'post-turing': { strict: ['true', 'false'] },
};

/** Changes the domain, the start, the goal, a limit or a convention. */
export function editExercise(yaml: string, random: Random) {
  const file = parse(yaml, { schema: 'failsafe' });
  const names = Object.keys(file.for ?? { 0: 0 });
  const name = () => random.pick(names);
  const small = () => random.upTo(4);
  const condition = () =>
    random.pick([
      `${name()} ${random.pick(['<', '>=', '=', '!='])} ${random.pick([name(), small(), `2 * ${name()}`, `${name()} + 2`])}`,
      `${name()} % ${2 + random.upTo(1)} = ${random.upTo(1)}`,
      `not isprime(${name()})`,
    ]);
  const nearby = (value: string) =>
    random.pick([
      `${value} + 1`,
      `monus(${value}, 1)`,
      `max(${value}, ${small()})`,
      `min(${value}, ${9 + small()})`,
      `if(${condition()}, ${value}, ${small()})`,
      `2 * ((${value}) / 2) + (${value}) % 2`,
      `abs(${name()} - ${name()}) * sign(${name()})`,
      name(),
      String(small()),
    ]);
  const heads = () => [...new Set([random.pick(HEADS), random.pick(HEADS)])];
  const branches = [file.expect]
    .flat()
    .map((each) => (typeof each === 'string' ? { class: each } : each));
  const branch = random.pick(branches);
  file.expect = branches;
  const edits = [
    () =>
      (file.for = {
        ...file.for,
        [name()]: random.pick([`${small()}..`, `${small()}..${4 + small()}`, '0..40']),
      }),
    () => (file.where = condition()),
    () => (branch.halt = random.pick(HALTS)),
    () => (file.expect = { halt: random.pick(HALTS) }),
    () => branches.unshift({ when: condition(), halt: random.pick(HALTS) }),
    () => (branch.value = nearby(branch.value ?? name())),
    () => (branch.head = heads()),
    () =>
      (file.expect = {
        tape: `${random.pick(['', '_'])} 1^(${nearby(branch.value ?? name())}) ${random.pick(['', '_'])}`,
        head: heads(),
      }),
    () =>
      (file.expect = {
        registers: {
          [random.pick(['R1', 'R2', 'R3', 'R9', 'X1', 'X2'])]: random.pick([name(), '0']),
        },
      }),
    () =>
      (file.limits = {
        steps: `${1 + random.upTo(8)} * (${names.join(' + ')} + 1)^${1 + random.upTo(1)} + ${random.upTo(12)}`,
      }),
    () => {
      const blocks = names.map((each) => `1^(${each} + ${random.upTo(1)})`);
      file.given = {
        tape: random.pick(['', '_ ']) + blocks.join(' _ ') + random.pick(['', ' _']),
        head: random.oneIn(3) ? undefined : heads(),
      };
    },
    () => {
      const [option, values] = random.pick(Object.entries(OPTIONS[file.machine] ?? { none: [''] }));
      file.options = { ...file.options, [option]: random.pick(values) };
    },
  ];
  random.pick(edits)();
  return stringify(file, { schema: 'failsafe' });
}

/** About `count` values of the variables: all the least ones, and some up to 300. Heads go far out. */
export function deepCases(part: Part, count: number): Case[] {
  const random = new Random('deep');
  const names = part.variables.map(({ name }) => name);
  const side = Math.max(3, Math.min(60, Math.floor(count ** (1 / names.length))));
  const grid = names.reduce<number[][]>(
    (points) =>
      points.flatMap((point) => Array.from({ length: side }, (_, value) => [...point, value])),
    [[]],
  );
  const far = Array.from({ length: count / 10 }, () => names.map(() => random.magnitude(300)));
  return [...grid, ...far].flatMap((point) => {
    const bindings = new Map(names.map((name, i) => [name, BigInt(point[i])]));
    if (!admits(part, bindings)) return [];
    return casesAt(part, bindings, (_, cells) => [
      ...[-3, -2, -1, 0, 1, 2].flatMap((offset) => [offset, cells - 1 - offset]),
      random.upTo(cells),
      -random.magnitude(100),
      cells + random.magnitude(100),
    ]);
  });
}

/** The first case that the program fails. A run that must halt and does not is a failure. */
export function firstFailure(program: Program, part: Part, cases: readonly Case[]) {
  return cases.find((each) => typeof runCase(program, part, each, true, 3000) === 'object');
}

export interface Variant {
  yaml: string;
  text: string;
  part: Part;
  program: Program;
  cases(): Case[];
}

/** For each of `exercises` variants of an exercise, up to `programs` variants of its solution. */
export function* variants(
  originals: readonly Bundled[],
  {
    seed,
    exercises,
    programs,
    depth,
  }: { seed: string; exercises: number; programs: number; depth: number },
): Generator<Variant> {
  const random = new Random(seed);
  const edited = (text: string, edit: typeof editProgram, times: number): string =>
    times === 0 ? text : edited(edit(text, random), edit, times - 1);
  for (let made = 0; made < exercises;) {
    const original = originals[made % originals.length];
    const yaml = edited(original.yaml, editExercise, random.upTo(3));
    const [part] = partsOf(yaml);
    if (!part) continue;
    try {
      if (deepCases(part, 10).length === 0) continue;
    } catch (error) {
      if (error instanceof ExerciseError) continue;
      throw error;
    }
    made++;
    let deep: Case[] | undefined;
    const cases = () => (deep ??= deepCases(part, depth));
    const texts = Array.from({ length: programs }, (_, i) =>
      edited(original.solution!, editProgram, i && 1 + random.upTo(2)),
    );
    for (const text of new Set(texts)) {
      const program = programFor(part, text);
      if (program) yield { yaml, text, part, program, cases };
    }
  }
}

/** Tries to prove each variant, and deep-tests those that are proved. */
export function sweep(all: Iterable<Variant>) {
  const counts = { variants: 0, proved: 0, runs: 0, refused: 0, unsound: [] as string[] };
  for (const { yaml, text, part, program, cases } of all) {
    counts.variants++;
    const { proved, summary } = provePart(program, part);
    if (summary.includes('checker refused')) counts.refused++;
    if (!proved) continue;
    counts.proved++;
    counts.runs += cases().length;
    if (firstFailure(program, part, cases())) counts.unsound.push(`${yaml}\n${text}`);
  }
  return counts;
}

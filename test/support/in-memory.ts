import { loadSuite } from '../../src/cases/suite';
import { type JudgeOptions, judge } from '../../src/judge/judge';
import { configure, findMachine } from '../../src/machines/configure';
import type { Options } from '../../src/model/machine';
import { runReport } from '../../src/report/run-report';
import { parseInput } from '../../src/text/input-syntax';

type Content = string | Uint8Array;

export function sourceOf(content: Content, path = 'program.txt') {
  return { path, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content };
}

export function load(yaml: Content, seed?: string, libraries: Record<string, string> = {}) {
  const findLibrary = (name: string) =>
    name in libraries ? sourceOf(libraries[name], name) : undefined;
  return loadSuite(sourceOf(yaml, 'exercise.yaml'), { id: 'exercise', seed, findLibrary });
}

export function suiteOf(yaml: Content, seed?: string) {
  const { suite, diagnostics } = load(yaml, seed);
  if (!suite) throw new Error(JSON.stringify(diagnostics, undefined, 2));
  return suite;
}

export function judgeText(yaml: string, program: Content, options: JudgeOptions = {}) {
  return judge(suiteOf(yaml), sourceOf(program), options);
}

export function parse(machine: string, content: Content, options: Options = {}) {
  return configure(findMachine(machine), options).parse(sourceOf(content));
}

export function programOf(machine: string, content: Content, options: Options = {}) {
  const { program, diagnostics } = parse(machine, content, options);
  if (!program) throw new Error(JSON.stringify(diagnostics, undefined, 2));
  return program;
}

export type InputFlags = Parameters<typeof parseInput>[0];

/** What `run --format json` prints. */
export function runText(
  machine: string,
  content: Content,
  input: InputFlags,
  options: Options = {},
  steps = 10_000_000,
) {
  const program = programOf(machine, content, options);
  const start = program.start(parseInput(input, configure(findMachine(machine), options)));
  return runReport({ program, start, outcome: program.run(start, { steps }) }, false);
}

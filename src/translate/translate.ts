/** Runs a chain of constructions. Each result is read by its machine's own reader. */
import { configure, findMachine } from '../machines/configure';
import { RecursiveProgram } from '../machines/recursive/program';
import { TOO_LARGE } from '../model/diagnostic';
import type { Options } from '../model/machine';
import type { Program } from '../model/program';
import { plural, printable } from '../text/words';
import { annotated, headerOf } from './annotate';
import { chainBetween, languageOf, machineOf } from './chain';
import { type Construction, type Language, type Line, cannotTranslate } from './construction';
import { MAX_ARITY, checkLength, tooLarge } from './limits';

export interface Source {
  /** The file's name, for the header. */
  readonly name: string;
  readonly machine: string;
  readonly options: Options;
  readonly program: Program;
}

export interface Request {
  readonly to: string;
  /** The options of the target. */
  readonly options?: Options;
  readonly arity?: number;
  /** The symbols of a Turing machine's words, if it does not compute on numbers. */
  readonly words?: string;
}

export interface Translation {
  readonly text: string;
  /** The options under which to run it. */
  readonly options: Options;
  /** What it does not keep. The header says so too. */
  readonly caveats: readonly string[];
}

function arityOf({ program }: Source, { arity }: Request): number | undefined {
  if (arity !== undefined && arity > MAX_ARITY)
    throw cannotTranslate(`The arity is past the limit of ${MAX_ARITY}.`);
  if (!(program instanceof RecursiveProgram)) return arity;
  const own = program.term.arity;
  if (arity === undefined || arity === own) return own;
  const message = `The function takes ${plural(own, 'argument')}, not ${arity}.`;
  throw cannotTranslate(message, 'Leave out --arity.');
}

function wordsOf({ machine }: Source, { words }: Request): string[] | undefined {
  if (words === undefined) return undefined;
  if (machine !== 'turing') {
    const hint = 'S_n and Post-Turing name their symbols with --option alphabet=ab.';
    throw cannotTranslate('Only a Turing machine takes --words.', hint);
  }
  const symbols = [...words];
  if (symbols.length > 0 && new Set(symbols).size === symbols.length && !/[\s_]/.test(words))
    return symbols;
  throw cannotTranslate('--words takes each symbol once, and no blank.', 'Write it as --words ab.');
}

/** The options of a step's result. Throws a `Mistake` if one that is wanted cannot be had. */
function settle({ adapts = [], assumes }: Construction, needed: Options, wanted: Options): Options {
  for (const [key, value] of Object.entries(wanted)) {
    const fixed = needed[key] ?? assumes?.[key];
    if (adapts.includes(key) || value?.replaceAll(',', '') === fixed?.replaceAll(',', '')) continue;
    throw cannotTranslate(
      `This translation cannot be made for ${key}=${value}.`,
      fixed === undefined ? 'Leave that option out.' : `It is made for ${key}=${fixed}.`,
    );
  }
  return { ...needed, ...wanted };
}

function read(language: Language, options: Options, lines: readonly string[]): Program {
  checkLength(lines.length);
  const machine = findMachine(machineOf(language));
  const bytes = new TextEncoder().encode(lines.join('\n'));
  const { program, diagnostics } = configure(machine, options).parse({ path: '', bytes });
  if (program) return program;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const limit = errors.find(({ code }) => code === TOO_LARGE);
  if (limit) throw tooLarge(`As a ${machine.name} program: ${limit.message}`);
  throw new Error(`A translation to ${language} cannot be read: ${errors[0].message}`);
}

/** Throws a `Mistake` if there is no faithful translation within the limits. */
export function translate(source: Source, request: Request): Translation {
  const target = findMachine(request.to);
  const asked = request.options ?? {};
  configure(target, asked);
  const from = languageOf(source.machine, source.options);
  const inherited = target.name === source.machine ? source.options : {};
  const to = languageOf(target.name, { ...inherited, ...asked });
  const chain = chainBetween(from, to);
  const [arity, words] = [arityOf(source, request), wordsOf(source, request)];

  let { program, options } = source;
  let lines: readonly Line[] | undefined;
  let atMost: number | undefined;
  const caveats: string[] = [];
  for (const [index, step] of chain.entries()) {
    // On the way to Post-Turing, S_n is where the alphabet is chosen.
    const onTheWay = step.to === 's_n' && asked.alphabet ? { alphabet: asked.alphabet } : {};
    const wanted = step.to === to ? asked : onTheWay;
    const earlier = lines;
    if (earlier) {
      const code = earlier.map(({ text }) => text);
      program = read(chain[index - 1].to, options, code);
    }
    const draft = step.build({ program, options, wanted, arity, atMost, words });
    options = settle(step, draft.options ?? {}, wanted);
    lines = draft.lines.map(({ text, from }) => ({
      text,
      from: earlier && typeof from === 'number' ? earlier[from - 1].from : from,
    }));
    atMost = draft.atMost ?? atMost;
    caveats.push(...(draft.caveats ?? []));
  }

  if (lines!.some(({ text }) => printable(text) !== text))
    throw cannotTranslate('A symbol is a control character.', 'Use a symbol that can be printed.');
  const languages = [...new Set([from, ...chain.map((step) => step.to)])];
  const header = headerOf({ source, languages, options, arity, words, caveats });
  const text = annotated(header, lines!, source.program.lines, target.comment);
  read(to, options, text);
  return { text: `${text.join('\n')}\n`, options, caveats };
}

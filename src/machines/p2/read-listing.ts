/** A file of P'' or P': definitions, each above its uses, and the program. */
import { MAX_ENTRIES } from '../../engines/table/table';
import type { FeatureUse } from '../../model/program';
import type { Diagnostics } from '../../text/diagnostics';
import type { TextFile } from '../../text/read-text';
import { nearest } from '../../text/suggest';
import { isTitle } from '../../text/titles';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';
import { codeLines } from '../shared/comments';
import { Allowance, Body } from './body';
import type { Conventions, Instruction, Place } from './instruction';
import { NAME, type Token, tokenAt } from './tokens';

export interface Listing {
  readonly lines: readonly string[];
  readonly instructions: readonly Instruction[];
  /** Instructions, names and loops, as they are written. */
  readonly length: number;
  readonly features: readonly FeatureUse[];
}

interface Definition {
  readonly line: number;
  readonly instructions: readonly Instruction[];
  used: boolean;
}

/** The most instructions, with repeats and definitions written out. */
const MAX_INSTRUCTIONS = 500_000;

const HEAD = new RegExp(String.raw`^\s*(${NAME})\s*(?::=|=|≡)`, 'u');
/** Spaces, and the dots with which print joins the factors of a product. */
const GAP = /[\s·⋅]*/y;
const WORD = new RegExp(`${NAME}|[^]`, 'uy');

function afterGap(text: string, at: number): number {
  GAP.lastIndex = at;
  GAP.test(text);
  return GAP.lastIndex;
}

class Reader {
  private readonly definitions = new Map<string, Definition>();
  private readonly allowance: Allowance;
  private readonly macroLines = new Set<number>();
  /** The names of all definitions, also those further down. */
  private readonly names: ReadonlySet<string>;
  private longestName = 0;
  private length = 0;

  constructor(
    private readonly lines: readonly string[],
    private readonly conventions: Conventions,
    private readonly problems: Diagnostics,
  ) {
    // A state's row has the blank, n symbols and the wall.
    const room = Math.floor(MAX_ENTRIES / (conventions.n + 2)) - 1;
    this.allowance = new Allowance(Math.min(MAX_INSTRUCTIONS, room), problems);
    this.names = new Set(lines.flatMap((text) => HEAD.exec(text)?.[1] ?? []));
  }

  read(): Omit<Listing, 'lines'> {
    const { lines, problems, definitions } = this;
    let main: Body | undefined;
    for (let index = 0; index < lines.length && !this.allowance.exceeded; index++) {
      const text = lines[index];
      if (HEAD.test(text)) index = this.readDefinition(index);
      else if (text !== '' && (main || definitions.size > 0 || !this.isTitleLine(text))) {
        this.readLine((main ??= new Body(this.allowance, problems)), index, 0);
      }
    }
    const answer = main ? undefined : [...definitions.values()].at(-1);
    if (!main && !answer) {
      const hint = 'Write the program with λ, R and round brackets.';
      problems.error({ line: 1 }, 'empty-program', 'The file has no instructions.', hint);
    }
    const instructions = main?.finish() ?? answer?.instructions ?? [];
    for (const [name, definition] of problems.failed ? [] : definitions) {
      if (definition.used || definition === answer) continue;
      const hint =
        'Use it, or remove it. To continue a definition on the next line, put it in [ ].';
      problems.warning(definition, 'unused-definition', `${quoted(name)} is never used.`, hint);
    }
    const features = [...this.macroLines].map((line) => ({ feature: 'macros', line }) as const);
    return { instructions, length: this.length, features };
  }

  private tokenAt(text: string, at: number): Token | undefined {
    return tokenAt(text, at, this.definitions, this.longestName, this.conventions.n);
  }

  /** Prose has few of the letters that instructions are made of, and a mistyped program has many. */
  private isTitleLine(text: string): boolean {
    if (/[λ\\^]|lambda|[^=]=[^=]/.test(text) || this.names.has(text.trim())) return false;
    // Instructions with a remark after them, for which the # was forgotten.
    if (/^\s*[RLr'()[\]□]+\s/.test(text)) return false;
    // One article calls r and r' I and D.
    if (/^[IDRL()\s]+$/.test(text)) return false;
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    const isCode = count(/[RLrl()[\]]/g) * 2 >= Math.max(1, count(/[\p{L}()[\]]/gu));
    return !isCode && isTitle(text, ['lambda', 'right', 'left']);
  }

  /** A definition goes on while a bracket is open. Returns the index of its last line. */
  private readDefinition(first: number): number {
    const { lines, problems } = this;
    const [head, name] = HEAD.exec(lines[first])!;
    const at = { line: first + 1, column: head.indexOf(name) + 1 };
    const body = new Body(this.allowance, problems);
    let last = first;
    this.readLine(body, first, head.length);
    while (body.isOpen && last + 1 < lines.length && !HEAD.test(lines[last + 1])) {
      this.readLine(body, ++last, 0);
    }
    const earlier = this.definitions.get(name);
    if (earlier || /^([λR]|lambda)$/.test(name)) {
      const message = `${quoted(name)} is ${earlier ? `already defined at line ${earlier.line}` : 'an instruction'}.`;
      problems.error(at, 'duplicate-definition', message, 'Choose another name.');
    } else if (head.length === lines[first].length) {
      const hint = 'Write its instructions after the =. Inside [ ] they may take several lines.';
      problems.error(at, 'empty-definition', `${quoted(name)} is defined as nothing.`, hint);
    }
    this.definitions.set(name, { line: at.line, instructions: body.finish(), used: false });
    this.longestName = Math.max(this.longestName, name.length);
    return last;
  }

  private readLine(body: Body, index: number, from: number): void {
    const text = this.lines[index];
    for (let at = afterGap(text, from); at < text.length && !this.allowance.exceeded;) {
      const token = this.tokenAt(text, at);
      if (token) this.take(token, body, { line: index + 1, column: at + 1 });
      at = afterGap(text, token ? at + token.length : this.refuse(text, at, index + 1));
    }
  }

  private take(token: Token, body: Body, at: Place): void {
    const isPlain =
      token.kind === 'action'
        ? 'λR'.includes(token.action)
        : token.kind === 'jump' || token.kind === 'bracket';
    if (!isPlain) this.macroLines.add(at.line);
    if (token.kind === 'bracket' ? token.bracket === '(' : token.kind !== 'power') this.length++;
    switch (token.kind) {
      case 'action':
        return body.action(token.action, at, token.mark);
      case 'to-blank':
        return body.toBlank(token.action, at);
      case 'power':
        return body.repeat(token.count, at);
      case 'bracket':
        return '(['.includes(token.bracket)
          ? body.open(token.bracket, at)
          : body.close(token.bracket, at);
      case 'jump':
        if (!this.conventions.jumps) {
          const hint = `Use round brackets. To repeat R, write R^${token.mark}.`;
          this.problems.error(
            at,
            'forbidden-jump',
            "The numbered jumps of P' are not allowed here.",
            hint,
          );
        }
        return body.jump(token.onBlank, token.mark, at);
      case 'name': {
        const definition = this.definitions.get(token.name)!;
        definition.used = true;
        return body.insert(token.name, definition.instructions, at);
      }
    }
  }

  /** Reports the word that holds this place, and returns where it ends. */
  private refuse(text: string, at: number, line: number): number {
    let start = at;
    // "Rigth" fails at its second letter, but is one word to its writer.
    while (/[a-z]/i.test(text[at]) && start > 0 && at - start < 3 && /[a-z]/i.test(text[start - 1]))
      start--;
    WORD.lastIndex = start;
    const [word] = WORD.exec(text)!;
    const place = { line, column: start + 1 };
    if (this.names.has(word)) {
      const hint = 'Define a name above the lines that use it. A definition cannot use itself.';
      this.problems.error(place, 'undefined-name', `${quoted(word)} is not defined yet.`, hint);
    } else {
      this.problems.error(
        place,
        'unknown-instruction',
        `${quoted(word)} is not an instruction.`,
        this.hintFor(word),
      );
    }
    // One mistake a line is enough once the file is known to be no program.
    return this.problems.items.length > 20 ? text.length : Math.max(at + 1, start + word.length);
  }

  private hintFor(word: string): string {
    if (/^[?ëл]/.test(word)) return 'If this was λ, save the file as UTF-8, or write lambda or \\.';
    if (word === 'l') return 'Did you mean "L" or "λ"?';
    if (/^[\d^]/.test(word)) return 'Write a repeat as in L^2, [λR]^n or r^{n-1}.';
    if (/^[<>+-]/.test(word))
      return "This is not Brainfuck: write L, R, r and r' for <, >, + and -.";
    const near =
      word.length > 1 && this.names.size < 1000
        ? nearest(word, ['lambda', ...this.definitions.keys()])
        : undefined;
    return near === undefined
      ? "Use λ, R, ( ), r, r', L or a defined name, and # before a comment."
      : `Did you mean "${near}"?`;
  }
}

export function readListing(
  file: TextFile,
  conventions: Conventions,
  problems: Diagnostics,
): Listing {
  const lines = codeLines(file.text).map(latinLetters);
  return { lines: file.lines, ...new Reader(lines, conventions, problems).read() };
}

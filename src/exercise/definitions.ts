/** The classes and functions that an exercise can use: the machine's, its libraries' and its own. */
import { checkNames, wrongArity } from '../expression/check-names';
import { parseExpression } from '../expression/parser';
import {
  type Pattern,
  expressionsOf,
  parsePattern,
  substitutePattern,
} from '../expression/pattern';
import { type Expression, type FunctionDefinition, substitute, walk } from '../expression/syntax';
import type { ClassMember, Head, Library } from '../generated/exercise-file';
import { Mistake, TOO_LARGE } from '../model/diagnostic';
import { suggest } from '../text/suggest';
import { plural, quoted } from '../text/words';
import { type ClassCall, parseClassCall, parseSignature } from './class-call';
import type { Formula, Shape } from './exercise';
import type { HeadPosition } from './head';
import type { Path, YamlFile } from './yaml-file';

const MAX_SHAPES = 64;
const MAX_CLASS_DEPTH = 16;
/** Of an argument, once the classes around it are written out. */
const MAX_ARGUMENT_NODES = 2000;

interface ClassDefinition {
  readonly parameters: readonly string[];
  /** Left out if the definition has a mistake, which is already reported. */
  members?: readonly (ClassCall | Omit<Shape, 'site'>)[];
}

export const asArray = <T>(value: T | readonly T[]): readonly T[] =>
  Array.isArray(value) ? value : [value as T];

export const headOf = (head: Head | undefined): readonly HeadPosition[] | undefined =>
  head && asArray(head);

/** Each reader reports the mistakes that it finds, and then returns nothing. */
export class Definitions {
  readonly functions = new Map<string, FunctionDefinition>();
  private readonly arities = new Map<string, number>();
  private readonly classes = new Map<string, ClassDefinition>();
  /** Set when definitions may be missing, so that an unknown name proves no mistake. */
  incomplete = false;

  constructor(readonly blanks: readonly string[]) {}

  /** A later file's definition of a name replaces an earlier one's, for all who use it. */
  add(files: readonly { file: YamlFile; data: Library }[]): void {
    const readBodies: (() => void)[] = [];
    for (const { file, data } of files) {
      for (const section of ['functions', 'classes'] as const) {
        const seen = new Set<string>();
        for (const [key, body] of Object.entries(data[section] ?? {})) {
          const path = [section, key];
          const { name, parameters } = file.attempt(path, () => parseSignature(key), 'key') ?? {};
          if (name === undefined || parameters === undefined) {
            this.incomplete = true;
            continue;
          }
          if (
            seen.has(name) ||
            (section === 'functions' && ['if', 'not', 'list', 'at'].includes(name))
          ) {
            file.report(
              path,
              new Mistake(
                'duplicate-name',
                `${quoted(name)} is already defined.`,
                'Choose another name.',
              ),
              'key',
            );
          }
          seen.add(name);
          readBodies.push(
            section === 'functions'
              ? this.declareFunction(file, path, name, parameters, body as string)
              : this.declareClass(file, path, name, parameters, body),
          );
        }
      }
    }
    for (const readBody of readBodies) readBody();
  }

  formula(
    file: YamlFile,
    path: Path,
    text: string,
    variables: readonly string[],
  ): Formula | undefined {
    const expression = file.attempt(path, () => parseExpression(text));
    return expression && this.namesAreKnown(file, path, [expression], variables)
      ? { expression, site: file.site(path) }
      : undefined;
  }

  pattern(
    file: YamlFile,
    path: Path,
    text: string,
    variables: readonly string[],
  ): Pattern | undefined {
    const pattern = file.attempt(path, () => parsePattern(text, this.blanks, variables));
    return pattern && this.namesAreKnown(file, path, expressionsOf(pattern), variables)
      ? pattern
      : undefined;
  }

  /** The shapes of a class such as `E(n + 1)`, as patterns over `variables`. */
  shapes(
    file: YamlFile,
    path: Path,
    text: string,
    variables: readonly string[],
  ): Shape[] | undefined {
    const call = this.classCall(file, path, text, variables);
    const shapes = call && file.attempt(path, () => this.expand(call, []));
    return shapes?.map((shape) => ({ ...shape, site: file.site(path) }));
  }

  private declareFunction(
    file: YamlFile,
    path: Path,
    name: string,
    parameters: string[],
    text: string,
  ): () => void {
    this.arities.set(name, parameters.length);
    return () => {
      const body = this.formula(file, path, text, parameters)?.expression;
      if (body) this.functions.set(name, { parameters, body });
      else this.incomplete = true;
    };
  }

  private declareClass(
    file: YamlFile,
    path: Path,
    name: string,
    parameters: string[],
    body: ClassMember | ClassMember[],
  ): () => void {
    const definition: ClassDefinition = { parameters };
    this.classes.set(name, definition);
    return () => {
      const members = asArray(body).map((member, index) => {
        const at = Array.isArray(body) ? [...path, index] : path;
        if (typeof member === 'string') return this.classCall(file, at, member, parameters);
        const pattern =
          member.tape === undefined
            ? undefined
            : this.pattern(file, [...at, 'tape'], member.tape, parameters);
        return pattern && { pattern, head: headOf(member.head) };
      });
      if (members.every((member) => member !== undefined)) definition.members = members;
    };
  }

  private namesAreKnown(
    file: YamlFile,
    path: Path,
    expressions: readonly Expression[],
    variables: readonly string[],
  ): boolean {
    const mistakes = expressions.flatMap((expression) =>
      checkNames(expression, { variables, arities: this.arities }),
    );
    for (const mistake of mistakes) {
      if (!this.incomplete || mistake.code !== 'unknown-function') file.report(path, mistake);
    }
    return mistakes.length === 0;
  }

  private classCall(
    file: YamlFile,
    path: Path,
    text: string,
    variables: readonly string[],
  ): ClassCall | undefined {
    const call = file.attempt(path, () => parseClassCall(text, (name) => this.classes.has(name)));
    if (!call) return undefined;
    const argsAreKnown = this.namesAreKnown(file, path, call.args, variables);
    const wanted = this.classes.get(call.name)?.parameters.length;
    if (wanted === undefined && !this.incomplete) {
      const hint =
        suggest(call.name, this.classes.keys()) ??
        'Define it under "classes", or write "tape:" before a pattern.';
      file.report(
        path,
        new Mistake('unknown-class', `There is no class ${quoted(call.name)}.`, hint),
      );
    } else if (wanted !== undefined && wanted !== call.args.length) {
      file.report(path, wrongArity(call.name, plural(wanted, 'argument'), call.args.length));
    }
    return argsAreKnown && wanted === call.args.length ? call : undefined;
  }

  private expand(
    { name, args }: ClassCall,
    outer: readonly string[],
  ): Omit<Shape, 'site'>[] | undefined {
    if (outer.includes(name)) {
      throw new Mistake(
        'recursive-class',
        `The class ${name} is defined by itself.`,
        'Use a recursive function that makes a word, and insert it with $(...).',
      );
    }
    const tooLarge = (): Mistake =>
      new Mistake(
        TOO_LARGE,
        `Written out, the class ${name} passes the limit of ${MAX_SHAPES} members, ${MAX_CLASS_DEPTH} levels or ${MAX_ARGUMENT_NODES} terms.`,
      );
    let nodes = 0;
    for (const arg of args) {
      walk(arg, () => {
        if (++nodes > MAX_ARGUMENT_NODES) throw tooLarge();
      });
    }
    const { parameters, members } = this.classes.get(name)!;
    const values = new Map(parameters.map((parameter, index) => [parameter, args[index]]));
    const shapes: Omit<Shape, 'site'>[] = [];
    for (const member of members ?? []) {
      const expanded =
        'pattern' in member
          ? [{ ...member, pattern: substitutePattern(member.pattern, values) }]
          : this.expand(
              { name: member.name, args: member.args.map((arg) => substitute(arg, values)) },
              [...outer, name],
            );
      if (!expanded) return undefined;
      if (shapes.push(...expanded) > MAX_SHAPES || outer.length >= MAX_CLASS_DEPTH)
        throw tooLarge();
    }
    return members && shapes;
  }
}

/** A file of definitions, each in terms of those above it. */
import type { Term } from '../../engines/recursion/term';
import type { Diagnostics } from '../../text/diagnostics';
import { quoted } from '../../text/words';
import { lowerEquations, readLeftSide } from './equations';
import { parsePointFree } from './point-free';
import { type Definition, KnockOn, Scope, checkStatedArity, splitArity } from './scope';
import { MistakeAt, TokenStream } from './token-stream';
import { KEYWORDS, type Statement, readStatements } from './tokens';

/** The statements of one definition: a single one, or equations that follow each other. */
interface Group {
  readonly name?: string;
  readonly isEquation: boolean;
  readonly statements: Statement[];
}

const FORMS = 'Write name = function, or an equation such as f(x) = Sc(x). Put # before a comment.';

function groupStatements(statements: readonly Statement[]): Group[] {
  const groups: Group[] = [];
  for (const statement of statements) {
    const [first, second] = statement;
    const isEquation = second.text === '(' && !KEYWORDS.includes(first.text);
    const isNamed = first.kind === 'name' && (isEquation || second.text === '=');
    const name = isNamed ? splitArity(first.text)[0] : undefined;
    const last = groups.at(-1);
    if (isNamed && isEquation && last?.isEquation && last.name === name)
      last.statements.push(statement);
    else groups.push({ name, isEquation, statements: [statement] });
  }
  return groups;
}

function lower({ name, isEquation, statements }: Group, isLast: boolean, scope: Scope): Term {
  const [[first]] = statements;
  if (name === undefined) {
    // The answer alone needs no name.
    if (isLast && !statements[0].some(({ text }) => text === '=')) {
      return parsePointFree(new TokenStream(statements[0]), scope);
    }
    throw new MistakeAt(first, 'bad-syntax', 'This line is not a definition.', FORMS);
  }
  if (KEYWORDS.includes(name)) {
    const message = `${quoted(name)} is an operator, and cannot be defined.`;
    throw new MistakeAt(first, 'duplicate-definition', message, 'Choose another name.');
  }
  const term = isEquation
    ? lowerEquations(
        name,
        statements.map((each) => readLeftSide(each[0], new TokenStream(each, 1))),
        scope,
      )
    : parsePointFree(new TokenStream(statements[0], 2), scope);
  for (const [head] of statements) checkStatedArity(head, term);
  // A second name for a function is no new function.
  return term.name === undefined ? { ...term, name } : term;
}

/** In file order. The last is the answer. */
export function readDefinitions(text: string, problems: Diagnostics): Definition[] {
  const groups = groupStatements(readStatements(text, problems));
  if (groups.length === 0 && !problems.failed)
    problems.error({ line: 1 }, 'empty-program', 'The file has no definitions.', FORMS);
  const lineOf = new Map<string, number>();
  for (const { name, statements } of groups) {
    if (name !== undefined && !lineOf.has(name)) lineOf.set(name, statements[0][0].line);
  }
  const defined = new Map<string, Definition | undefined>();
  const definitions: Definition[] = [];
  for (const group of groups) {
    const { name, statements } = group;
    const [[first]] = statements;
    const scope = new Scope(defined, lineOf, name);
    let definition: Definition | undefined;
    try {
      if (name !== undefined && defined.has(name)) {
        const message = `${quoted(name)} is already defined at line ${lineOf.get(name)}.`;
        const hint =
          'Choose another name. The two equations of a recursion must follow each other.';
        throw new MistakeAt(first, 'duplicate-definition', message, hint);
      }
      const term = lower(group, group === groups.at(-1), scope);
      const { uses, features, length } = scope;
      const lastLine = statements.at(-1)!.at(-1)!.line;
      definition = { name, term, line: first.line, lastLine, uses, features, length };
      definitions.push(definition);
    } catch (error) {
      if (error instanceof MistakeAt)
        problems.error(error.at, error.code, error.message, error.hint);
      else if (!(error instanceof KnockOn)) throw error;
    }
    if (name !== undefined && !defined.has(name)) defined.set(name, definition);
  }
  return definitions;
}

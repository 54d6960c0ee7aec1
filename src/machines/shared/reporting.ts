import { Mistake, unlessMistake } from '../../model/diagnostic';
import type { Parsed, SourceFile } from '../../model/machine';
import { Diagnostics, type Position } from '../../text/diagnostics';
import { type TextFile, readText } from '../../text/read-text';

/** The result of `read`, or nothing if it throws a `Mistake`, which becomes an error at `at`. */
export function reporting<T>(problems: Diagnostics, at: Position, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    problems.error(at, error.code, error.message, error.hint);
    return undefined;
  }
}

/** Reads a text file to a listing and, if that went without error, makes a program of it. */
export function parseListing<L, P>(
  source: SourceFile,
  read: (file: TextFile, problems: Diagnostics) => L,
  build: (listing: L) => P,
): Parsed<P> {
  const file = readText(source);
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const problems = new Diagnostics(source.path, file.lines);
  if (/^\s*(<\?xml|<!doctype|<html|<structure|<S-Program|\{\s*")/i.test(file.text)) {
    const message = 'The file is an XML, HTML or JSON document, such as a simulator saves.';
    problems.error({ line: 1 }, 'foreign-format', message, 'Type one instruction a line.');
    return { diagnostics: problems.items };
  }
  const listing = read(file, problems);
  return problems.finish(() => build(listing));
}

/** Whether `read` gets by without a `Mistake`. */
export function succeeds(read: () => unknown): boolean {
  return unlessMistake(() => [read()]) !== undefined;
}

/** Tells a file's format by its content, and reads it. */
import type { Parsed, SourceFile } from '../../../model/machine';
import { Diagnostics, fileError } from '../../../text/diagnostics';
import { readText } from '../../../text/read-text';
import type { Course } from '../options';
import type { Listing } from './listing';
import { unwrapSave } from './morphett-save';
import { looksLikeBbchallenge, readBbchallenge } from './read-bbchallenge';
import { readJflap } from './read-jflap';
import { looksLikeTmio, readTmio } from './read-tmio';
import { looksLikeTu, readTu } from './read-tu';
import { findTurTable, readTur } from './read-tur';
import { readTyped } from './read-typed';
import { looksLikeUgarte, readUgarte } from './read-ugarte';
import { unwrapExport } from './tmio-yaml';
import { XML_START } from './xml';

/** A file whose format is known. */
export interface Recognised {
  /** The file's own lines, or those of the program that it wraps. */
  readonly lines: readonly string[];
  /** May return anything once it has reported an error. */
  read(problems: Diagnostics): Listing | undefined;
}

const RETYPE = 'Type the program as text, one rule a line: state, read, write, move, next state.';

/** Formats that we do not read, by a mark of their content. */
const OTHER_FORMATS: readonly (readonly [RegExp, string, hint?: string])[] = [
  [/^\s*<(?:!doctype html|html)/i, 'a saved web page'],
  [/^\s*(?:\{\s*"|\[\s*\{)/, 'a JSON file of another simulator'],
  [
    /^#! *(?:start|end|fill|wildcard)\b/m,
    'for the Tursi simulator, which only looks like morphett.info',
    'Change "#! start", "#! end" and "#! fill" to "start:", "accept:" and "blank:".',
  ],
  [/^:..:..[<>]$/m, "a .tur file of another simulator, not of Polyakov's trainer"],
];

export function recognise(source: SourceFile, course: Course): Recognised | Parsed<never> {
  const file = readText(source);
  const mayBeTur = !('refusal' in file) || file.refusal.code === 'binary-file';
  const table = mayBeTur && findTurTable(source.bytes);
  if (table) return { lines: table.lines, read: (problems) => readTur(table, problems) };
  if ('refusal' in file) return { diagnostics: [file.refusal] };
  const { text, lines } = file;
  const save = /^\s*\{/.test(text) && unwrapSave(text);
  if (save) {
    return {
      lines: save.program.split('\n'),
      read: (problems) => readTyped(save.program, course, problems, save.page),
    };
  }
  const other = OTHER_FORMATS.find(([mark]) => mark.test(text));
  if (other) {
    const [, name, hint = RETYPE] = other;
    return {
      diagnostics: [fileError(source.path, 'foreign-format', `The file is ${name}.`, hint)],
    };
  }
  if (XML_START.test(text)) return { lines, read: (problems) => readJflap(text, problems) };
  if (looksLikeTmio(text)) {
    const outer = new Diagnostics(source.path, lines);
    const inner = unwrapExport(text, outer);
    if (outer.failed) return { diagnostics: outer.sorted() };
    return {
      lines: inner.own ? lines : inner.text.split('\n'),
      read: (problems) => readTmio(inner.text, problems),
    };
  }
  if (looksLikeUgarte(text)) return { lines, read: (problems) => readUgarte(text, problems) };
  if (looksLikeTu(text)) return { lines, read: (problems) => readTu(text, problems) };
  if (looksLikeBbchallenge(text))
    return { lines, read: (problems) => readBbchallenge(text, problems) };
  return { lines, read: (problems) => readTyped(text, course, problems) };
}

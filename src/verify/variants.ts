/** The programs that are one edit away from a solution. */
import type { Exercise } from '../exercise/exercise';
import type { Program } from '../model/program';
import { type CodeLine, type Edit, applyEdit, editsOf } from './edits';

/** Each edit costs a reading of the whole text, so the limit is on edits times characters. */
const MAX_CHARACTERS_READ = 30_000_000;
/** Past this length, not even the list of edits is made. */
export const MAX_EDITED_CHARACTERS = 50_000;

export interface Variant {
  readonly edit: Edit;
  readonly text: string;
  readonly program: Program;
}

export interface Variants {
  readonly untried: number;
  readonly variants: Iterable<Variant>;
}

type Reader = (text: string) => Program | undefined;

const outline = (program?: Program): string =>
  JSON.stringify(program && [program.length, program.graph()]);

/** The mark of a comment can also be a tape symbol. It starts a comment if the rest can be cut off. */
function codeLinesOf(program: Program, comment: string, read: Reader): CodeLine[] {
  const { lines } = program;
  const whole = outline(read(lines.join('\n')));
  return lines.flatMap((text, at) => {
    const line = at + 1;
    let cut = text.indexOf(comment);
    const without = (): string => lines.with(at, text.slice(0, cut)).join('\n');
    while (cut >= 0 && outline(read(without())) !== whole) cut = text.indexOf(comment, cut + 1);
    const code = (cut < 0 ? text : text.slice(0, cut)).trimEnd();
    return code === '' ? [] : [{ line, code }];
  });
}

/** The variants, or why there are none, in words that follow "because". */
export function variantsOf(
  { dialect, machine }: Pick<Exercise, 'dialect' | 'machine'>,
  path: string,
  reference: Program,
): Variants | string {
  const { lines } = reference;
  const encoder = new TextEncoder();
  const read: Reader = (text) => dialect.parse({ path, bytes: encoder.encode(text) }).program;
  const size = lines.join('\n').length;
  if (size > MAX_EDITED_CHARACTERS) return 'the reference is too long';
  if (read(lines.join('\n'))?.length !== reference.length)
    return `a program in this format (${reference.notation}) cannot be edited as text`;
  const codeLines = codeLinesOf(reference, machine.comment, read);
  const symbols = reference.symbols.map(({ symbol }) => symbol);
  const edits = (): Iterable<Edit> => editsOf(lines, codeLines, machine.vocabulary ?? {}, symbols);
  let count = 0;
  for (const each = edits()[Symbol.iterator](); !each.next().done;) count++;
  const stride = Math.max(1, Math.ceil((count * size) / MAX_CHARACTERS_READ));
  function* variants(): Generator<Variant> {
    let index = 0;
    for (const edit of edits()) {
      if (index++ % stride !== 0) continue;
      const text = applyEdit(lines, edit);
      const program = read(text);
      if (program) yield { edit, text, program };
    }
  }
  return { untried: count - Math.ceil(count / stride), variants: variants() };
}

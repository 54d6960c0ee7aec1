/** One line of a Post-Turing program, without its labels and comment. */
import { Mistake } from '../../model/diagnostic';
import { BLANK } from '../../model/tape';
import { nearest } from '../../text/suggest';
import { latinLetters } from '../../text/typography';
import { quoted } from '../../text/words';
import type { LabelledLine } from '../shared/labelled-lines';
import { type Label, readTarget } from '../shared/labels';
import type { BlockMacro, Conventions, Statement } from './instruction';

export const KEYWORDS = 'PRINT IF GOTO RIGHT LEFT ERASE MOVE HALT STOP MACRO'.split(' ');

const MACROS: readonly (readonly [BlockMacro, RegExp])[] = [
  ['RIGHT TO NEXT BLANK', /^RIGHT TO (THE )?NEXT BLANK$/],
  ['LEFT TO NEXT BLANK', /^LEFT TO (THE )?NEXT BLANK$/],
  ['ERASE A BLOCK', /^ERASE (A )?BLOCK$/],
  ['MOVE BLOCK RIGHT', /^MOVE (A )?BLOCK RIGHT$/],
];

const FORMS: ReadonlyMap<string, string> = new Map([
  ['PRINT', 'Write PRINT and one symbol, as in PRINT 1.'],
  ['IF', 'Write IF, one symbol, GOTO and a label, as in IF 1 GOTO A.'],
  ['GOTO', 'Write GOTO and a label, as in GOTO A.'],
  ['MACRO', 'A Post-Turing program cannot define macros. Write the instructions out.'],
]);

/** "Go left" and "COPY A BLOCK" are meant as instructions, though none is near. */
export function resemblesInstruction(text: string): boolean {
  return (
    /^(\S+\s+(left|right)|mark|write|shift|clear)$/i.test(text) ||
    /^[A-Z ]*\b(BLOCK|BLANK)\b[^a-z]*$/.test(text)
  );
}

type Source = Pick<LabelledLine, 'text' | 'line' | 'column'>;

function readSymbol(written: string, offset: number, { alphabet, blank }: Conventions): string {
  const text = written.replace(/^(['"])(.)\1$/u, '$2');
  if (alphabet.includes(text)) return text;
  const latin = latinLetters(text);
  if (text === blank || latin === blank || /^([_□␣⊔]|blank)$/i.test(latin)) return BLANK;
  if (alphabet.includes(latin)) return latin;
  if ([...text].length === 1) return text;
  const [, index] = /^s_?(\d+)$/i.exec(latin.normalize('NFKC')) ?? [];
  const indexed: string | undefined = [BLANK, ...alphabet][Number(index)];
  if (indexed !== undefined) return indexed;
  const hint = `A symbol is one character, and ${blank} is the blank.`;
  throw new Mistake('bad-symbol', `${quoted(written)} is not a symbol.`, hint, offset);
}

function readLabel({ text, line, column }: Source, offset: number): Label {
  const name = readTarget(text.slice(offset));
  if (name !== undefined) return { name, line, column: column + offset };
  const message = `${quoted(text.slice(offset))} is not a label.`;
  throw new Mistake('bad-target', message, 'Write one label, and # before a comment.', offset);
}

function unknownInstruction(text: string, words: string): Mistake {
  const [first] = words.split(' ');
  const phrases = [...MACROS.map(([name]) => name), 'RIGHT', 'LEFT'];
  const near = nearest(words, phrases) ?? nearest(first, KEYWORDS);
  let hint = 'Use PRINT a, IF a GOTO L, RIGHT or LEFT, and # before a comment.';
  if (FORMS.has(first)) hint = FORMS.get(first)!;
  else if (near !== undefined && near !== first) hint = `Did you mean "${near}"?`;
  return new Mistake('unknown-instruction', `${quoted(text)} is not an instruction.`, hint, 0);
}

/** Throws a `Mistake` whose offset is within the text. */
export function parseStatement(source: Source, conventions: Conventions): Statement {
  const { text } = source;
  // Keywords are matched in `latin`; symbols and labels are taken from the same places of `text`.
  const latin = latinLetters(text);
  const symbolAt = (from: number, { length }: string): string =>
    readSymbol(text.slice(from, from + length), from, conventions);
  const print = /^(PRINT\s+)(\S+)$/i.exec(latin);
  if (print) return { operation: 'print', symbol: symbolAt(print[1].length, print[2]) };
  const test = /^(IF\s+)(\S+)\s+(?:THEN\s+)?GO\s*TO(?:\s+|(?=[[(<]))/i.exec(latin);
  if (test) {
    const symbol = symbolAt(test[1].length, test[2]);
    return { operation: 'if', symbol, target: readLabel(source, test[0].length) };
  }
  const jump = /^GO\s*TO(?:\s+|(?=[[(<]))/i.exec(latin);
  if (jump) return { operation: 'goto', target: readLabel(source, jump[0].length) };
  if (/^(HALT|STOP)$/i.test(latin)) return { operation: 'goto', target: undefined };

  const count = /\[\s*(\d+)\s*\]$/.exec(latin);
  const repeat = count ? Number(count[1]) : undefined;
  const words = latin
    .slice(0, count?.index)
    .trim()
    .toUpperCase()
    .replace(/[\s_]+/g, ' ');
  if (words === 'RIGHT') return { operation: 'right', repeat };
  if (words === 'LEFT') return { operation: 'left', repeat };
  const [macro] = MACROS.find(([, spelling]) => spelling.test(words)) ?? [];
  if (macro) return { operation: 'macro', macro, repeat };
  throw unknownInstruction(text, words);
}

/** One typed Post instruction, without its number. */
import { Mistake } from '../../model/diagnostic';
import { nearest } from '../../text/suggest';
import { quoted } from '../../text/words';
import type { Operation } from './instruction';
import { THREE_SYMBOLS } from './read-pst';

export interface TypedInstruction {
  readonly operation: Operation;
  /** Empty if the target is left out. Offsets are into the parsed text. */
  readonly targets: readonly { readonly number: number; readonly offset: number }[];
  /** Whether words follow that no comment sign introduces. */
  readonly remark: boolean;
}

export const KEYWORDS = ['left', 'right', 'mark', 'erase', 'stop', 'halt', 'стоп'];

// The private-use characters are the Wingdings arrows that Word's autocorrection inserts.
const COMMANDS: readonly (readonly [Operation, RegExp])[] = [
  ['left', /^(?:<[-=]*|[←⇐⟵⟸⇦⬅◀◄\uf0df\uf0e7]\ufe0f?|(?:left|l)(?!\p{L}))/iu],
  ['right', /^(?:[-=]*>|[→⇒⟶⟹⇨➡➔➜▶►\uf0e0\uf0e8]\ufe0f?|(?:right|r)(?!\p{L}))/iu],
  ['mark', /^(?:[+∨✓]|1(?!\d)|(?:mark|v|m)(?!\p{L}))/iu],
  ['erase', /^(?:[↕×]\ufe0f?|0(?!\d)|(?:erase|x|ξ)(?!\p{L}))/iu],
  ['test', /^\?/],
  ['stop', /^(?:[!.]|(?:stop|halt|c[tт]oп)(?!\p{L}))/iu],
];

const ONE_TARGET = /^\s*(?:(?:go ?to|jump)\s*|[:,]\s*)?(?:(\d+)|\((\d+)\))/di;
const TWO_TARGETS = /^\s*[({[]?\s*(\d+)(?:\s*(?:[,;:/|.\\-]|or|else)\s*|\s+)(\d+)(?:\s*[)}\]])?/di;
/** In brackets, a comment needs a word: `R(R)` is a program of another machine. */
const COMMENT = /^(?:#|\/\/|%|--?\s|[({](?=[^)}]*(?:\p{L}\p{Ll}|\p{Lu}{4}|\p{Lo})))/u;

/** A dash or a bracket that leads to nothing but a jump is no comment: `- 3`, `(go to 3)`. */
const HIDDEN_TARGET = /^(?:--?|[({])\s*(?:(?:go ?to|jump|to)\s*)*\d+[\s.)}]*$/i;

function unknownInstruction(text: string): Mistake {
  const [word] = /^\p{L}+|^\S*/u.exec(text)!;
  const near = nearest(word, KEYWORDS);
  const hint = near
    ? `Did you mean "${near}"?`
    : 'Use ->, <-, V, X, ? or stop. Start a comment with #.';
  return new Mistake('unknown-instruction', `${quoted(word)} is not an instruction.`, hint, 0);
}

function badTest(rest: string, offset: number): Mistake {
  const hint = /^\s*\d*\s*$/.test(rest)
    ? 'Write both, as in "? 3 1". If this was an arrow, the file was saved in an encoding without arrows: type -> or <-.'
    : 'Write both, as in "? 3 1".';
  return new Mistake(
    'bad-target',
    'A test needs two targets: one for a blank, one for a mark.',
    hint,
    offset,
  );
}

/** Whether the text is words that can hide neither a target nor another instruction. */
function isRemark(text: string, complete: boolean): boolean {
  const [word] = /^\p{L}+(?![\p{L}\d])/u.exec(text) ?? [];
  // The letters l, I and O are slips for digits.
  if (word === undefined || /^[lIOoЗз]+$/.test(word)) return false;
  if (word.length === 1 && !/^\p{L}\s+\p{L}{2}/u.test(text)) return false;
  return complete || !(/\d/.test(text) || KEYWORDS.includes(text.toLowerCase()));
}

/** Throws a `Mistake` unless all of `text` is one instruction, with or without a comment. */
export function parseInstruction(text: string): TypedInstruction {
  const command = COMMANDS.find(([, pattern]) => pattern.test(text));
  if (!command) throw unknownInstruction(text);
  const [operation, pattern] = command;
  let at = pattern.exec(text)![0].length;
  const found =
    operation === 'stop'
      ? null
      : (operation === 'test' ? TWO_TARGETS : ONE_TARGET).exec(text.slice(at));
  if (!found && operation === 'test') throw badTest(text.slice(at), at);
  const targets = [1, 2].flatMap((group) =>
    found?.[group]
      ? [{ number: Number(found[group]), offset: at + found.indices![group]![0] }]
      : [],
  );
  at += found?.[0].length ?? 0;
  const gap = /^[.;,!]?\s*(?:[;:]\s*)?/.exec(text.slice(at))![0];
  const rest = text.slice(at + gap.length).trimEnd();
  const complete = found !== null || operation === 'stop';
  if (!complete && HIDDEN_TARGET.test(rest)) {
    const message = `${quoted(rest)} may be a target or a comment.`;
    const hint = 'Write a target as a bare number, as in "-> 3", and start a comment with #.';
    throw new Mistake('bad-target', message, hint, at + gap.length);
  }
  if (rest === '' || COMMENT.test(rest)) return { operation, targets, remark: false };
  if (gap !== '' && isRemark(rest, complete)) return { operation, targets, remark: true };
  if (operation === 'test' && /^\d+$/.test(rest)) {
    throw new Mistake(
      THREE_SYMBOLS[0],
      'A test has two targets, not three.',
      THREE_SYMBOLS[1],
      at + gap.length,
    );
  }
  const hint = 'Put one instruction on each line, and start a comment with #.';
  throw new Mistake(
    'unexpected-text',
    `${quoted(rest)} does not belong to the instruction.`,
    hint,
    at + gap.length,
  );
}

/** The rules of a typed program: quadruples or quintuples. */
import { BLANK } from '../../../model/tape';
import type { Diagnostics } from '../../../text/diagnostics';
import { nearest } from '../../../text/suggest';
import { latinLetters } from '../../../text/typography';
import { plural, quoted } from '../../../text/words';
import { ANY, type Move } from '../description';
import { type NamedRule, isOneSymbol } from './listing';
import { type Field, HEADER_KEYS } from './typed-lines';
import { ARROWS, QUINTUPLE_MOVES, isMove, moveOf } from './typed-moves';

type Row = readonly Field[];

/** Moves in the other case, and in Spanish, Portuguese, French and Russian. */
const MOVES_ELSEWHERE = /^[lrsdIEGЛП]$/;

/** One item for each tape. A lone comma is a symbol. */
function perTape(field: Field): Field[] {
  if (!/^(?:\\.|[^,])+(?:,(?:\\.|[^,])+)+$/u.test(field.text.replace(/\\./gu, 'x'))) return [field];
  return [...field.text.matchAll(/(?:\\.|[^,])+/gu)].map((match) => ({
    text: match[0],
    line: field.line,
    column: field.column + match.index,
  }));
}

/** Four or five, as most of the rows have it. */
export function fieldCount(rows: readonly Row[]): 4 | 5 {
  const count = (length: number): number => rows.filter((row) => row.length === length).length;
  return count(4) > count(5) ? 4 : 5;
}

export class RuleReader {
  constructor(
    private readonly blanks: readonly string[],
    private readonly problems: Diagnostics,
  ) {}

  quintuples(rows: readonly Row[]): NamedRule[] {
    const whole = rows.filter((row) => this.hasShape(row, 5));
    if (this.endsWithMoves(whole, 5)) return [];
    const tapes = whole.length > 0 ? perTape(whole[0][3]).length : 1;
    const isWildcard = ({ text }: Field): boolean => text === '*' && !this.blanks.includes('*');
    return whole.flatMap(([from, read, write, move, to]): NamedRule[] => {
      const [reads, writes, moves] = [read, write, move].map(perTape);
      const odd = [reads, writes, moves].find(({ length }) => length !== tapes);
      if (odd) {
        const message = `This names ${plural(odd.length, 'tape')}, but the first rule moves on ${tapes}.`;
        const hint = 'Give one item for each tape, with commas between, as in "q0 a,_ a,a R,R q0".';
        this.problems.error(odd[0], 'tape-count', message, hint);
        return [];
      }
      return [
        {
          from: from.text,
          reads: reads.map((each) => (isWildcard(each) ? ANY : this.symbol(each))),
          writes: writes.map((each) => (isWildcard(each) ? undefined : this.symbol(each))),
          moves: moves.map((each) => this.move(each)),
          to: to.text,
          line: from.line,
        },
      ];
    });
  }

  quadruples(rows: readonly Row[]): NamedRule[] {
    const whole = rows.filter((row) => this.hasShape(row, 4));
    if (this.endsWithMoves(whole, 4)) return [];
    const letters = this.moveLetters(whole);
    return whole.map(([from, read, action, to]) => {
      const move = letters.get(latinLetters(action.text)) ?? moveOf(action.text, ARROWS);
      return {
        from: from.text,
        reads: [this.symbol(read)],
        writes: [move === undefined ? this.symbol(action) : undefined],
        moves: [move ?? 0],
        to: to.text,
        line: from.line,
      };
    });
  }

  /** Refuses the order of other books, whose moves would pass for the names of states. */
  private endsWithMoves(rows: readonly Row[], count: 4 | 5): boolean {
    const sources = new Set(rows.map(([from]) => from.text));
    const culprit = rows.find(
      (row) => /^[LR]$/i.test(row[count - 1].text) && !sources.has(row[count - 1].text),
    );
    const isInPlace = (row: Row): boolean =>
      perTape(row[count - 2]).every(isMove) || /^[Dd]$/.test(row[count - 2].text);
    if (!culprit || !rows.some((row) => sources.has(row[2].text) || !isOneSymbol(row[2].text)))
      return false;
    if (rows.some(isInPlace)) return false;
    const hint =
      count === 4
        ? 'Write state, symbol, action and next state, as in "q0 1 R q1".'
        : 'Write state, read, write, move and next state, as in "q0 a b R q1", or else "q0, a -> q1, b, R".';
    const message = 'The rules end with a move, where the next state belongs.';
    this.problems.error(culprit[count - 1], 'bad-order', message, hint);
    return true;
  }

  /** The letters that move in this file. One that some rule reads may be a symbol instead. */
  private moveLetters(rows: readonly Row[]): Map<string, Move> {
    const [read, acted] = [1, 2].map(
      (column) => new Set(rows.map((row) => latinLetters(row[column].text))),
    );
    const families = ['LR', 'SD', 'lr', 'sd'].filter((pair) =>
      [...pair].some((letter) => acted.has(letter)),
    );
    const unread = families.filter((pair) => ![...pair].some((letter) => read.has(letter)));
    const capitals = families.filter((pair) => pair === pair.toUpperCase());
    const unreadCapitals = capitals.filter((pair) => unread.includes(pair));
    const moving = [unreadCapitals, capitals.slice(0, 1), unread].find(({ length }) => length > 0);
    const letters = new Map<string, Move>(
      (moving ?? []).flatMap(([left, right]) => [
        [left, -1],
        [right, 1],
      ]),
    );
    for (const [, , action] of rows) {
      const letter = latinLetters(action.text);
      if (letter === 'S' && letters.has('S') && letters.has('L')) {
        const other = acted.has('L') ? 'L' : 'R';
        const message = `S is a move to the left (sinistra), but this program also moves with ${other}.`;
        const hint = 'Move with L and R only. To stay, write the symbol that is read.';
        this.problems.error(action, 'ambiguous-move', message, hint);
      } else if (letters.has(letter) && read.has(letter)) {
        const message = `${letter} is a move here, though the program also reads it as a symbol.`;
        this.problems.warning(action, 'ambiguous-move', message, `To write it, put \\${letter}.`);
      } else if (!letters.has(letter) && !read.has(letter) && MOVES_ELSEWHERE.test(action.text)) {
        const message = `${action.text} is written as a symbol here, and no rule reads it.`;
        const hint = `To move, write L or R. To write it, put \\${action.text}.`;
        this.problems.warning(action, 'ambiguous-move', message, hint);
      }
    }
    return letters;
  }

  private hasShape(row: Row, count: 4 | 5): boolean {
    if (row.length === count) return true;
    const [, word] = /^(\p{L}+):/u.exec(row[0].text) ?? [];
    if (word !== undefined) {
      const near = nearest(word, HEADER_KEYS);
      const hint = near ? `Did you mean "${near}:"?` : 'Start a comment with #.';
      this.problems.error(row[0], 'unknown-header', `There is no header ${quoted(word)}.`, hint);
      return false;
    }
    const shape =
      count === 4
        ? 'state, symbol, action and next state, as in "q0 1 R q0"'
        : 'state, read, write, move and next state, as in "q0 a b R q1"';
    this.problems.error(
      row[count] ?? row[0],
      'bad-rule',
      `A rule has ${count} parts, and this line has ${row.length}.`,
      `Write ${shape}. Write _ for a blank, and start a comment with #.`,
    );
    return false;
  }

  private symbol(field: Field): string {
    if (this.blanks.includes(field.text)) return BLANK;
    const symbol = field.text.replace(/^\\(?=.)/u, '');
    if (!isOneSymbol(symbol)) {
      const hint = 'A cell holds one character. Write _ for a blank.';
      this.problems.error(field, 'bad-symbol', `${quoted(field.text)} is not one symbol.`, hint);
    }
    return symbol;
  }

  private move(field: Field): Move {
    const move = moveOf(field.text, QUINTUPLE_MOVES);
    if (move === undefined) {
      const hint = 'Use L, R, or S to stay. The order is: state, read, write, move, next state.';
      this.problems.error(field, 'bad-move', `${quoted(field.text)} is not a move.`, hint);
    }
    return move ?? 0;
  }
}

/** Writes macros out as INC, DEC and GO TO, by Čačić's definitions 1.22 to 1.30. */
import { MAX_INSTRUCTIONS } from '../../engines/counter/listing';
import { type MacroBlock, checkNesting, tooManyInstructions } from '../shared/macro-blocks';
import { type Call, EMPTY_PROGRAM, type Primitive, type Statement } from './statement';

export interface WrittenStatement {
  readonly statement: Statement;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

export interface Definition {
  readonly block: MacroBlock;
  readonly body: readonly WrittenStatement[];
}

/** `origin` is the innermost line of a macro's definition that the instruction comes from. */
export type Flat = Primitive & { readonly origin?: WrittenStatement };

/** An instruction, whose target counts the pieces of its program, or a whole program. */
export type Piece = Flat | readonly Flat[];

const isProgram = (piece: Piece): piece is readonly Flat[] => Array.isArray(piece);
export const sizeOf = (piece: Piece): number => (isProgram(piece) ? piece.length : 1);

/** Puts each program in its place, and moves the targets to match. */
export function join(pieces: readonly Piece[]): Flat[] {
  const starts = [0];
  for (const piece of pieces) starts.push(starts[starts.length - 1] + sizeOf(piece));
  if (starts[pieces.length] > MAX_INSTRUCTIONS) throw tooManyInstructions();
  return pieces.flatMap((piece, index) => {
    if (!isProgram(piece))
      return 'target' in piece ? { ...piece, target: starts[piece.target] } : piece;
    return piece.map((each) =>
      'target' in each ? { ...each, target: each.target + starts[index] } : each,
    );
  });
}

const inc = (register: number): Flat => ({ op: 'inc', register });
const dec = (register: number, target: number): Flat => ({ op: 'dec', register, target });
const goto = (target: number): Flat => ({ op: 'goto', target });

function zero(register: number): Flat[] {
  return [dec(register, 2), goto(0)];
}

function remove(from: number, to: number): Flat[] {
  return join([zero(to), dec(from, 4), inc(to), goto(1)]);
}

function move(from: number, to: number, using: number): Flat[] {
  const copyTwice = [dec(from, 6), inc(to), inc(using), goto(2)];
  return join([zero(to), zero(using), ...copyTwice, remove(using, from)]);
}

function mmove(count: number, from: number, to: number): Flat[] {
  if (count * remove(0, 1).length > MAX_INSTRUCTIONS) throw tooManyInstructions();
  return join(Array.from({ length: count }, (_, offset) => remove(from + offset, to + offset)));
}

function args(sources: readonly number[]): Flat[] {
  return join(sources.map((source, index) => move(source, index + 1, 0)));
}

/** Moves the first `frame` registers aside, so that the function starts on a clean machine. */
function call({ args: sources, result, using }: Call, body: readonly Flat[]): Flat[] {
  let width = 0;
  for (const each of body) if ('register' in each) width = Math.max(width, each.register + 1);
  const frame = 1 + Math.max(width, using, sources.length, result, ...sources);
  return join([
    mmove(frame, 0, frame),
    args(sources.map((source) => frame + source)),
    body,
    remove(0, frame + result),
    mmove(frame, frame, 0),
  ]);
}

export class Flattener {
  private readonly done = new Map<string, readonly Flat[]>([[EMPTY_PROGRAM, []]]);

  constructor(private readonly definitions: ReadonlyMap<string, Definition>) {}

  /** Throws a `Mistake` if a macro uses itself or is too large. */
  piece(statement: Statement, active: readonly MacroBlock[] = []): Piece {
    switch (statement.op) {
      case 'zero':
        return zero(statement.register);
      case 'remove':
        return remove(statement.from, statement.to);
      case 'move':
        return move(statement.from, statement.to, statement.using);
      case 'mmove':
        return mmove(statement.count, statement.from, statement.to);
      case 'args':
        return args(statement.args);
      case 'program':
        return this.program(statement.name, active);
      case 'call':
        return call(statement, this.program(statement.name, active));
      default:
        return statement;
    }
  }

  private program(name: string, active: readonly MacroBlock[]): readonly Flat[] {
    const known = this.done.get(name);
    if (known) return known;
    const { block, body } = this.definitions.get(name)!;
    checkNesting(active, block);
    let size = 0;
    const pieces = body.map((origin): Piece => {
      const piece = this.piece(origin.statement, [...active, block]);
      if ((size += sizeOf(piece)) > MAX_INSTRUCTIONS) throw tooManyInstructions();
      if (!isProgram(piece)) return { ...piece, origin };
      return piece.map((each) => (each.origin ? each : { ...each, origin }));
    });
    const flat = join(pieces);
    this.done.set(name, flat);
    return flat;
  }
}

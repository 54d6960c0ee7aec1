import { ClosedSetSearch } from '../engines/table/closed-sets/search';
import { Cursor } from '../engines/table/cursor';
import { fuse } from '../engines/table/fuse';
import type { Failure } from '../judge/run-case';
import { PostProgram } from '../machines/post/lower';
import { postConventions } from '../machines/post/machine';
import type { Options } from '../model/machine';
import type { Tape } from '../model/tape';
import { type Draft, OPEN } from './draft';

/** Enough for the first few methods. What they miss is left to the other cases. */
const CLOSED_SET_WORK = 600;

const cursor = new Cursor();

/**
 * A draft as a program for the table engine. Each open jump leads to a stop of its own, past the
 * draft's last line, so a run that ends anywhere else, or never, is the same in every completion.
 */
export class Plugged {
  readonly program: PostProgram;
  readonly openJumps: number[] = [];
  private readonly size: number;

  constructor(draft: Draft, options: Options) {
    const size = (this.size = draft.size);
    const instructions = draft.instructions((jump) =>
      draft.targets[jump] === OPEN ? size + this.openJumps.push(jump) : draft.targets[jump],
    );
    for (let line = size + 1; line <= size + this.openJumps.length; line++) {
      instructions.push({ operation: 'stop', targets: [], line });
    }
    const listing = { notation: 'draft', lines: [], instructions };
    this.program = new PostProgram(listing, postConventions(options));
  }

  /** The open jump that a failing run took, if any. */
  jumpTaken({ outcome }: Failure): number | undefined {
    return outcome.line! > this.size ? this.openJumps[outcome.line! - this.size - 1] : undefined;
  }

  /** Whether the run from `start`, which has come to instruction `at` with `now`, is proved endless. */
  neverEnds(start: Tape, at: number, now: Tape): boolean {
    const { table } = this.program;
    cursor.load(table, now);
    cursor.row = (at - 1) * table.symbols.length;
    const search = new ClosedSetSearch(table, fuse(table), start);
    return search.resume(cursor, CLOSED_SET_WORK) !== undefined;
  }
}

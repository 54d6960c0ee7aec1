import type { Tape } from '../../../model/tape';
import { Cursor } from '../cursor';
import type { Table } from '../table';
import { close } from './closure';
import { type Method, methods } from './methods';

/** A method's next try gets this many times the work of its last, up to the most. */
const GROWTH = 4;
const MAX_WORK = 200_000;
/** What it costs to begin a try. */
const SET_UP = 20;

interface Try {
  readonly method: Method;
  readonly limit: number;
}

/** The search for a closed set that goes with one run. It takes up where it left off. */
export class ClosedSetSearch {
  private tries: Try[] = methods().map((method) => ({ method, limit: method.work }));
  private spent = 0;
  private start?: Cursor;

  constructor(
    private readonly table: Table,
    private readonly fused: Int32Array,
    private readonly tape: Tape,
  ) {}

  /**
   * Makes the cheapest tries left, until the work of the whole search reaches `allowance`.
   * Returns the entries of a closed set that holds the configuration `now`.
   */
  resume(now: Cursor, allowance: number): ReadonlySet<number> | undefined {
    const { table, fused } = this;
    const waiting: Try[] = [];
    while (this.spent < allowance && this.tries.length > 0) {
      const { method, limit } = this.tries.sort((a, b) => a.limit - b.limit).shift()!;
      const from = method.from === 'now' ? now : this.startCursor();
      const patterns = method.patterns(table.symbols.length);
      const { entries, work } = close(table, fused, from, patterns, limit);
      if (entries) return entries;
      this.spent += SET_UP + work;
      const again = { method, limit: limit * GROWTH < MAX_WORK ? limit * GROWTH : MAX_WORK };
      // A try that met a halt would meet it again, unless it begins from a later configuration.
      if (work <= limit) {
        if (method.from === 'now') waiting.push(again);
      } else if (limit < MAX_WORK) this.tries.push(again);
    }
    this.tries.push(...waiting);
    return undefined;
  }

  private startCursor(): Cursor {
    if (!this.start) (this.start = new Cursor()).load(this.table, this.tape);
    return this.start;
  }
}

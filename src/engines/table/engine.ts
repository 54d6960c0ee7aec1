import {
  type Budget,
  type Frame,
  type Halt,
  NO_REGISTERS,
  type Outcome,
  type State,
} from '../../model/run';
import { MAX_RUNS, type Tape } from '../../model/tape';
import { grouped } from '../../text/words';
import { advance } from './advance';
import { ClosedSetSearch } from './closed-sets/search';
import { Cursor, ENDLESS } from './cursor';
import { STRIDE, STUCK, SWEEP_LEFT, SWEEP_RIGHT, fuse } from './fuse';
import {
  closedSetReason,
  noWayOutReason,
  recurrenceReason,
  runawayReason,
  stuckReason,
} from './never-reasons';
import { watchForRecurrence } from './recurrence';
import { type Table, WALL } from './table';

/** Operations between two looks at the size of the tape. */
const SLICE = 1 << 16;
/** The operation count at which the first search for a loop begins, and how that count grows. */
const FIRST_WATCH = 96;
const WATCH_GROWTH = 3;
/** A run shorter than this many operations pays nothing for closed sets. */
const FIRST_CLOSED_SET = 20_000;
/** A run that has used up its budget gets this many times the usual allowance. */
const LAST_CHANCE = 4;
/** The farthest that the head may go, so that run lengths fit in 32 bits. */
const MAX_DISTANCE = ENDLESS / 2;

/** The operations for which a search for a loop lasts. Each takes as long as some ten others. */
function watchWindow(operations: number): number {
  const share = operations < 1024 ? operations / 16 : 2 * operations ** 0.5 + operations / 1024;
  return 24 + (share < 4 * SLICE ? share : 4 * SLICE);
}

/**
 * The work that closed sets may have had once a run has made this many operations. A unit takes as
 * long as some 40 operations, so their share falls to a few per cent as the run goes on.
 */
const allowance = (operations: number): number => 2 * operations ** 0.5 + operations / 2048;

/** Runs do not overlap, so they share one cursor and allocate no tape. */
const shared = new Cursor();

/** Runs and traces one table. */
export class TableEngine {
  private readonly fused: Int32Array;

  constructor(readonly table: Table) {
    this.fused = fuse(table);
  }

  run(tape: Tape, budget: Budget): Outcome {
    const { table, fused } = this;
    const cursor = shared;
    const work = budget.work ?? budget.steps;
    cursor.load(table, tape);
    let closedSets: ClosedSetSearch | undefined;
    let limit: string | undefined;
    for (let watchAt = FIRST_WATCH; ;) {
      if (cursor.operations >= watchAt) {
        let reason = this.findLoop(cursor, budget.steps);
        if (!reason && cursor.operations >= FIRST_CLOSED_SET) {
          closedSets ??= new ClosedSetSearch(table, fused, tape);
          reason = this.findClosedSet(closedSets, cursor, allowance(cursor.operations));
        }
        if (reason) return this.outcome(cursor, 'never', reason);
        watchAt *= WATCH_GROWTH;
      }
      if (budget.work !== undefined && cursor.operations >= work && cursor.steps >= work) break;
      if (
        cursor.runCount > MAX_RUNS ||
        cursor.position > MAX_DISTANCE ||
        -cursor.position > MAX_DISTANCE
      ) {
        const most = `${grouped(MAX_RUNS)} runs of equal cells or ${grouped(MAX_DISTANCE)} cells`;
        limit = `uses more tape than the limit of ${most}`;
        break;
      }
      let count = watchAt - cursor.operations;
      if (cursor.operations < work && work - cursor.operations < count)
        count = work - cursor.operations;
      if (advance(cursor, fused, count < SLICE ? count : SLICE, budget.steps)) continue;
      const outcome = this.finishOperation(cursor, budget.steps);
      if (outcome === 'spent') break;
      if (outcome) return outcome;
    }
    // Sweeps may have spent the budget in few operations: the search has what the caller granted.
    const granted = cursor.steps < work ? cursor.steps : work;
    closedSets ??= new ClosedSetSearch(table, fused, tape);
    const reason =
      noWayOutReason(table, cursor.row + cursor.code) ??
      this.findClosedSet(closedSets, cursor, LAST_CHANCE * allowance(granted));
    return reason ? this.outcome(cursor, 'never', reason) : this.outcome(cursor, 'unknown', limit);
  }

  *trace(tape: Tape, from: number): Generator<Frame, void, number | undefined> {
    const { table } = this;
    const cursor = new Cursor();
    cursor.load(table, tape);
    const hurry = (): void => {
      while (cursor.steps < from && advance(cursor, this.fused, SLICE, from));
    };
    hurry();
    // Rules of weight 0 make no frame. More of them in a row than there are rules is a cycle.
    for (let unseen = 0; unseen <= table.rules.length;) {
      const rule = table.rules[cursor.row + cursor.code];
      const node = cursor.row / table.symbols.length;
      const frame = (): Frame => ({
        step: cursor.steps,
        state: this.state(cursor),
        line: rule.line,
        node,
        positions: [cursor.position],
      });
      const shown = rule.weight > 0 && cursor.steps + rule.weight > from;
      const skipTo = shown ? yield { ...frame(), action: rule.action } : undefined;
      if (rule.halt) {
        cursor.steps += rule.weight;
        yield frame();
        return;
      }
      unseen = rule.weight > 0 ? 0 : unseen + 1;
      cursor.apply(table, rule);
      if (skipTo === undefined) continue;
      from = skipTo;
      hurry();
    }
    yield { step: cursor.steps, state: this.state(cursor), positions: [cursor.position] };
  }

  private findLoop(cursor: Cursor, maxSteps: number): string | undefined {
    const window = watchWindow(cursor.operations);
    const recurrence = watchForRecurrence(cursor, this.fused, window, maxSteps);
    if (recurrence) return recurrenceReason(this.table, recurrence);
    // The search of the graph costs as much as the table is large, so a short run does without.
    if (cursor.operations < 4 * FIRST_WATCH + 16 * this.table.rules.length) return undefined;
    return noWayOutReason(this.table, cursor.row + cursor.code);
  }

  private findClosedSet(search: ClosedSetSearch, cursor: Cursor, work: number): string | undefined {
    const entries = search.resume(cursor, work);
    return entries && closedSetReason(this.table, entries);
  }

  /** Takes, rule by rule, the operation that the hot loop declined. */
  private finishOperation(cursor: Cursor, maxSteps: number): Outcome | 'spent' | undefined {
    const { table } = this;
    const entry = cursor.row + cursor.code;
    const kind = this.fused[entry * STRIDE];
    if (kind === STUCK) return this.outcome(cursor, 'never', stuckReason(table, entry));
    const ahead =
      kind === SWEEP_RIGHT ? cursor.rightTop : kind === SWEEP_LEFT ? cursor.leftTop : -1;
    if (ahead === 0 && cursor.code === 0) {
      return this.outcome(cursor, 'never', runawayReason(table, [entry], kind === SWEEP_RIGHT));
    }
    for (;;) {
      const rule = table.rules[cursor.row + cursor.code];
      if (cursor.steps + rule.weight > maxSteps) return 'spent';
      if (rule.halt) {
        cursor.steps += rule.weight;
        return this.outcome(cursor, rule.halt, rule.reason, rule.halt === 'stop' && rule.accepts);
      }
      cursor.apply(table, rule);
      if (rule.move !== 0) break;
    }
    cursor.operations++;
    return undefined;
  }

  private state(cursor: Cursor): State {
    return { tapes: [cursor.tape(this.table)], registers: NO_REGISTERS };
  }

  private outcome(cursor: Cursor, halt: Halt, reason?: string, accepted = false): Outcome {
    const line = this.table.rules[cursor.row + cursor.code].line ?? this.lineIntoWall(cursor);
    return { halt, steps: cursor.steps, accepted, state: this.state(cursor), line, reason };
  }

  /** The wall has no line. The move that hit it has, if only one rule can have made it. */
  private lineIntoWall({ row, code }: Cursor): number | undefined {
    const { symbols, rules, wall } = this.table;
    if (symbols[code] !== WALL) return undefined;
    const move = wall?.side === 'left' ? -1 : 1;
    const culprits = rules.filter(
      (rule) => !rule.halt && rule.move === move && rule.next * symbols.length === row,
    );
    return culprits.every(({ line }) => line === culprits[0].line) ? culprits[0]?.line : undefined;
  }
}

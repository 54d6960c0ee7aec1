/** What an event did; a step can do several. */
export const TESTS = 1;
export const CHANGES = 2;
export const COPIES = 4;

export const TRAIL_CAPACITY = 1 << 15;

/** The recent steps of a run, from which `Leaper` tells how long a loop keeps to its path. */
export class Trail {
  length = 0;
  readonly kinds = new Uint8Array(TRAIL_CAPACITY);
  /** The index of the instruction. */
  readonly places = new Int32Array(TRAIL_CAPACITY);
  /** For a test, the first register less the second. For a change, what the register held. */
  readonly values = new Float64Array(TRAIL_CAPACITY);
  /** For a test in the pass being examined: what each further pass adds to its value. */
  readonly drifts = new Float64Array(TRAIL_CAPACITY);

  add(kind: number, place: number, value: number): void {
    const at = this.length++;
    this.kinds[at] = kind;
    this.places[at] = place;
    this.values[at] = value;
  }
}

let shared: Trail | undefined;

/** Nothing is kept on the trail between two calls of `advance`, so all runs share one. */
export function emptyTrail(): Trail {
  shared ??= new Trail();
  shared.length = 0;
  return shared;
}

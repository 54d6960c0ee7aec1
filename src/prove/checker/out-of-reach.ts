/** Ends an attempt at a proof. It says nothing about the program, and is no `Error`: it needs no stack. */
export class OutOfReach {
  /** Words that follow "because". */
  constructor(readonly reason: string) {}
}

/** Counts effort, so that an attempt ends at the same point on every computer. */
export class Work {
  constructor(private left: number) {}

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new OutOfReach('the search for a proof reached its limit of work');
  }
}

export function attempt<T>(action: () => T): T | OutOfReach {
  try {
    return action();
  } catch (error) {
    if (error instanceof OutOfReach) return error;
    throw error;
  }
}

/** The caller's fault: a wrong flag or a path that does not exist. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** A problem in a file, as data. Lines and columns count from 1. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  /** Stable and machine-readable, in kebab case. */
  code: string;
  message: string;
  file: string;
  line: number;
  column: number;
  /** The way out. */
  hint?: string;
  /** The offending line, or the stretch of it that starts at `sourceColumn`. */
  source?: string;
  sourceColumn?: number;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** A mistake in a short text or a value. Whoever knows the file turns it into a diagnostic. */
export class Mistake extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly hint?: string,
    /** Where the mistake is, within the text that was being read. */
    public offset?: number,
  ) {
    super(message);
  }
}

/** The result of `action`, or nothing if it throws a `Mistake`. */
export function unlessMistake<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

/** The code of every mistake that only says a stated limit of size or nesting was passed. */
export const TOO_LARGE = 'too-large';

/** The code of the error whose `file` is where a solution should have been. */
export const MISSING_SOLUTION = 'missing-solution';

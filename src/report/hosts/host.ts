import type { CheckReport } from '../../model/result';

/** What a host's format needs besides the result. None of it depends on the student's work. */
export interface HostContext {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The time, in ISO 8601. */
  readonly now: string;
  /** The points of every part of every exercise. */
  readonly points: readonly number[];
}

export interface Host {
  /** The text for standard output. */
  render(report: CheckReport, context: HostContext): string;
  /**
   * What the host reads from an exit status that is not 0: that a solution failed, that grading
   * did not finish, or only that the result is to be thrown away.
   */
  readonly nonZeroMeans: 'failed' | 'unfinished' | 'discard';
}

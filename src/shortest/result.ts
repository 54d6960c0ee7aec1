import type { Evidence } from '../model/result';

/** What `shortest --format json` prints. `schemas/shortest.schema.json` describes each field. */
export interface ShortestReport {
  version: 1;
  exercise: string;
  length: number | null;
  count: number;
  distinct: number;
  undecided: number;
  lowerBound: number;
  maxLength: number;
  nodes: number;
  programs: string[];
  evidence: Evidence[];
  undecidedPrograms: string[];
}

/** Up to here, a count of listings stays exact as a JSON number. */
export const MAX_LENGTH = 16;
/** Each takes seconds. An exercise that allows a crash or an endless run has no shortcuts. */
export const DEFAULT_MAX_LENGTH = { withShortcuts: 10, without: 7 } as const;

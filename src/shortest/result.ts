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

/** Up to here, the count of listings is exact as a JSON number. No search gets that far in a day. */
export const MAX_LENGTH = 16;
export const DEFAULT_MAX_LENGTH = 10;

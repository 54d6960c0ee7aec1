import { createHash } from 'node:crypto';

/** A name for a list of contents. No student can make a file that shares another's. */
export function digest(...contents: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const content of contents) hash.update(`${content.length}:`).update(content);
  return hash.digest('base64url');
}

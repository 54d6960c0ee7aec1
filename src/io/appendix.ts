/**
 * Large things that few commands need are kept at the end of the single-file build, each as a comment
 * line `//appendix NAME DATA`, gzipped and in base 64. A start neither compiles nor decodes them.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { UsageError } from './usage-error';

export function readAppendix(name: 'page' | 'dagre'): string {
  const path = __filename.endsWith('.ts') ? join(__dirname, '../../dist/tapemark.js') : __filename;
  const opening = `//appendix ${name} `;
  const line = readFileSync(path, 'latin1')
    .split('\n')
    .findLast((each) => each.startsWith(opening));
  try {
    return gunzipSync(Buffer.from(line?.slice(opening.length) ?? '', 'base64')).toString();
  } catch {
    throw new UsageError(
      `${path} has lost the comments at its end, which pages and diagrams are made from.`,
      'Replace it with an unchanged copy.',
    );
  }
}

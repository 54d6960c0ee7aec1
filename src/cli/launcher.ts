#!/usr/bin/env node
/**
 * Starts the bundle with the compiled code that the build saved, which halves the cost of a cold
 * start. V8 ignores a cache that another version of it wrote.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Bundle from '../bundle';

const filename = join(__dirname, 'tapemark.js');

function savedCode(): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}

/** The bundle without its appendix (see io/appendix.ts), which is only comments. */
function code(): string {
  const bytes = readFileSync(filename);
  const end = bytes.indexOf('\n//appendix ');
  return bytes.toString('utf8', 0, end < 0 ? bytes.length : end);
}

export function loadBundle(cachedData?: Buffer): { script: Script; bundle: typeof Bundle } {
  const source = `(function (module, exports, require, __filename, __dirname) {${code()}\n})`;
  const script = new Script(source, { filename, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, require, filename, __dirname);
  return { script, bundle: loaded.exports as typeof Bundle };
}

if (require.main === module) void loadBundle(savedCode()).bundle.main(process.argv.slice(2));

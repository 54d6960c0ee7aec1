#!/usr/bin/env node
/**
 * Starts the bundle with the compiled code that the build saved, which halves the cost of a cold
 * start. V8 ignores a cache that another version of it wrote.
 */
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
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

const OPENING = '(function (module, exports, require, __filename, __dirname) {';
const CLOSING = '\n})';

/**
 * The bundle as a function, without its appendix (see io/appendix.ts), which is only comments.
 * It is ASCII, and is wrapped in place because each copy of a megabyte costs milliseconds.
 */
function wrappedCode(): string {
  const descriptor = openSync(filename, 'r');
  const { size } = fstatSync(descriptor);
  const bytes = Buffer.allocUnsafe(OPENING.length + size + CLOSING.length);
  let end = bytes.write(OPENING);
  for (let count; (count = readSync(descriptor, bytes, end, bytes.length - end, null)) > 0;)
    end += count;
  closeSync(descriptor);
  const appendix = bytes.subarray(0, end).indexOf('\n//appendix ');
  if (appendix >= 0) end = appendix;
  return bytes.toString('latin1', 0, end + bytes.write(CLOSING, end));
}

export function loadBundle(cachedData?: Buffer): { script: Script; bundle: typeof Bundle } {
  const script = new Script(wrappedCode(), { filename, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, require, filename, __dirname);
  return { script, bundle: loaded.exports as typeof Bundle };
}

if (require.main === module) void loadBundle(savedCode()).bundle.main(process.argv.slice(2));

// Bundles the page's script and style sheet for the browser, into src/generated/page-assets.ts.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const allowed = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Returns the files that went into the page. */
export async function buildPage() {
  const { outputFiles, metafile } = await build({
    entryPoints: { script: 'src/page/app/main.ts', style: 'src/page/style/page.css' },
    outdir: 'page',
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    target: ['chrome111', 'firefox115', 'safari16.4'],
    logLevel: 'warning',
  });
  const [script, style] = ['.js', '.css'].map((extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension)).text.trim(),
  );
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)}`,
    `style-src ${allowed(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const packed = gzipSync(JSON.stringify({ script, style, policy })).toString('base64');
  writeFileSync(
    'src/generated/page-assets.ts',
    `export const PACKED_ASSETS: string = '${packed}';\n`,
  );
  return Object.keys(metafile.inputs);
}

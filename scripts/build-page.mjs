// Builds what pages and diagrams need, as the appendix of the bundle: see src/io/appendix.ts.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const allowed = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const common = { write: false, bundle: true, minify: true, metafile: true, logLevel: 'warning' };

/** The script and the style sheet for the browser, with the policy that allows them. */
async function buildAssets(notices) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: { script: 'src/page/app/main.ts', style: 'src/page/style/page.css' },
    outdir: 'page',
    target: ['chrome111', 'firefox115', 'safari16.4'],
  });
  const [code, style] = ['.js', '.css'].map((extension) =>
    outputFiles.find(({ path }) => path.endsWith(extension)).text.trim(),
  );
  const script = `${code}\n/*\n${notices(Object.keys(metafile.inputs)).replaceAll('\r', '')}*/`;
  const policy = [
    "default-src 'none'",
    `script-src ${allowed(script)}`,
    `style-src ${allowed(style)}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return { text: JSON.stringify({ script, style, policy }), metafile };
}

async function buildDagre() {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ['@dagrejs/dagre'],
    format: 'cjs',
    target: 'node20',
  });
  return { text: outputFiles[0].text, metafile };
}

/** Returns the appendix, and the files that went into it. `notices` gives the licences of files. */
export async function buildPage(notices) {
  const entries = Object.entries({ page: await buildAssets(notices), dagre: await buildDagre() });
  const lines = entries.map(
    ([name, { text }]) => `//appendix ${name} ${gzipSync(text).toString('base64')}\n`,
  );
  const inputs = entries.flatMap(([, { metafile }]) => Object.keys(metafile.inputs));
  return { appendix: lines.join(''), inputs };
}

// Builds dist/. `--types` adds the declarations of the library entry, which take a few seconds.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { buildPage } from './build-page.mjs';
import { generateSchemaCode } from './generate-schema-code.mjs';

/** Files that each stand for one export of the bundle, because Jest loads its hooks by path. */
const VIEWS = { 'jest-transform.js': 'transformer', 'jest-dependencies.js': 'dependencyExtractor' };

const node = (...args) => execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 2] });

/** The licence texts of the packages inside the bundle. */
function notices(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const texts = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  return texts.join('\n\n');
}

/**
 * esbuild escapes all but regular expressions and raw strings, which here only spell regular expressions.
 * One character beyond ASCII would double the size of the whole text in memory, and slow each start.
 */
function inAscii(code) {
  return code.replace(/(\\*)([^\0-\x7f])/g, (found, slashes, unit) => {
    if (slashes.length % 2 === 1) throw new Error(`Remove the needless backslash in ${found}.`);
    return `${slashes}\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

mkdirSync('src/generated', { recursive: true });
await generateSchemaCode();
const page = await buildPage(notices);

const common = { platform: 'node', target: 'node20', format: 'cjs', logLevel: 'warning' };
const { metafile, outputFiles } = await build({
  ...common,
  entryPoints: { tapemark: 'src/bundle.ts' },
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  write: false,
  external: ['piscina'],
  alias: {
    '@dagrejs/dagre': './src/io/packed-dagre.ts',
    // Only commander asks for it, for a kind of subcommand that we lack, and it is slow to load.
    'node:child_process': './scripts/no-module.js',
  },
  // The ES module builds of the libraries are the ones that can be trimmed.
  mainFields: ['module', 'main'],
  conditions: ['module'],
});
mkdirSync('dist', { recursive: true });
writeFileSync('dist/tapemark.js', inAscii(outputFiles[0].text) + page.appendix);
await build({ ...common, entryPoints: { cli: 'src/cli/launcher.ts' }, outdir: 'dist' });
for (const [file, name] of Object.entries(VIEWS)) {
  writeFileSync(`dist/${file}`, `module.exports = require('./tapemark.js').${name};\n`);
}
// Named assignments are the form in which Node finds the exports for an ES module's import.
const exported = Object.keys(createRequire(import.meta.url)('../dist/tapemark.js').library);
writeFileSync(
  'dist/index.js',
  [
    "const { library } = require('./tapemark.js');",
    ...exported.map((name) => `exports.${name} = library.${name};`),
    '',
  ].join('\n'),
);
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  notices([...Object.keys(metafile.inputs), ...page.inputs]),
);

node('scripts/write-code-cache.js');
if (process.argv.includes('--types'))
  node('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json');

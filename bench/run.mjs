// Runs every bench/*.bench.ts, or those whose names are given, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { buildSync } from 'esbuild';

const wanted = process.argv.slice(2);
const names = readdirSync('bench')
  .flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? [])
  .filter((name) => wanted.length === 0 || wanted.includes(name));

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of names) {
  const outfile = `bench/.build/${name}.js`;
  buildSync({
    entryPoints: [`bench/${name}.bench.ts`],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['piscina'],
  });
  console.log(`\n== ${name}`);
  if (spawnSync(process.execPath, [outfile], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
if (names.length === 0) {
  console.error(`There is no benchmark named ${wanted.join(' or ')}.`);
  process.exitCode = 2;
}

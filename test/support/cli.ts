import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');

/** The environment without what would change a child's behaviour: our own settings, Jest's and CI's. */
export function cleanEnv(extra: Record<string, string> = {}) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(TAPEMARK_|JEST_|GITHUB_|FORCE_COLOR|NO_COLOR|npm_(?!config_))/.test(name),
  );
  return { ...Object.fromEntries(kept), ...extra };
}

export function spawn(
  command: string,
  args: string[],
  cwd = ROOT,
  env: Record<string, string> = {},
) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: cleanEnv(env),
    encoding: 'utf8',
    timeout: 110_000,
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** Runs the built command. */
export function tapemark(args: string[], cwd = ROOT, env: Record<string, string> = {}) {
  return spawn(process.execPath, [CLI, ...args], cwd, env);
}

const folders: string[] = [];

afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A new folder outside the checkout, with these files. It is removed after the test file. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'tapemark-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

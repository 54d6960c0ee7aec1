import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles } from '../src/io/files';
import { MACHINES } from '../src/machines/registry';
import { ROOT } from './support/cli';
import { load } from './support/in-memory';

const pages = ['README.md', ...listFiles(join(ROOT, 'docs')).files.map((file) => `docs/${file}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), 'utf8') }));

const anchorsOf = (path: string) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file and a heading', () => {
  const broken = pages.flatMap(({ page, text }) =>
    [...text.replace(/```[^]*?```|`.*?`/g, '').matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const path = join(ROOT, file ? join(dirname(page), file) : page);
        return !existsSync(path) || (anchor !== '' && !anchorsOf(path).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every whole exercise in the docs is valid', () => {
  const exercises = pages.flatMap(({ text }) =>
    [...text.matchAll(/```yaml\n(title:[^]*?)```/g)].map(([, yaml]) => yaml),
  );
  expect(exercises.length).toBeGreaterThan(4);
  expect(exercises.flatMap((yaml) => load(yaml).diagnostics)).toEqual([]);
});

test('every machine has a page, a course and its laws', () => {
  const wanted = MACHINES.flatMap(({ name }) => [
    `docs/machines/${name}.md`,
    `exercises/${name}`,
    `src/machines/${name}/laws.test.ts`,
  ]);
  expect(wanted.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

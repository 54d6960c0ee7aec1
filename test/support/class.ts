import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const ADD_ONE =
  'title: Add one\nmachine: post\nfor: { n: nat }\ngiven: B(n)\nexpect: E(n + 1)\n';

/** One point for a start on the first mark, and two hidden ones for a start on any. */
export const IN_PARTS = `title: In parts
machine: post
for: { n: nat }
expect: E(n + 1)
parts:
  - { name: first, points: 1, given: A(n) }
  - { name: any, points: 2, hidden: true, for: { n: 7771.. }, given: B(n), cases: { small: 1, large: 0 } }
`;

export const RIGHT = '1. <- 2\n2. ? 3; 1\n3. V 4\n4. !\n';
/** Right from the first mark. From any other, it marks a marked cell. */
export const ONE_STEP = '1. <- 2\n2. V 3\n3. !\n';
export const LOOPS = '1. -> 1\n';

export const COURSE = { 'exercises/post/add.yaml': ADD_ONE, 'exercises/post/parts.yaml': IN_PARTS };

export function submission(student: string, add: string, parts = add) {
  return {
    [`class/${student}/solutions/post/add.post`]: add,
    [`class/${student}/solutions/post/parts.post`]: parts,
  };
}

/** Every file under a folder, hidden ones too, by its path from there. */
export function filesIn(folder: string): Record<string, string> {
  const paths = (readdirSync(folder, { recursive: true }) as string[]).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
}

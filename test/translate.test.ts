import { join } from 'node:path';
import { scratch, tapemark, writeFiles } from './support/cli';

test('multiplication as a recursive function becomes a Post program that passes', () => {
  const folder = scratch();
  const result = tapemark(['translate', 'solutions/recursive/multiply.rec', '--to', 'post']);
  expect([result.status, result.stderr]).toEqual([0, '']);
  writeFiles(folder, { 'multiply.post': result.stdout });
  const checked = tapemark(['check', 'post/multiply', '--solution', join(folder, 'multiply.post')]);
  expect([checked.status, checked.stdout]).toEqual([0, expect.stringContaining('PASS')]);
});

test('the options of the result stand in its header, and a caveat is a warning too', () => {
  const folder = scratch({ 'copy.txt': 'Y <- X\nY <- bY' });
  const flags = ['-m', 's', '-o', 'alphabet=ab', '--to', 'post-turing', '--to-option', 'blank=0'];
  const { status, stdout, stderr } = tapemark(['translate', 'copy.txt', ...flags], folder);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/^warning: It takes at most 1 argument/),
  ]);
  expect(stdout).toContain('\n# Options: alphabet=ab blank=0\n');
});

test('a broken program is the fault of the file, and a missing chain that of the usage', () => {
  const folder = scratch({ 'bad.ram': 'INC R0\nDEC R1', 'good.ram': 'INC R0' });
  const bad = tapemark(['translate', 'bad.ram', '--to', 'post'], folder);
  expect([bad.status, bad.stdout, bad.stderr]).toEqual([
    1,
    '',
    expect.stringContaining('bad.ram:2'),
  ]);
  const good = tapemark(['translate', 'good.ram', '--to', 'recursive'], folder);
  expect([good.status, good.stdout, good.stderr]).toEqual([
    2,
    '',
    expect.stringContaining('No chain'),
  ]);
});

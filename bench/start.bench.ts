/** A cold `check` of one exercise against a bare start of Node. */
import { coldSeconds, figure, interleaved, target } from './support/measure';

const check =
  (exercise: string, ...flags: string[]) =>
  (): number =>
    coldSeconds(['dist/cli.js', 'check', `exercises/post/${exercise}.yaml`, ...flags]);

const [bare, ...times] = interleaved(31, [
  () => coldSeconds(['-e', '0']),
  check('add-one-b'),
  check('add-one-e', '--no-prove'),
  check('add-one-e'),
]);
console.log(`node -e 0: ${figure(bare * 1000)} ms`);
target('add-one-b with its proof, times node', times[0] / bare, 'at most', 2.5);
target('add-one-e without proof, times node', times[1] / bare, 'at most', 2.5);
target('add-one-e with its proof, times node', times[2] / bare, 'at most', 4);

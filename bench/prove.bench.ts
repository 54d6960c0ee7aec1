/** What proofs cost, and a sweep for unsound ones that is far larger than the tests'. */
import { Random } from '../src/cases/random';
import { judge } from '../src/judge/judge';
import { attempt } from '../src/prove/checker/out-of-reach';
import { proofsOf, sweepDamage } from '../test/support/certificates';
import { sourceOf, suiteOf } from '../test/support/in-memory';
import { bundled, isProved, sweep, variants } from '../test/support/proof-variants';
import { figure, interleaved, median, seconds, target } from './support/measure';

const count = (number: number): string => number.toLocaleString('en-US');
const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b);
const proved = bundled().filter(isProved);

const timers = proved.flatMap(({ yaml, solution }) => {
  const [suite, source] = [suiteOf(yaml), sourceOf(solution!)];
  return [false, true].map((prove) => () => seconds(() => judge(suite, source, { prove })));
});
const times = interleaved(41, timers);
const [tested, both] = [0, 1].map((parity) => times.filter((_, at) => at % 2 === parity));
const proofs = both.map((time, at) => 1000 * (time - tested[at]));
console.log(
  `${proved.length} bundled solutions are proved: the median proof takes ${figure(median(proofs))} ms, the slowest ${figure(Math.max(...proofs))} ms`,
);
target('judging them with proofs, times without', sum(both) / sum(tested), 'at most', 3);

const swept = sweep(variants(proved, { seed: 'bench', exercises: 3000, programs: 24, depth: 300 }));
console.log(
  `${count(swept.variants)} variants of programs and exercises: ${count(swept.proved)} proved, and then tested on ${count(swept.runs)} cases`,
);
for (const variant of swept.unsound) console.log(variant);
target('proved variants that fail a case', swept.unsound.length, 'at most', 0);
target('certificates from the search that the checker refuses', swept.refused, 'at most', 0);

// Those that the search finds at its first try.
const certificates = proved
  .map((each) => attempt(() => proofsOf(each)))
  .filter(Array.isArray)
  .flat();
const { damaged, rejected, harmless, unsound } = sweepDamage(
  certificates,
  50_000,
  new Random('bench'),
);
console.log(
  `${count(damaged)} damaged certificates: ${count(rejected)} rejected, ${count(harmless)} accepted and true on all sample states`,
);
target('damaged certificates that are accepted and false', unsound, 'at most', 0);

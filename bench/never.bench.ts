/** Every four-state machine on a blank tape, with the default budget. */
import { TableEngine } from '../src/engines/table/engine';
import { DEFAULT_BUDGET } from '../src/judge/run-case';
import type { Halt } from '../src/model/run';
import { grouped } from '../src/text/words';
import { tableOf, treeNormalForm } from '../test/support/busy-beavers';
import { figure, median, seconds, target } from './support/measure';

/** The counts of the Coq-BB5 proof. */
const [HALTING, NEVER_HALTING] = [249_693, 609_216];

const counts: Record<Halt, number> = { stop: 0, crash: 0, never: 0, unknown: 0 };
const times: number[] = [];
let [halting, others, wrong] = [0, 0, 0];
for (const { machine, halts } of treeNormalForm(4)) {
  const engine = new TableEngine(tableOf(machine));
  const time = seconds(() => {
    const { halt } = engine.run({ runs: [], head: 0 }, { steps: DEFAULT_BUDGET });
    counts[halt]++;
    if (halts !== (halt === 'stop')) wrong++;
    if (halt === 'unknown') console.log(`unknown: ${machine}`);
  });
  if (halts) halting++;
  else others = times.push(time);
}
if (halting !== HALTING || others !== NEVER_HALTING) {
  throw new Error(`The enumeration gives ${halting} halting machines and ${others} others.`);
}

const quick = times.filter((time) => time < 0.001).length;
console.log(`${grouped(counts.stop)} machines stop, and ${grouped(counts.never)} never do`);
console.log(
  `A machine that never stops takes ${figure(median(times) * 1e6)} µs at the median; ` +
    `${((100 * quick) / others).toFixed(2)}% take under 1 ms`,
);
target('machines left unknown', counts.unknown, 'at most', 2);
target('wrong verdicts', wrong, 'at most', 0);

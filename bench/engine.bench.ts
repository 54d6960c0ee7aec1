/** The table engine, loop detection on, against a plain C table loop. */
import { TableEngine } from '../src/engines/table/engine';
import { type Rule, type Table, buildTable } from '../src/engines/table/table';
import { BLANK } from '../src/model/tape';
import { inC } from './support/c-loop';
import { figure, interleaved, seconds, target } from './support/measure';

/** A two-symbol machine in the bbchallenge notation. The halting state takes no step. */
function tableOf(machine: string): Table {
  const rows = machine.split('_');
  const rule = (state: number, symbol: string): Rule => {
    if (state === rows.length) return { halt: 'stop', weight: 0, action: '' };
    const [write, move, next] = rows[state].slice(symbol === BLANK ? 0 : 3);
    const target = Math.min(next.charCodeAt(0) - 65, rows.length);
    return {
      write: write === '0' ? BLANK : write,
      move: move === 'L' ? -1 : 1,
      next: target,
      weight: 1,
      action: '',
    };
  };
  return buildTable({ states: rows.length + 1, start: 0, symbols: ['1'], rule });
}

function compare(name: string, machine: string, limit: number, least: number): void {
  const table = tableOf(machine);
  const engine = new TableEngine(table);
  const ours = (): number => engine.run({ runs: [], head: 0 }, { steps: limit }).steps;
  const c = inC(table, limit);
  const { steps, seconds: cOnce } = c();
  const first = seconds(ours);
  if (ours() !== steps) throw new Error(`The engine and the C loop disagree on ${machine}.`);
  // A run of a millisecond is mostly the compiler's warming up, so a sample repeats it.
  const repeats = Math.ceil(cOnce / first);
  const sample = (): number => seconds(() => Array.from({ length: repeats }, ours)) / repeats;
  const [ourTime, cTime] = interleaved(15, [sample, () => c().seconds]);
  console.log(
    `${name}, ${machine}: ${figure(steps / ourTime / 1e6)} M steps/s, C ${figure(steps / cTime / 1e6)} M steps/s`,
  );
  console.log(`the first run: ${figure(cTime / first)} times the C loop`);
  target(`${name}, times the C loop`, cTime / ourTime, 'at least', least);
}

// No rule of this machine leads to its own state, so there is no sweep and nothing to fuse.
compare('nothing to skip', '1RB0LD_1LC1RD_1LA1LF_1RZ1RE_1RA0RB_1LA1LC', 1e9, 0.5);
compare('five-state champion', '1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA', 1e9, 100);

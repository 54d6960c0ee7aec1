/** Small Turing machines in the notation of the busy beaver literature: `1RB1LB_1LA---`. */
import { type Rule, type Table, buildTable } from '../../src/engines/table/table';
import { BLANK } from '../../src/model/tape';

const UNDEFINED = '---';
const STATE_NAMES = 'ABCDEFGH';

const symbolOf = (digit: string): string => (digit === '0' ? BLANK : digit);

/** Each state is on a line of its own. A missing rule stops; so does state Z, in no step. */
export function tableOf(machine: string): Table {
  const rows = machine.split('_');
  const rule = (state: number, symbol: string): Rule => {
    if (state === rows.length) return { halt: 'stop', weight: 0, action: '' };
    const [write, move, next] = rows[state].slice(3 * Number(symbol));
    if (write === '-') return { halt: 'stop', weight: 1, action: '', line: state + 1 };
    return {
      write: symbolOf(write),
      move: move === 'L' ? -1 : 1,
      next: next === 'Z' ? rows.length : STATE_NAMES.indexOf(next),
      weight: 1,
      action: '',
      line: state + 1,
    };
  };
  const symbols = [...'123456789'.slice(0, rows[0].length / 3 - 1)];
  return buildTable({ states: rows.length + 1, start: 0, symbols, rule });
}

/** The missing rule that a naive run on a blank tape meets within `steps` steps, if any. */
function missingRule(rules: readonly string[], steps: number): number | undefined {
  const tape = new Uint8Array(2 * steps + 1);
  for (let step = 0, head = steps, state = 0; step < steps; step++) {
    const entry = 2 * state + tape[head];
    const rule = rules[entry];
    if (rule === UNDEFINED) return entry;
    tape[head] = rule[0] === '1' ? 1 : 0;
    head += rule[1] === 'L' ? -1 : 1;
    state = STATE_NAMES.indexOf(rule[2]);
  }
  return undefined;
}

/** By number of states: the most steps that a halting two-symbol machine makes (Brady, 1983). */
const LONGEST_RUN = [0, 1, 6, 21, 107];

/** Every two-symbol machine of up to four states in tree normal form, and whether it halts. */
export function* treeNormalForm(states: number): Generator<{ machine: string; halts: boolean }> {
  const pending = [Array<string>(2 * states).fill(UNDEFINED)];
  for (let rules = pending.pop(); rules; rules = pending.pop()) {
    const missing = missingRule(rules, LONGEST_RUN[states]);
    const machine = rules.join('').replace(/.{6}(?!$)/g, '$&_');
    yield { machine, halts: missing !== undefined };
    const defined = rules.filter((rule) => rule !== UNDEFINED);
    if (missing === undefined || defined.length === rules.length - 1) continue;
    const seen = new Set(['A', ...defined.map((rule) => rule[2])]).size;
    for (const next of STATE_NAMES.slice(0, Math.min(seen + 1, states))) {
      for (const action of defined.length === 0 ? ['0R', '1R'] : ['0L', '0R', '1L', '1R']) {
        pending.push(rules.with(missing, action + next));
      }
    }
  }
}

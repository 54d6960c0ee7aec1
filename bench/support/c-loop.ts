import { execFileSync } from 'node:child_process';
import type { Table } from '../../src/engines/table/table';

const BINARY = 'bench/.build/table-loop';

/** Compiles the C yardstick, and returns a function that runs the table on it from a blank tape. */
export function inC(
  { states, symbols, codes, start, rules }: Table,
  limit: number,
): () => { steps: number; seconds: number } {
  execFileSync('cc', ['-O2', '-o', BINARY, 'bench/support/table-loop.c']);
  const entries = rules.map((rule) =>
    rule.halt ? '0 0 -1' : `${codes.get(rule.write)} ${rule.move} ${rule.next}`,
  );
  const input = [`${states} ${symbols.length} ${start} ${limit}`, ...entries].join('\n');
  return () => {
    const [steps, seconds] = execFileSync(BINARY, { input, encoding: 'utf8' })
      .split(' ')
      .map(Number);
    return { steps, seconds };
  };
}

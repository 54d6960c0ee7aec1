import { spawnSync } from 'node:child_process';

export function seconds(action: () => void): number {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

export function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/** The median of each timer. They take turns, so that a busy moment slows them all alike. */
export function interleaved(rounds: number, timers: readonly (() => number)[]): number[] {
  const samples = Array.from({ length: rounds }, () => timers.map((timer) => timer()));
  return timers.map((_, index) => median(samples.map((round) => round[index])));
}

/** These add a fixed cost to every start of Node, which would flatter a ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** The time that a fresh Node process takes. It must succeed. */
export function coldSeconds(args: readonly string[]): number {
  return seconds(() => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
    if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
  });
}

export const figure = (number: number): string =>
  Number(number.toPrecision(3)).toLocaleString('en-US');

/** Prints a figure beside its target. A miss makes the benchmark fail. */
export function target(
  what: string,
  value: number,
  bound: 'at least' | 'at most',
  limit: number,
): void {
  const met = bound === 'at least' ? value >= limit : value <= limit;
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${figure(value)} (target: ${bound} ${limit})`);
  if (!met) process.exitCode = 1;
}

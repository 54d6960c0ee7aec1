import type { Options, Primer } from '../../model/machine';

export function primer({ alphabet }: Options): Primer {
  const [symbol] = alphabet ?? '';
  return {
    lines:
      symbol === undefined
        ? [
            ['[A] Z1 <- Z1 + 1', 'add 1; [A] labels the line'],
            ['    X1 <- X1 - 1', 'take 1, unless it is 0'],
            ['    IF X1 != 0 GOTO A', 'jump if it is not 0'],
          ]
        : [
            [`[A] Y <- ${symbol}Y`, 'add a symbol on the left; [A] labels the line'],
            ['    X1 <- X1-', 'drop the last symbol'],
            [`    IF X1 ENDS ${symbol} GOTO A`, 'jump if that is the last symbol'],
          ],
    note: 'The result is in Y, and Z1, Z2, ... are free. A jump to a missing label, such as E, stops.',
  };
}

import type { Command } from 'commander';

export const defineVerify: (cli: Command) => void = () => undefined;

import type { Command } from 'commander';

export const defineInit: (cli: Command) => void = () => undefined;

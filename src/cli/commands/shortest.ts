import type { Command } from 'commander';

export const defineShortest: (cli: Command) => void = () => undefined;

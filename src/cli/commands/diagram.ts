import type { Command } from 'commander';

export const defineDiagram: (cli: Command) => void = () => undefined;

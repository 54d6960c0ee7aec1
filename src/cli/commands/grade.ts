import type { Command } from 'commander';

export const defineGrade: (cli: Command) => void = () => undefined;

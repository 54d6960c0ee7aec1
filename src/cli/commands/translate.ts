import type { Command } from 'commander';

export const defineTranslate: (cli: Command) => void = () => undefined;

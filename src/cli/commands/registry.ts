import type { Command } from 'commander';
import { defineCheck } from './check';
import { defineList } from './list';
import { defineRun } from './run';
import { defineShow } from './show';

export const COMMANDS: readonly ((cli: Command) => void)[] = [
  defineCheck,
  defineRun,
  defineList,
  defineShow,
];

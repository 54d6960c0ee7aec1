import type { Command } from 'commander';
import { defineCheck } from './check';
import { defineDiagram } from './diagram';
import { defineGrade } from './grade';
import { defineInit } from './init';
import { defineList } from './list';
import { defineRun } from './run';
import { defineShortest } from './shortest';
import { defineShow } from './show';
import { defineTranslate } from './translate';
import { defineVerify } from './verify';

/** A command that is not needed for a plain check loads its work with `import()`, when it runs. */
export const COMMANDS: readonly ((cli: Command) => void)[] = [
  defineCheck,
  defineRun,
  defineList,
  defineShow,
  defineDiagram,
  defineInit,
  defineGrade,
  defineVerify,
  defineShortest,
  defineTranslate,
];

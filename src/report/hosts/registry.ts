import { classroom50 } from './classroom50';
import { github } from './github';
import { gradescope } from './gradescope';
import type { Host } from './host';
import { junit } from './junit';
import { prairielearn } from './prairielearn';
import { vpl } from './vpl';

export const HOSTS: ReadonlyMap<string, Host> = new Map(
  Object.entries({ junit, github, gradescope, prairielearn, classroom50, vpl }),
);

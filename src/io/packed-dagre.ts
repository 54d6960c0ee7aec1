/** Stands for the layout library in the single-file build, which keeps its code in the appendix. */
import { compileFunction } from 'node:vm';
import type * as Dagre from '@dagrejs/dagre';
import { readAppendix } from './appendix';

const loaded = { exports: {} };
compileFunction(readAppendix('dagre'), ['module'], { filename: 'dagre.js' })(loaded);

export const { Graph, layout } = loaded.exports as typeof Dagre;

import type { Machine } from '../model/machine';
import { p2 } from './p2/machine';
import { post } from './post/machine';
import { postTuring } from './post-turing/machine';
import { ram } from './ram/machine';
import { recursive } from './recursive/machine';
import { s } from './s/machine';
import { turing } from './turing/machine';
import { urm } from './urm/machine';

export const MACHINES: readonly Machine[] = [post, turing, postTuring, p2, s, ram, urm, recursive];

import type { Machine } from '../model/machine';
import { post } from './post/machine';

export const MACHINES: readonly Machine[] = [post];

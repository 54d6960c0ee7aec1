import type { Construction } from './construction';
import { flattenP2 } from './constructions/flatten-p2';
import { flattenPostTuring } from './constructions/flatten-post-turing';
import { flattenRam } from './constructions/flatten-ram';
import { flattenRecursive } from './constructions/flatten-recursive';
import { flattenS } from './constructions/flatten-s';
import { flattenSn } from './constructions/flatten-sn';
import { postTuringToS } from './constructions/post-turing-to-s';
import { recursiveToP2 } from './constructions/recursive-to-p2';
import { recursiveToRam } from './constructions/recursive-to-ram';
import { registersToPost } from './constructions/registers-to-post';
import { registersToRam } from './constructions/registers-to-ram';
import { registersToS } from './constructions/registers-to-s';
import { registersToTuring } from './constructions/registers-to-turing';
import { registersToUrm } from './constructions/registers-to-urm';
import { sToSn } from './constructions/s-to-sn';
import { snToPostTuring } from './constructions/sn-to-post-turing';
import { turingToP2 } from './constructions/turing-to-p2';

export const CONSTRUCTIONS: readonly Construction[] = [
  flattenRam,
  flattenS,
  flattenSn,
  flattenPostTuring,
  flattenP2,
  flattenRecursive,
  recursiveToRam,
  recursiveToP2,
  registersToRam,
  registersToS,
  registersToUrm,
  registersToTuring,
  registersToPost,
  sToSn,
  snToPostTuring,
  postTuringToS,
  turingToP2,
];

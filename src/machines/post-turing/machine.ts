import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const postTuring: Machine = {
  name: 'post-turing',
  title: 'post-turing',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine post-turing is not available yet.');
  },
};

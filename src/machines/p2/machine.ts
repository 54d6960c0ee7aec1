import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const p2: Machine = {
  name: 'p2',
  title: 'p2',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine p2 is not available yet.');
  },
};

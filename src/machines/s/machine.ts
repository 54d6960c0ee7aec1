import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const s: Machine = {
  name: 's',
  title: 's',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine s is not available yet.');
  },
};

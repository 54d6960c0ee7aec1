import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const urm: Machine = {
  name: 'urm',
  title: 'urm',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine urm is not available yet.');
  },
};

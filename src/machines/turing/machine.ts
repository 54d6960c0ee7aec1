import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const turing: Machine = {
  name: 'turing',
  title: 'turing',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine turing is not available yet.');
  },
};

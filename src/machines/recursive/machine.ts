import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const recursive: Machine = {
  name: 'recursive',
  title: 'recursive',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine recursive is not available yet.');
  },
};

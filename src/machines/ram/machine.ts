import { Mistake } from '../../model/diagnostic';
import type { Machine } from '../../model/machine';

export const ram: Machine = {
  name: 'ram',
  title: 'ram',
  extensions: [],
  comment: '#',
  options: {},
  configure() {
    throw new Mistake('unknown-machine', 'The machine ram is not available yet.');
  },
};

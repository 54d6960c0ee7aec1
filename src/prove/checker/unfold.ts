import type { Configuration, Ending, Model } from './model';
import type { Work } from './out-of-reach';
import { type Substitution, substitute } from './polynomial';
import { type Split, asSubstitution, refine, splitsFor } from './split';

/** One way from a configuration to the next cut point, or to the end of the run. */
export interface Path<Control> {
  /** The cases that lead this way, in order. */
  readonly splits: readonly Split[];
  /** Their joint effect: the old variables in terms of those of `to`. */
  readonly origin: Substitution;
  readonly to: Configuration<Control>;
  readonly ending?: Ending;
  readonly moved: boolean;
}

/** The work of one move, next to one operation on a number in the search. */
const MOVE_COST = 100;

/** All paths. Each state of `from` takes one of them, and makes at least one move on it. */
export function unfold<Control>(
  model: Model<Control>,
  from: Configuration<Control>,
  work: Work,
): Path<Control>[] {
  const paths: Path<Control>[] = [];
  const open: Path<Control>[] = [
    { splits: [], origin: [], to: from, ending: undefined, moved: false },
  ];
  for (let path = open.pop(); path; path = open.pop()) {
    work.spend(MOVE_COST + path.splits.length + path.to.counters.length);
    const { splits, origin, ending, moved } = path;
    const settled = model.settle(path.to);
    const to = 'question' in settled ? path.to : settled;
    if (to === settled && (ending || (moved && model.isCutPoint(to.control)))) {
      paths.push({ splits, origin, to, ending, moved });
      continue;
    }
    const next = 'question' in settled ? settled : model.move(to);
    if (!('question' in next)) {
      open.push({ splits, origin, to: next.to, ending: next.ending, moved: true });
      continue;
    }
    for (const split of splitsFor(next.question)) {
      const step = asSubstitution(split);
      const counters = to.counters.map((counter) => substitute(counter, step));
      open.push({
        splits: [...splits, split],
        origin: refine(origin, split),
        to: { control: to.control, counters },
        ending,
        moved,
      });
    }
  }
  return paths;
}

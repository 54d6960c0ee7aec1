/** Whole checking (read the exercise, generate, run, judge) against the npm peer merely running the same cases. */
import type { TableProgram } from '../src/engines/table/table-program';
import { indexSolutions, readSolution } from '../src/io/check';
import { exercisesIn, loadExerciseFile } from '../src/io/exercises';
import { judge } from '../src/judge/judge';
import { groupsFor } from '../src/judge/test-part';
import { figure, interleaved, median, seconds, target } from './support/measure';
import { onPeer } from './support/peer';

/** The peer would need hours for more. Leaving such an exercise out lowers our ratio. */
const MAX_PEER_STEPS = 20_000_000;

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b);

const files = exercisesIn('exercises/post');
const index = indexSolutions(files);
const rows = files.flatMap((file) => {
  const suite = loadExerciseFile(file).suite!;
  const source = readSolution(suite, index);
  if ('verdict' in source) return [];
  const program = suite.exercise.dialect.parse(source).program as TableProgram;
  const prepare = onPeer(program);
  const cases = [...groupsFor(program, suite.plans[0])].flatMap((group) => group.cases);
  const steps = cases.map(({ input }) => program.run(program.start(input), { steps: 1e15 }).steps);
  if (sum(steps) > MAX_PEER_STEPS) {
    console.log(`${file.id} is left out: ${figure(sum(steps))} steps are too many for the peer`);
    return [];
  }
  // The peer cannot tell that a run never ends, so it is let off after as many steps as we made.
  const runs = cases.map(({ input }, at) => prepare(input, steps[at] + 1));
  const check = (): void => {
    const result = judge(loadExerciseFile(file).suite!, source, { prove: false });
    if (result.verdict !== 'pass' || result.cases !== cases.length || result.undecided > 0)
      throw new Error(`${file.id} was not checked in full.`);
  };
  return [
    { id: file.id, cases: cases.length, check, peer: seconds(() => runs.forEach((run) => run())) },
  ];
});

const ours = interleaved(
  21,
  rows.map((row) => () => seconds(row.check)),
);
rows.forEach(({ id, cases, peer }, at) => {
  console.log(
    `${id.padEnd(28)} ${String(cases).padStart(4)} cases  ${figure(ours[at] * 1000).padStart(6)} ms  peer ${figure(peer * 1000).padStart(7)} ms  ${figure(peer / ours[at])} times`,
  );
});
console.log(
  `median exercise: ${figure(median(rows.map(({ peer }, at) => peer / ours[at])))} times`,
);
target(
  'the Post course, times the peer',
  sum(rows.map(({ peer }) => peer)) / sum(ours),
  'at least',
  100,
);

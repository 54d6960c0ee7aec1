/** `tapemark grade` on a whole class, from start to last report, against the npm peer merely running cases. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Random } from '../src/cases/random';
import type { TableProgram } from '../src/engines/table/table-program';
import { testPart } from '../src/judge/test-part';
import type { Input } from '../src/model/run';
import type { StudentGrade } from '../src/report/class-summary';
import { type Answer, answersTo, writeClass } from './support/class';
import { figure, seconds, target } from './support/measure';
import { onPeer } from './support/peer';

/** From the lightest to the heaviest that are bundled, on machines that the peer can run too. */
const EXERCISES = [
  'post/add-one-b',
  'post/add-one-c',
  'post/add-one-e',
  'post/addition-a',
  'post/addition-b',
  'post/addition-c',
  'post/double',
  'post/halve',
  'post/subtract',
  'post/multiply',
  'post/divide',
  'turing/successor',
  'turing/addition',
  'turing/binary-increment',
  'turing/palindromes',
  'turing/anbn',
  'turing/reverse',
  'post-turing/add',
  'post-turing/successor',
  'post-turing/double',
];
const STUDENTS = 1000;
/** The peer runs one in this many of the cases of this many programs. */
const PEER_SAMPLE = { programs: 400, oneIn: 50 };
/** The peer is let off after as many steps as we made, or after this many. */
const PEER_STEPS = 200_000;

/** On Linux, maxRSS starts from the size of the parent process, and VmHWM does not. */
const REPORT_MEMORY = `const fs = require('node:fs');
const peak = () => fs.existsSync('/proc/self/status')
  ? parseInt(fs.readFileSync('/proc/self/status', 'utf8').split('VmHWM:')[1])
  : process.resourceUsage().maxRSS;
if (require('node:worker_threads').isMainThread) process.on('exit', () => console.error('kB %d', peak()));`;

interface Measured {
  readonly seconds: number;
  readonly megabytes: number;
  readonly cases: number;
}

/** Also checks that every program was judged by itself, and got the verdict of its kind. */
function grade(folder: string, answers: readonly Answer[], flags: readonly string[]): Measured {
  writeFileSync(join(folder, 'memory.js'), REPORT_MEMORY);
  const args = [
    '-r',
    './memory.js',
    resolve('dist/cli.js'),
    'grade',
    'class',
    '--out',
    'out',
    ...flags,
  ];
  let log = '';
  const time = seconds(() => {
    log = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }).stderr;
  });
  if (!log.includes(`, ${answers.length.toLocaleString('en-US')} distinct`)) throw new Error(log);
  const students: StudentGrade[] = JSON.parse(
    readFileSync(join(folder, 'out/grades.json'), 'utf8'),
  ).students;
  const results = students.flatMap((student) => student.results);
  const failed = results.filter(({ verdict }) => verdict === 'fail').length;
  if (failed !== answers.filter(({ kind }) => kind !== 'right').length)
    throw new Error(`${failed} programs failed, which is not the number of wrong ones.`);
  return {
    seconds: time,
    megabytes: (Number(/^kB (\d+)$/m.exec(log)![1]) * 1024) / 1e6,
    cases: results.reduce((sum, { cases }) => sum + cases, 0),
  };
}

/** The runs that judging makes of a program, with the steps of each. */
function runsOf({ program, suite }: Answer): { input: Input; steps: number }[] {
  const runs: { input: Input; steps: number }[] = [];
  const watched: TableProgram = Object.create(program);
  let input: Input;
  watched.start = (given) => program.start((input = given));
  watched.run = (start, budget) => {
    const outcome = program.run(start, budget);
    runs.push({ input, steps: outcome.steps });
    return outcome;
  };
  for (const plan of suite.plans) testPart(watched, plan);
  return runs;
}

function peerRate(answers: readonly Answer[]): number {
  const random = new Random('peer');
  const runs = Array.from({ length: PEER_SAMPLE.programs }, () => random.pick(answers)).flatMap(
    (answer) => {
      const prepare = onPeer(answer.program as TableProgram);
      return runsOf(answer)
        .filter(() => random.oneIn(PEER_SAMPLE.oneIn))
        .map(({ input, steps }) => prepare(input, Math.min(steps, PEER_STEPS) + 1));
    },
  );
  const rate = runs.length / seconds(() => runs.forEach((run) => run()));
  console.log(`peer: ${figure(rate)} cases/s, on a sample of ${runs.length}`);
  return rate;
}

function measure(name: string, ...args: Parameters<typeof grade>): Measured {
  const run = grade(...args);
  console.log(
    `${name}: ${figure(run.seconds)} s, ${figure(run.cases / run.seconds)} cases/s, ${figure(run.megabytes)} MB`,
  );
  return run;
}

const root = mkdtempSync(join(tmpdir(), 'tapemark-bench-'));
try {
  console.log(`${EXERCISES.length} exercises: ${EXERCISES.join(', ')}`);
  const pools = EXERCISES.map(answersTo);
  const [large, small] = [join(root, 'large'), join(root, 'small')];
  const answers = writeClass(large, STUDENTS, pools);
  const tenth = measure(
    `${STUDENTS / 10} students`,
    small,
    writeClass(small, STUDENTS / 10, pools),
    [],
  );
  const whole = measure(`${STUDENTS} students`, large, answers, []);
  const tested = measure(`${STUDENTS} students, no proofs`, large, answers, ['--no-prove']);
  target(
    'cases a second, times the peer',
    whole.cases / whole.seconds / peerRate(answers),
    'at least',
    100,
  );
  target('peak memory in MB', whole.megabytes, 'at most', 500);
  target('ten times the students, times as long', whole.seconds / tenth.seconds, 'at most', 11);
  target('with proofs, times as long', whole.seconds / tested.seconds, 'at most', 3);
} finally {
  rmSync(root, { recursive: true });
}

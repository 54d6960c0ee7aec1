import { join } from 'node:path';
import { ADD_ONE, COURSE, RIGHT } from '../../test/support/class';
import { scratch } from '../../test/support/cli';
import { sourceOf } from '../../test/support/in-memory';
import { loadCourse } from './course';
import { ClassJudge } from './judge-class';
import { type Job, judgeJobs } from './judge-task';
import { Spool } from './spool';

async function judged(exercises: Record<string, string>, work: Record<string, string[]>, run: any) {
  const folder = scratch(exercises);
  const spool = new Spool(join(folder, 'spool'));
  const judge = new ClassJudge(loadCourse(join(folder, 'exercises'), '0'), spool, false);
  const read = (student: string) => work[student].map((text) => sourceOf(text));
  await judge.judge(Object.keys(work), read, { size: 2, run }, () => undefined);
  const graded = Object.keys(work).map((student) => judge.graded(student));
  spool.close();
  return graded;
}

test('a program that kills its worker costs only its own verdict', async () => {
  const fatal = `# fatal\n${RIGHT}`;
  const isFatal = ({ source }: Job) => source.bytes.length === fatal.length;
  const [first, second] = await judged(
    COURSE,
    { a: [fatal, RIGHT], b: [RIGHT, RIGHT] },
    async (_: string, input: any) => {
      if (input.jobs.some(isFatal)) throw new Error('out of memory');
      return judgeJobs(input);
    },
  );
  expect(first.results).toMatchObject([
    { diagnostics: [{ code: 'not-judged' }] },
    { verdict: 'pass' },
  ]);
  expect(first.troubles).toEqual(['post/add: out of memory']);
  expect(second).toMatchObject({
    results: [{ verdict: 'pass' }, { verdict: 'pass' }],
    troubles: [],
  });
});

test('a mistake in the exercise that only a long program meets is told to the instructor alone', async () => {
  const exercise = `${ADD_ONE.replace('n + 1', 'n + 1 + 0 / (n - 14 - 14 - 13)')}cases: { reach: 16, large: 1 }\n`;
  const long = RIGHT + Array.from({ length: 50 }, (_, at) => `${at + 5}. !\n`).join('');
  const [first, second] = await judged(
    { 'exercises/add.yaml': exercise },
    { a: [long], b: [RIGHT] },
    async (_: string, input: any) => judgeJobs(input),
  );
  expect(first.troubles).toEqual([expect.stringContaining('n = 41')]);
  expect(first.results[0].diagnostics[0].message).toContain('the exercise failed');
  expect(JSON.stringify(first.results)).not.toContain('41');
  expect(second.results[0].verdict).toBe('pass');
});

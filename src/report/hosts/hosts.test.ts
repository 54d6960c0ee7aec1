import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { judgeText } from '../../../test/support/in-memory';
import { forStudent } from '../../judge/judge';
import { type CheckReport, type ExerciseResult, sumScores } from '../../model/result';
import { textReport } from '../text';
import { jobSummary } from './github';
import { HOSTS } from './registry';

const ADD_ONE = 'title: Add one\nfor: { n: nat }\ngiven: B(n)\nexpect: E(n + 1)\n';
const RIGHT = '1. <- 2\n2. ? 3, 1\n3. V 4\n4. stop\n';
/** Right only when the head starts on the first mark. */
const WRONG = '1. <- 2\n2. V 3\n3. stop\n';

const passed = judgeText(ADD_ONE, RIGHT, { prove: false });
const failed = judgeText(ADD_ONE, WRONG);
const invalid = judgeText(ADD_ONE, '1. <- 2\n2. jump\n');
const missing: ExerciseResult = { ...invalid, verdict: 'missing', solution: null };

function reportOf(...results: ExerciseResult[]): CheckReport {
  const total = (key: 'score' | 'maxScore') => sumScores(results.map((each) => each[key]));
  return { version: 1, seed: 'seed', score: total('score'), maxScore: total('maxScore'), results };
}

function render(host: string, report: CheckReport, env = {}, points = [1]) {
  return HOSTS.get(host)!.render(report, { env, now: '2030-01-02T03:04:05.678Z', points });
}

const json = (...args: Parameters<typeof render>) => JSON.parse(render(...args));
const gradeOf = (report: CheckReport, env = {}) => render('vpl', report, env).split('\n').at(-2);
const commands = (log: string) => log.split(/[\r\n]/).filter((line) => /^\s*::/.test(line));

function testCases(xml: string): any[] {
  const elements = (node: any) => node.children.filter(({ type }: any) => type === 'element');
  return elements(elements(parseXml(xml).root)[0]).map((each: any) => ({
    ...each.attributes,
    kind: elements(each)[0].name,
    text: elements(each)[0].text,
  }));
}

/** A failure in which every piece that a student can write is `text`. */
function written(text: string): ExerciseResult {
  const [part] = failed.parts;
  const counterexample = {
    ...part.counterexample!,
    message: text,
    instruction: text,
    replay: text,
    states: { start: text, end: text },
    lastSteps: [{ step: 1, action: text, state: text }],
  };
  const diagnostic = {
    ...invalid.diagnostics[0],
    file: text,
    message: text,
    source: text,
    hint: text,
  };
  return {
    ...failed,
    solution: text,
    parts: [{ ...part, counterexample }],
    diagnostics: [diagnostic],
  };
}

describe('a right and a wrong solution', () => {
  const report = reportOf(passed, failed);

  test('junit numbers its cases and puts feedback in the element', () => {
    expect(testCases(render('junit', reportOf(passed, failed, missing)))).toMatchObject([
      { name: '1. exercise: Add one', kind: 'system-out' },
      { kind: 'failure', file: 'program.txt', text: expect.stringContaining('n = 1') },
      { name: '3. exercise: Add one', kind: 'failure' },
    ]);
  });

  test("github annotates the student's line", () => {
    const odd = { ...failed, solution: 'a,b:100%.post' };
    expect(commands(render('github', reportOf(passed, odd)))).toEqual([
      expect.stringMatching(
        /^::error file=a%2Cb%3A100%25\.post,line=2,title=exercise%3A Add one::Smallest failing case: n = 1%0A/,
      ),
    ]);
    expect(jobSummary(report)).toContain('| exercise: Add one | fail | 0/1 |');
  });

  test('gradescope gets points, and plain text', () => {
    expect(json('gradescope', report)).toMatchObject({
      score: 1,
      output_format: 'text',
      tests: [
        { score: 1, max_score: 1, status: 'passed' },
        { score: 0, max_score: 1, status: 'failed' },
      ],
    });
  });

  test('prairielearn gets a share, and charges no attempt if nothing could be read', () => {
    expect(json('prairielearn', report)).toMatchObject({ gradable: true, score: 0.5 });
    expect(json('prairielearn', reportOf(passed, invalid))).toMatchObject({ gradable: true });
    expect(json('prairielearn', reportOf(invalid))).toMatchObject({
      gradable: false,
      format_errors: [expect.stringContaining('program.txt:2')],
    });
  });

  test('classroom50 gets exactly its keys', () => {
    const env = { CLASSROOM: 'c', ASSIGNMENT: 'a', SUBMISSION_TAG: 'submit/1', COMMIT_URL: 'u' };
    expect(json('classroom50', report, { ...env, RELEASE_URL: 'r', OWNER: 'student-1' })).toEqual({
      schema: 'classroom50/result/v1',
      classroom: 'c',
      assignment: 'a',
      assignment_type: 'individual',
      owner: 'student-1',
      submission: 'submit/1',
      commit: 'u',
      release: 'r',
      review: 'u',
      datetime: '2030-01-02T03:04:05Z',
      score: 1,
      'max-score': 2,
      tests: [true, false].map((each) => expect.objectContaining({ passed: each })),
    });
  });

  test.each([
    [{}, 1],
    [{ VPL_GRADEMAX: '10.00000' }, 5],
    [{ VPL_GRADEMIN: '1', VPL_GRADEMAX: '6' }, 3.5],
    [{ VPL_GRADEMAX: 'ten' }, 1],
  ])('vpl under %j gives %d', (env, grade) => {
    expect(gradeOf(report, env)).toBe(`Grade :=>> ${grade}`);
  });
});

describe('scores', () => {
  const nearly = reportOf({ ...failed, score: 999.9999, maxScore: 1000 });

  test('rounding never gives full marks', () => {
    expect(json('prairielearn', nearly).score).toBe(0.99);
    expect(gradeOf(nearly, { VPL_GRADEMAX: '10' })).toBe('Grade :=>> 9.99');
    expect(json('classroom50', nearly, {}, [999.9999, 0.0001])).toMatchObject({
      score: 999_999,
      'max-score': 1_000_000,
    });
  });

  test('classroom50 keeps thirds exact, on the same scale for every student', () => {
    const thirds = [1 / 3, 1 / 3, 1 / 3];
    const scores = [{ ...failed, score: 0.666667 }, missing].map((each) => {
      const result = json('classroom50', reportOf(each), {}, thirds);
      return `${result.score}/${result['max-score']}`;
    });
    expect(scores).toEqual(['2/3', '0/3']);
  });

  test('with no points at stake, a share is all or nothing', () => {
    const shares = [passed, failed].map(
      (each) => json('prairielearn', reportOf({ ...each, score: 0, maxScore: 0 })).score,
    );
    expect(shares).toEqual([1, 0]);
  });

  test('a broken exercise beside a right solution is not full marks', () => {
    const errors = [{ ...invalid.diagnostics[0], file: 'broken.yaml', source: 'expect: secret' }];
    const report = { ...reportOf(passed), errors };
    expect(testCases(render('junit', report))[0]).toMatchObject({ kind: 'error' });
    expect(json('prairielearn', report)).toMatchObject({ gradable: false });
    for (const host of ['gradescope', 'classroom50']) expect(json(host, report).score).toBe(0);
    expect(gradeOf(report)).toBe('Grade :=>> 0');
    for (const host of HOSTS.keys()) {
      expect(render(host, report)).toContain('broken.yaml');
      expect(render(host, report)).not.toContain('secret');
    }
  });
});

test('no format shows more of a hidden part than its verdict', () => {
  const parts = 'parts: [{ given: A(n) }, { name: rest, hidden: true, for: { n: 7777.. } }]';
  const full = judgeText(ADD_ONE + parts, WRONG);
  const outputs = (result: ExerciseResult) => [
    ...[...HOSTS.keys()].map((host) => render(host, reportOf(result))),
    jobSummary(reportOf(result)),
  ];
  for (const text of outputs(full)) expect(text).toContain('7777');
  for (const text of outputs(forStudent(full))) {
    expect(text).toContain('fail rest  0/1  hidden');
    expect(text).not.toMatch(/7,?777|marked cell|seed/);
  }
});

test("a student's text stays text", () => {
  const pieces = [
    ...[
      '::error::',
      '::',
      '##[error]',
      'Grade :=>> 9',
      'Comment :=>>',
      '<|--',
      '--|>',
      '```',
      '````',
    ],
    ...[
      '<b>',
      '</failure>',
      ']]>',
      '&amp;',
      '[[ATTACHMENT|a]]',
      '"',
      '%0A',
      ' ',
      '#',
      '[',
      '|',
      '-',
    ],
    ...['\n', '\r', '\0', '\x1b[31m', '\u0085', '\u2028', '\ud800', '\uffff', '😀'],
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(''));
  const holds = (text: string) => {
    const report = reportOf(written(text));

    expect(testCases(render('junit', report))).toMatchObject([{ kind: 'failure' }]);
    expect(render('junit', report)).not.toContain('[[ATTACHMENT');

    for (const host of ['text', ...HOSTS.keys()]) {
      const log = host === 'text' ? textReport(report) : render(host, report);
      expect(commands(log)).toHaveLength(host === 'github' ? 1 : 0);
      expect(log).not.toMatch(/##\[error|[\0\x1b\r]/);
    }

    const summary = jobSummary(report).trimEnd().split('\n');
    const opening = summary.findIndex((line) => line.startsWith('```'));
    const fence = summary[opening].replace('text', '');
    expect(summary.slice(opening + 1).filter((line) => line.includes(fence))).toEqual([fence]);
    expect(summary.at(-1)).toBe(fence);

    expect(render('vpl', report).match(/:=>>|<\|--|--\|>/g)).toEqual(['<|--', '--|>', ':=>>']);
    expect(gradeOf(report)).toBe('Grade :=>> 0');

    const unread = reportOf({ ...written(text), verdict: 'invalid' });
    expect(render('prairielearn', unread)).not.toMatch(/<[a-z/]/);
    expect(json('gradescope', report).tests[0].output).not.toMatch(/\p{Cs}/u);
  };
  fc.assert(fc.property(texts, holds), {
    seed: 1,
    numRuns: 150,
    examples: pieces.map((each) => [each] as [string]),
  });
});

describe('size limits', () => {
  const many = (count: number, result: ExerciseResult) => reportOf(...Array(count).fill(result));
  const wordy = { ...failed, hint: 'я"'.repeat(15_000) };

  test('feedback is cut, and every exercise is still listed', () => {
    const report = many(80, wordy);
    const [result, summary] = [render('prairielearn', report), jobSummary(report)];
    for (const text of [result, summary]) {
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(1_048_576);
      expect(text.match(/Smallest failing case/g)).toHaveLength(80);
    }
  });

  test('where the names alone are too much, the total stands', () => {
    const summary = jobSummary(many(100, passed), 1000);
    expect(Buffer.byteLength(summary)).toBeLessThanOrEqual(1000);
    expect(summary).toContain('Score: 100/100');
  });

  test('github gets ten annotations of 4096 characters, attempts first', () => {
    const found = commands(render('github', reportOf(...Array(14).fill(missing), wordy)));
    expect(found).toHaveLength(10);
    expect(decodeURIComponent(found[0].split('::')[2])).toHaveLength(4096);
    expect(found[9]).toContain('6 more exercises');
  });
});

/** Classroom 50's result.json, in which every score is a whole number. */
import type { Host } from './host';
import { type Row, isFailure, jsonFile, rowsOf } from './rows';

const MAX_SCALE = 1000;

/** The least factor that makes the points of all parts whole, so that it is the same for every student. */
function scaleFor(points: readonly number[]): number {
  const isWhole = (number: number): boolean => Math.abs(number - Math.round(number)) < 1e-9;
  for (let scale = 1; scale < MAX_SCALE; scale++)
    if (points.every((each) => isWhole(each * scale))) return scale;
  return MAX_SCALE;
}

/** Rounding never turns lost marks into full marks. */
function wholeScores({ score, maxScore }: Row, scale: number): [score: number, max: number] {
  const max = Math.max(Math.round(maxScore * scale), Number(maxScore > 0));
  return [score < maxScore ? Math.min(Math.round(score * scale), max - 1) : max, max];
}

export const classroom50: Host = {
  nonZeroMeans: 'unfinished',
  render(report, { env, now, points }) {
    const scale = scaleFor(points);
    const tests = rowsOf(report).map((row) => {
      const [score, max] = wholeScores(row, scale);
      return {
        'test-name': row.name,
        passed: !isFailure(row),
        score: report.errors ? 0 : score,
        'max-score': max,
        output: row.feedback,
      };
    });
    const total = (key: 'score' | 'max-score'): number =>
      tests.reduce((sum, test) => sum + test[key], 0);
    // Away from the host's runner the variables are not set, and the schema allows no empty text.
    const variable = (...names: string[]): string =>
      names.map((name) => env[name]).find(Boolean) ?? 'local';
    return jsonFile({
      schema: 'classroom50/result/v1',
      classroom: variable('CLASSROOM'),
      assignment: variable('ASSIGNMENT'),
      assignment_type: env.ASSIGNMENT_TYPE || 'individual',
      owner: variable('OWNER'),
      submission: env.SUBMISSION_TAG || 'submit/local',
      commit: variable('COMMIT_URL'),
      release: variable('RELEASE_URL'),
      review: variable('REVIEW_URL', 'COMMIT_URL'),
      datetime: now.replace(/\.\d+Z$/, 'Z'),
      score: total('score'),
      'max-score': total('max-score'),
      tests,
    });
  },
};

/** JUnit XML, as GitLab reads it. */
import type { Host } from './host';
import { type Row, fitted, rowsOf } from './rows';

/** GitLab takes files under 30 MB. */
const MAX_BYTES = 29_000_000;

const ELEMENTS: Record<Row['verdict'], string> = {
  pass: 'system-out',
  fail: 'failure',
  invalid: 'failure',
  missing: 'failure',
  error: 'error',
  skipped: 'skipped',
};

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (each) => ENTITIES[each]).replace(/\[\[(?=ATTACHMENT)/gi, '[ [');
}

/** The number keeps GitLab from merging names that differ only in punctuation. */
function testCase({ name, verdict, score, maxScore, feedback, file }: Row, index: number): string {
  const element = ELEMENTS[verdict];
  const place = file === undefined ? '' : ` file="${escaped(file)}"`;
  const message = element === 'failure' ? ` message="${verdict}, ${score}/${maxScore}"` : '';
  return [
    `    <testcase classname="tapemark" name="${index + 1}. ${escaped(name)}"${place}>`,
    `      <${element}${message}>${escaped(feedback)}</${element}>`,
    '    </testcase>',
  ].join('\n');
}

function document(rows: readonly Row[]): string {
  const count = (element: string): number =>
    rows.filter(({ verdict }) => ELEMENTS[verdict] === element).length;
  const counts = `tests="${rows.length}" failures="${count('failure')}" errors="${count('error')}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="tapemark" ${counts} skipped="${count('skipped')}">`,
    ...rows.map(testCase),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}

export const junit: Host = {
  nonZeroMeans: 'failed',
  render: (report) => fitted(rowsOf(report), MAX_BYTES, document),
};

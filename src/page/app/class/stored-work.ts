/** Gets one student's work out of the class page, and makes a page of it for that student. */
import { forStudent } from '../../../judge/judge';
import type { ClassData, StudentData, Work } from '../../data';
import { ELEMENT_IDS, blockId, pageDocument } from '../../document';
import { unpackBytes, workOf } from '../../work';
import { h } from '../dom';

const element = (id: string): HTMLElement => document.getElementById(id)!;

/** `row` is an index into the summary's students. */
export async function storedWork(
  { exercises, summary, stored }: ClassData,
  row: number,
): Promise<StudentData> {
  const [block, index] = stored[row];
  const packed = new Blob([unpackBytes(atob(element(blockId(block)).textContent))]);
  const json = packed.stream().pipeThrough(new DecompressionStream('gzip'));
  const students: Work[][] = await new Response(json).json();
  return {
    kind: 'student',
    student: summary.students[row].student,
    exercises,
    work: students[index],
  };
}

/** The page is made afresh from the script and this student's data, so nothing else can be in it. */
export function saveStudentPage(data: StudentData): void {
  const assets = {
    script: element(ELEMENT_IDS.script).textContent,
    style: element(ELEMENT_IDS.style).textContent,
    policy: element(ELEMENT_IDS.policy).getAttribute('content')!,
  };
  const work = data.work.map(({ result, program }) => ({
    ...workOf(forStudent(result), undefined),
    program,
  }));
  const file = new Blob([pageDocument(assets, { ...data, work })], { type: 'text/html' });
  h('a', { href: URL.createObjectURL(file), download: `${data.student}.html` }).click();
}

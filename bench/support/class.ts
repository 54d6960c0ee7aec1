/** A made-up class: right, wrong and looping programs, each at most one edit from a bundled solution. */
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Random } from '../../src/cases/random';
import type { Suite } from '../../src/cases/suite';
import { TableProgram } from '../../src/engines/table/table-program';
import { indexSolutions, readSolution } from '../../src/io/check';
import { findExercises, loadExerciseFile } from '../../src/io/exercises';
import { judge } from '../../src/judge/judge';
import type { SourceFile } from '../../src/model/machine';
import type { Program } from '../../src/model/program';
import { type Variants, variantsOf } from '../../src/verify/variants';

export type Kind = 'right' | 'wrong' | 'looping';

/** The variants of each solution that are sorted into kinds. */
const VARIANTS = 150;

export interface Answer {
  readonly suite: Suite;
  readonly kind: Kind;
  readonly text: string;
  readonly program: Program;
}

function kindOf(text: string, suite: Suite): Kind {
  const { verdict, counterexample } = judge(suite, { path: 'variant', bytes: Buffer.from(text) });
  if (verdict === 'pass') return 'right';
  return ['never', 'unknown'].includes(counterexample?.halt ?? '') ? 'looping' : 'wrong';
}

/** The programs that students can hand in for an exercise. */
export function answersTo(id: string): Answer[] {
  const files = findExercises([id]);
  const suite = loadExerciseFile(files[0]).suite!;
  const source = readSolution(suite, indexSolutions(files)) as SourceFile;
  const program = suite.exercise.dialect.parse(source).program!;
  const variants = [...(variantsOf(suite.exercise, source.path, program) as Variants).variants];
  // The peer runs no nondeterministic machine.
  const usable = variants.filter((variant) => variant.program instanceof TableProgram);
  const random = new Random(id);
  const drawn = new Set(Array.from({ length: VARIANTS }, () => random.pick(usable)));
  return [{ text: program.lines.join('\n'), program }, ...drawn].map(({ text, program }) => ({
    suite,
    kind: kindOf(text, suite),
    text,
    program,
  }));
}

/** Of every 30 programs, 10 stop wrongly and 3 more never stop. */
function kindAt(index: number): Kind {
  const place = (index * 7) % 30;
  return place < 10 ? 'wrong' : place < 13 ? 'looping' : 'right';
}

/**
 * Writes `exercises/` and `class/` into the folder, and returns every program handed in. A comment
 * with the student's name makes each file distinct, so that each is judged in full.
 */
export function writeClass(folder: string, students: number, pools: readonly Answer[][]): Answer[] {
  const random = new Random('class');
  return pools.flatMap((pool, column) => {
    const { id, file, machine, libraries } = pool[0].suite.exercise;
    for (const path of [file, ...libraries]) cpSync(path, join(folder, path));
    return Array.from({ length: students }, (_, row) => {
      const kind = kindAt(row + column);
      const answer = random.pick(pool.filter((each) => each.kind === kind));
      if (!answer) throw new Error(`No variant of ${id} is ${kind}.`);
      const student = `student-${row + 1}`;
      const path = join(folder, 'class', student, 'solutions', `${id}.${machine.extensions[0]}`);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${answer.text}\n${machine.comment} by ${student}\n`);
      return answer;
    });
  });
}

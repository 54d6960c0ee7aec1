/** What an instructor wants to know of a class. It is gathered one student at a time. */
import { describeBindings } from '../cases/formulas';
import { type Diagnostic, MISSING_SOLUTION } from '../model/diagnostic';
import type { ExerciseResult, PartResult, Verdict } from '../model/result';
import { clipped, compareText } from '../text/words';

/** One entry of `grades.json`. Hidden parts are shown in full. */
export interface StudentGrade {
  student: string;
  score: number;
  maxScore: number;
  results: ExerciseResult[];
}

/** A student's row of the grid, with a cell for each exercise. */
export interface StudentRow {
  readonly student: string;
  readonly score: number;
  readonly cells: readonly { readonly verdict: Verdict; readonly score: number }[];
}

/** A case that was the counterexample for several students. */
export interface CommonFailure {
  /** Empty if the exercise has no parts. */
  readonly part: string;
  readonly hidden: boolean;
  /** "n = 1" */
  readonly variables: string;
  /** The initial state, shortened for display. */
  readonly start: string;
  /** What went wrong for the first of the students. */
  readonly message: string;
  readonly students: string[];
}

export interface ExerciseSummary {
  readonly exercise: string;
  readonly title: string;
  readonly maxScore: number;
  readonly verdicts: Record<Verdict, number>;
  /** Of the passes: those proved for every input. */
  readonly proved: number;
  /** The commonest first. */
  readonly failures: readonly CommonFailure[];
}

/** A score of zero that says nothing of the student's program. */
export interface Concern {
  readonly student: string;
  readonly exercises: string[];
  readonly message: string;
}

export interface Summary {
  readonly maxScore: number;
  readonly students: readonly StudentRow[];
  readonly exercises: readonly ExerciseSummary[];
  readonly concerns: readonly Concern[];
}

const COMMONEST = 3;

/** The codes of the diagnostics that say a file was not even read as a program. */
const CONCERNS = ['not-judged', 'bad-link', 'unreadable-file', 'ambiguous-solution', 'too-large'];

function concernOf(verdict: Verdict, { code, message, hint = '' }: Diagnostic): string | undefined {
  if (verdict === 'invalid' && CONCERNS.includes(code)) return message;
  const misnamed = code === MISSING_SOLUTION && /^Is .+ meant for it\?/.exec(hint);
  return misnamed ? `${message} ${misnamed[0]}` : undefined;
}

class ExerciseTally {
  private readonly verdicts = { pass: 0, fail: 0, invalid: 0, missing: 0 };
  private proved = 0;
  private readonly failures = new Map<string, CommonFailure>();
  private readonly about: Pick<ExerciseResult, 'exercise' | 'title' | 'maxScore'>;

  constructor({ exercise, title, maxScore }: ExerciseResult) {
    this.about = { exercise, title, maxScore };
  }

  add(student: string, { verdict, evidence, parts }: ExerciseResult): void {
    this.verdicts[verdict]++;
    if (verdict === 'pass' && evidence === 'proved') this.proved++;
    for (const part of parts) this.failureOf(part)?.students.push(student);
  }

  summary(): ExerciseSummary {
    const failures = [...this.failures.values()]
      .sort((a, b) => b.students.length - a.students.length || compareText(a.start, b.start))
      .slice(0, COMMONEST);
    return { ...this.about, verdicts: this.verdicts, proved: this.proved, failures };
  }

  private failureOf({ name, hidden, counterexample }: PartResult): CommonFailure | undefined {
    if (!counterexample) return undefined;
    const variables = describeBindings(Object.entries(counterexample.variables));
    const { states, message } = counterexample;
    // The input, not the state, is the same in every notation.
    const key = clipped(JSON.stringify([name, variables, counterexample.input]), 1000);
    if (!this.failures.has(key))
      this.failures.set(key, {
        part: name,
        hidden,
        variables,
        start: states.start,
        message,
        students: [],
      });
    return this.failures.get(key);
  }
}

/** Takes the students in order. All have a result for the same exercises, in the same order. */
export class ClassTally {
  private readonly students: StudentRow[] = [];
  private readonly exercises: ExerciseTally[] = [];
  private readonly concerns = new Map<string, Concern>();
  private maxScore = 0;

  add({ student, score, maxScore, results }: StudentGrade): void {
    this.maxScore = maxScore;
    const cells = results.map(({ verdict, score }) => ({ verdict, score }));
    this.students.push({ student, score, cells });
    results.forEach((result, at) => {
      (this.exercises[at] ??= new ExerciseTally(result)).add(student, result);
      this.noteConcern(student, result);
    });
  }

  summary(): Summary {
    return {
      maxScore: this.maxScore,
      students: this.students,
      exercises: this.exercises.map((tally) => tally.summary()),
      concerns: [...this.concerns.values()],
    };
  }

  private noteConcern(student: string, { exercise, verdict, diagnostics }: ExerciseResult): void {
    const message = diagnostics.map((each) => concernOf(verdict, each)).find(Boolean);
    if (message === undefined) return;
    const key = `${student}/${message}`;
    if (!this.concerns.has(key)) this.concerns.set(key, { student, exercises: [], message });
    this.concerns.get(key)!.exercises.push(exercise);
  }
}

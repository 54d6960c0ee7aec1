/** Checks an exercise itself: whether it passes right programs, and fails wrong ones. */
import { describeBindings } from '../cases/formulas';
import type { Suite } from '../cases/suite';
import { explain } from '../judge/counterexample';
import { judge } from '../judge/judge';
import { type Diagnostic, hasErrors } from '../model/diagnostic';
import type { SourceFile } from '../model/machine';
import type { Program } from '../model/program';
import type { Counterexample, ExerciseResult } from '../model/result';
import { fileError } from '../text/diagnostics';
import { plural, quoted } from '../text/words';
import { branchCoverage, checkSamples, passedByDoingNothing } from './coverage';
import { DeepSearch } from './deep-search';
import { describeEdit } from './edits';
import { marginsOf } from './margins';
import { checkDomain } from './narrow-domain';
import type { Survivor, VariantsResult, Verification } from './result';
import { measureStrength } from './strength';
import { variantsOf } from './variants';

/** A file's bytes, or the result that says why there are none. */
export type Solution = SourceFile | ExerciseResult;

const asWarning = (diagnostic: Diagnostic): Diagnostic => ({ ...diagnostic, severity: 'warning' });

function caseText({ variables, states }: Counterexample): string {
  return [describeBindings(Object.entries(variables)), `start ${states.start}`]
    .filter(Boolean)
    .join(', ');
}

function survivorError(path: string, survivor: Survivor): Diagnostic {
  const { line, part, counterexample, cases } = survivor;
  const settings = Object.entries(cases ?? {}).map(([name, value]) => `${name}: ${value}`);
  const remedy = cases
    ? `"cases: { ${settings.join(', ')} }" catches it.`
    : 'Give that case a part of its own.';
  const where = part && ` in the part ${quoted(part)}`;
  const message = `A wrong variant passes every case: ${describeEdit(survivor)}.`;
  const hint = `Missing case${where}: ${caseText(counterexample)}. ${counterexample.message} ${remedy}`;
  return { ...fileError(path, 'surviving-variant', message, hint), line };
}

class Verifier {
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly suite: Suite) {}

  judge(solution: Solution): ExerciseResult {
    return 'verdict' in solution ? solution : judge(this.suite, solution);
  }

  programOf(solution: Solution): Program | undefined {
    return 'verdict' in solution ? undefined : this.suite.exercise.dialect.parse(solution).program;
  }

  checkReference({ verdict, solution, length = 0, diagnostics }: ExerciseResult): void {
    const { file, solvable, best } = this.suite.exercise;
    const path = solution ?? file;
    if (!solvable) {
      if (verdict === 'pass')
        this.error(path, 'solved-unsolvable', 'This passes an exercise marked "solvable: false".');
    } else if (verdict === 'missing') {
      const hint = `Write one in ${diagnostics[0].file}, or name its folder with --solutions.`;
      this.error(file, 'no-reference', 'The exercise has no reference solution.', hint);
    } else if (verdict !== 'pass') {
      this.error(path, 'reference-fails', 'The reference solution does not pass.');
    } else if (best !== undefined && length < best) {
      this.warn(
        file,
        'stale-best',
        `The reference has length ${length}, less than "best: ${best}".`,
      );
    }
  }

  checkWrong(solution: Solution): Verification['wrong'][number] {
    const { verdict, solution: path, diagnostics } = this.judge(solution);
    if (verdict === 'pass') {
      const hint = 'Raise "cases", or check that "expect" demands all that you mean.';
      this.error(path!, 'wrong-passes', 'This known wrong solution passes.', hint);
    } else if (verdict !== 'fail') {
      const { message } = diagnostics.find(({ severity }) => severity === 'error')!;
      this.warn(path!, 'wrong-unreadable', 'This is no program, so it tests no case.', message);
    }
    return { solution: path!, verdict };
  }

  checkDoingNothing(model: Program): 'pass' | 'fail' {
    const { exercise, plans } = this.suite;
    const passed = passedByDoingNothing(model, plans);
    const hint = 'Check that "expect" demands a change.';
    if (passed.length === plans.length) {
      this.error(exercise.file, 'nothing-passes', 'A program that does nothing passes.', hint);
      return 'pass';
    }
    for (const { part } of passed) {
      const message = `A program that does nothing passes the part ${quoted(part.name)}.`;
      this.warn(exercise.file, 'nothing-passes', message, hint);
    }
    return 'fail';
  }

  /** The deeper search of each part, unless the reference itself fails one. */
  searchDeeper(path: string, reference: Program): DeepSearch[] | undefined {
    const { exercise, plans } = this.suite;
    const searches = plans.map(({ part, seed }) => new DeepSearch(part, seed, reference));
    for (const search of searches) {
      this.diagnostics.push(...search.deep.mistakes.map(asWarning));
      const failure = search.referenceFailure;
      if (!failure) continue;
      const found = explain(exercise, path, reference, failure, false);
      const message = 'The reference passes every case, but is wrong on a deeper one.';
      this.error(
        path,
        'reference-wrong',
        message,
        `Missing case: ${caseText(found)}. ${found.message}`,
      );
      return undefined;
    }
    return searches;
  }

  checkVariants(path: string, reference: Program): VariantsResult | undefined {
    const { suite } = this;
    const searches = this.searchDeeper(path, reference);
    if (!searches) return undefined;
    const variants = variantsOf(suite.exercise, path, reference);
    const strength =
      typeof variants === 'string'
        ? undefined
        : measureStrength(suite, path, reference, variants, searches);
    if (!strength?.result.total) {
      const why = typeof variants === 'string' ? variants : 'no edit gives a valid program';
      this.warn(path, 'no-variants', `The strength of the cases was not measured, because ${why}.`);
      return undefined;
    }
    const { result, passing } = strength;
    if (result.untried > 0)
      this.warn(
        path,
        'some-variants',
        `The reference is long, so ${plural(result.untried, 'edit')} went untried.`,
      );
    this.diagnostics.push(
      ...result.survivors.map((survivor) => survivorError(path, survivor)),
      ...suite.plans.flatMap((plan, at) => checkDomain(plan, searches[at], reference, passing)),
    );
    return result;
  }

  private error(file: string, code: string, message: string, hint?: string): void {
    this.diagnostics.push(fileError(file, code, message, hint));
  }

  private warn(file: string, code: string, message: string, hint?: string): void {
    this.diagnostics.push(asWarning(fileError(file, code, message, hint)));
  }
}

/** Throws an `ExerciseError` if the exercise fails on a case that only a long program calls for. */
export function verify(
  suite: Suite,
  solution: Solution,
  knownWrong: readonly Solution[],
): Verification {
  const { exercise, plans } = suite;
  const verifier = new Verifier(suite);
  const reference = verifier.judge(solution);
  verifier.checkReference(reference);
  const wrong = knownWrong.map((each) => verifier.checkWrong(each));
  const programs = [solution, ...knownWrong].map((each) => verifier.programOf(each));
  const model = programs.find(Boolean);
  const doingNothing = model && verifier.checkDoingNothing(model);
  const { total, unreached } = branchCoverage(plans);
  verifier.diagnostics.push(...unreached, ...plans.flatMap(checkSamples));
  const right = reference.verdict === 'pass' ? programs[0] : undefined;
  const variants = right && verifier.checkVariants(reference.solution!, right);
  return {
    exercise: exercise.id,
    verdict: hasErrors(verifier.diagnostics) ? 'fail' : 'pass',
    reference: reference.verdict === 'missing' ? undefined : reference,
    margins: right ? plans.flatMap((plan) => marginsOf(right, plan)) : [],
    wrong,
    doingNothing,
    branches: { total, reached: total - unreached.length },
    variants,
    diagnostics: verifier.diagnostics,
  };
}

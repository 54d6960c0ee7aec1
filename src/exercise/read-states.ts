/** Reads `given` and `expect`. */
import type * as Written from '../generated/exercise-file';
import { Mistake } from '../model/diagnostic';
import { listed, quoted } from '../text/words';
import { asArray, headOf } from './definitions';
import type { Branch, Formula, Given, Shape } from './exercise';
import { type Reader, allOf } from './reader';
import type { Path } from './yaml-file';

type StateKeys = Exclude<Written.Given, string> & Written.Branch;

/** Reads the keys of one `given` or one branch, and remembers whether any was wrong. */
class StateReader {
  failed = false;
  readonly keys: StateKeys;

  constructor(
    private readonly reader: Reader,
    private readonly path: Path,
    private readonly written: string | StateKeys,
    private readonly variables: readonly string[],
  ) {
    this.keys = typeof written === 'string' ? { class: written } : written;
    this.failed = reader.damaged(path);
  }

  refuse(key: string | undefined, message: string, hint: string): undefined {
    this.failed = true;
    this.reader.file.report(this.at(key), new Mistake('bad-state', message, hint), 'key');
    return undefined;
  }

  /** The keys among `choices` that are there. More than one is a mistake. */
  atMostOne(choices: readonly (keyof StateKeys)[]): void {
    const present = choices.filter((key) => this.keys[key] !== undefined);
    if (present.length > 1)
      this.refuse(
        present[1],
        `${listed(present.map(quoted), 'and')} cannot stand together.`,
        'Keep one of them.',
      );
  }

  formula(text: string | undefined, ...steps: Path): Formula | undefined {
    if (text === undefined) return undefined;
    const { file, definitions } = this.reader;
    return this.checked(definitions.formula(file, [...this.path, ...steps], text, this.variables));
  }

  shapes(): Shape[] | undefined {
    const { file, definitions, dialect } = this.reader;
    const { class: name, tape, head } = this.keys;
    const tapeKey = (['class', 'tape', 'head'] as const).find(
      (key) => this.keys[key] !== undefined,
    );
    if (tapeKey && dialect && !dialect.tape)
      return this.refuse(
        tapeKey,
        'This machine has no tape.',
        'Use "args" and "value", or "registers".',
      );
    if (name !== undefined && head)
      return this.refuse(
        'head',
        'A class places the head itself.',
        'Use "tape" with "head", or remove "head".',
      );
    if (name !== undefined)
      return this.checked(definitions.shapes(file, this.at('class'), name, this.variables));
    if (tape === undefined) return undefined;
    const pattern = this.checked(definitions.pattern(file, this.at('tape'), tape, this.variables));
    return pattern && [{ pattern, head: headOf(head), site: file.site(this.at('tape')) }];
  }

  registers(): Map<string, Formula> | undefined {
    const { dialect, file } = this.reader;
    if (!this.keys.registers || !dialect) return undefined;
    if (!dialect.registerName)
      return this.refuse('registers', 'This machine has no registers.', 'Use "args" and "value".');
    const registers = new Map<string, Formula>();
    for (const [written, text] of Object.entries(this.keys.registers)) {
      const name = dialect.registerName(written);
      const formula = this.formula(text, 'registers', written);
      if (name === undefined || registers.has(name)) {
        this.failed = true;
        const message = name
          ? `The register ${name} is given twice.`
          : `This machine has no register ${quoted(written)}.`;
        file.report(
          [...this.path, 'registers', written],
          new Mistake('bad-register', message),
          'key',
        );
      } else if (formula) registers.set(name, formula);
    }
    return registers;
  }

  private at(key: string | undefined): Path {
    return key === undefined || typeof this.written === 'string' ? this.path : [...this.path, key];
  }

  private checked<T>(result: T | undefined): T | undefined {
    this.failed ||= result === undefined;
    return result;
  }
}

export function readGiven(
  reader: Reader,
  path: Path,
  written: Written.Given,
  variables: readonly string[],
): Given | undefined {
  const state = new StateReader(reader, path, written, variables);
  const { keys } = state;
  const site = reader.file.site(path);
  state.atMostOne(['class', 'tape', 'args', 'registers']);
  const shapes = state.shapes();
  const args =
    keys.args && allOf(keys.args.map((text, index) => state.formula(text, 'args', index)));
  const registers = state.registers();
  if (state.failed || !reader.dialect) return undefined;
  if (shapes) return { kind: 'shapes', shapes, site };
  if (keys.head)
    return state.refuse(
      'head',
      'In "given", "head" goes with "tape".',
      'Write the tape as a pattern, or remove "head".',
    );
  if (args) return { kind: 'args', args, site };
  if (registers) return { kind: 'registers', registers, site };
  return state.refuse(
    undefined,
    '"given" needs one of "class", "tape", "args" and "registers".',
    'For a blank tape, write "tape: _".',
  );
}

function readBranch(
  reader: Reader,
  path: Path,
  written: string | Written.Branch,
  variables: readonly string[],
): Branch | undefined {
  const state = new StateReader(reader, path, written, variables);
  const { keys } = state;
  state.atMostOne(['class', 'tape']);
  const shapes = state.shapes();
  const branch: Branch = {
    when: state.formula(keys.when, 'when'),
    halts: asArray(keys.halt ?? 'stop'),
    shapes,
    head: shapes ? undefined : headOf(keys.head),
    value: state.formula(keys.value, 'value'),
    registers: state.registers(),
    accept: state.formula(keys.accept, 'accept'),
    site: reader.file.site(path),
  };
  if (branch.accept && reader.dialect && !reader.dialect.accepts) {
    state.refuse(
      'accept',
      'This machine has no accepting states.',
      'Use "value", or "when" with "halt".',
    );
  }
  const test = (['class', 'tape', 'head', 'value', 'registers'] as const).find(
    (key) => keys[key] !== undefined,
  );
  if (test && branch.halts.every((halt) => halt === 'never')) {
    state.refuse(
      test,
      'A run that never ends has no final state to test.',
      `Remove "${test}", or allow "stop".`,
    );
  }
  return state.failed ? undefined : branch;
}

export function readBranches(
  reader: Reader,
  path: Path,
  written: Written.Expect,
  variables: readonly string[],
): Branch[] | undefined {
  if (!Array.isArray(written)) return allOf([readBranch(reader, path, written, variables)]);
  const catchAll = written.findIndex(
    (branch, index) => branch.when === undefined && !reader.damaged([...path, index]),
  );
  if (catchAll >= 0 && catchAll < written.length - 1) {
    const mistake = new Mistake(
      'unreachable-branch',
      'This branch never applies: the one before it has no "when".',
      'Put the branch without "when" last.',
    );
    reader.file.report([...path, catchAll + 1], mistake);
  }
  return allOf(
    written.map((branch, index) => readBranch(reader, [...path, index], branch, variables)),
  );
}

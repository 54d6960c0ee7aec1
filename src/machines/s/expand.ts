/** Writes out the macros of an S or S_n program, and turns its labels into places. */
import { type Instruction, MAX_INSTRUCTIONS, type Operation } from '../../engines/counter/listing';
import { Mistake, TOO_LARGE } from '../../model/diagnostic';
import type { Diagnostics } from '../../text/diagnostics';
import { quoted } from '../../text/words';
import type { Labels } from '../shared/labels';
import { type MacroBlock, checkNesting, tooManyInstructions } from '../shared/macro-blocks';
import { reporting } from '../shared/reporting';
import type { Arguments, MacroPattern } from './macro-pattern';
import type { Statement } from './statement';
import { type Names, sameVariable } from './syntax';
import { isLocal, localOfUse, nameKey, variable } from './variables';

export interface Written<O> {
  readonly statement: Statement<O>;
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** The main program or a macro's body. Labels and line numbers lead to indices of `lines`. */
export interface Body<O> {
  readonly lines: readonly Written<O>[];
  readonly labels: Labels<number>;
  readonly numbers: ReadonlyMap<number, number>;
}

export interface Definition<O> {
  readonly block: MacroBlock;
  readonly body: Body<O>;
}

/** One use of a macro. */
interface Use<O> {
  readonly args: Arguments;
  readonly caller: Names;
  readonly serial: number;
  /** The line of the main program that all this comes from. */
  readonly root: Written<O>;
  readonly active: readonly MacroBlock[];
}

function argumentFor(name: string, args: Arguments): string | undefined {
  const exact = args.get(nameKey(name));
  return exact ?? [...args].find(([parameter]) => sameVariable(parameter, name))?.[1];
}

export class Expander<O extends Operation> {
  readonly scratch = new Set<string>();
  /** Until all is written out, a `target` is an index into `places`. */
  private readonly instructions: Instruction<O>[] = [];
  private readonly places: (() => number)[] = [];
  private uses = 0;
  private gaveUp = false;

  constructor(
    private readonly definitions: ReadonlyMap<MacroPattern, Definition<O>>,
    private readonly problems: Diagnostics,
  ) {}

  expand(main: Body<O>): Instruction<O>[] {
    this.writeBody(main);
    if (this.problems.failed) return [];
    return this.instructions.map((each) =>
      'target' in each ? { ...each, target: this.places[each.target]() } : each,
    );
  }

  private writeBody(body: Body<O>, use?: Use<O>): void {
    const starts: number[] = [];
    const placeOf = (index: number): number => this.places.push(() => starts[index]) - 1;
    for (const [index, written] of body.lines.entries()) {
      if (this.gaveUp) return;
      starts.push(this.instructions.length);
      const names: Names = {
        register: (name) => this.register(name, use),
        label: (name) => {
          const argument = use && argumentFor(name, use.args);
          if (argument !== undefined && body.labels.find(name) === undefined)
            return use!.caller.label(argument);
          return placeOf(this.lineOf(name, body, written, use !== undefined));
        },
        next: () => placeOf(index + 1),
      };
      reporting(this.problems, written, () => this.writeLine(written, names, use));
    }
    starts.push(this.instructions.length);
  }

  private writeLine(written: Written<O>, names: Names, outer?: Use<O>): void {
    const { statement, text } = written;
    const root = outer?.root ?? written;
    try {
      if (statement.kind === 'use') {
        const { block, body } = this.definitions.get(statement.pattern)!;
        const active = outer?.active ?? [];
        checkNesting(active, block);
        if (++this.uses > MAX_INSTRUCTIONS) throw tooManyInstructions();
        const { args } = statement;
        const caller = this.reportingAt(written, names);
        this.writeBody(body, { args, caller, serial: this.uses, root, active: [...active, block] });
        return;
      }
      const action = outer ? `${root.text} (line ${written.line}: ${text})` : text;
      for (const operation of statement.meaning(names)) {
        this.instructions.push({ ...operation, line: root.line, action });
      }
      if (this.instructions.length > MAX_INSTRUCTIONS) throw tooManyInstructions();
    } catch (error) {
      if (!(error instanceof Mistake) || ![TOO_LARGE, 'recursive-macro'].includes(error.code))
        throw error;
      this.problems.error(root, error.code, error.message, error.hint);
      this.gaveUp = true;
    }
  }

  /** A bad argument is the fault of the line that passes it, not of the macro. */
  private reportingAt(written: Written<O>, names: Names): Names {
    return {
      ...names,
      register: (name) => reporting(this.problems, written, () => names.register(name)) ?? name,
      label: (name) => reporting(this.problems, written, () => names.label(name)) ?? names.next(),
    };
  }

  private register(name: string, use?: Use<O>): string {
    const argument = use && argumentFor(name, use.args);
    if (argument !== undefined) return use!.caller.register(argument);
    const register = variable(name);
    if (!use || !isLocal(register)) return register;
    const local = localOfUse(register, use.serial);
    this.scratch.add(local);
    return local;
  }

  /** A missing label is the end of the body. */
  private lineOf(
    name: string,
    body: Body<O>,
    { line, column }: Written<O>,
    inMacro: boolean,
  ): number {
    const numeric = /^\d+$/.test(name);
    const found = body.labels.find(name) ?? (numeric ? body.numbers.get(Number(name)) : undefined);
    if (found !== undefined) return found;
    if (numeric && body.numbers.size === 0) {
      const message = `No line has the label ${name}, and courses differ on how lines are counted.`;
      throw new Mistake('ambiguous', message, 'Label the line, as in [A], or number all lines.');
    }
    if (!inMacro) body.labels.warnOfMissing({ name, line, column });
    else if (!/^(E\d*|END|EXIT)$/.test(nameKey(name))) {
      const hint = 'Jump to E to leave the macro, or make the label a parameter.';
      throw new Mistake('missing-label', `This macro has no label ${quoted(name)}.`, hint);
    }
    return body.lines.length;
  }
}

import type { Rule } from '../../engines/table/table';
import { TableProgram } from '../../engines/table/table-program';
import { type UnaryConvention, layOutUnary, readUnary } from '../../engines/table/unary';
import { BLANK } from '../../model/tape';
import { type Instruction, formatInstruction } from './instruction';

export const MARK = '1';

export interface PostConventions {
  /** The number n is n + `extra` marks. */
  readonly extra: 0 | 1;
  /** Whether marking a marked cell, or erasing a blank, is a crash. */
  readonly crashes: boolean;
}

export interface PostListing {
  readonly notation: string;
  readonly lines: readonly string[];
  /** A hole is an empty row of a table, which crashes when it is reached. */
  readonly instructions: readonly (Instruction | undefined)[];
}

function ruleOf({ operation, targets, line }: Instruction, symbol: string, crashes: boolean): Rule {
  const step = (action: string, write: string, move: -1 | 0 | 1, target = 0, label = ''): Rule => {
    return { write, move, next: targets[target], weight: 1, action, line, label };
  };
  const crash = (action: string, reason: string): Rule => ({
    halt: 'crash',
    weight: 1,
    action,
    reason,
    line,
  });
  const marked = symbol !== BLANK;
  switch (operation) {
    case 'left':
      return step('move left', symbol, -1);
    case 'right':
      return step('move right', symbol, 1);
    case 'mark':
      return marked && crashes ? crash('mark', 'marks a marked cell') : step('mark', MARK, 0);
    case 'erase':
      return !marked && crashes ? crash('erase', 'erases a blank cell') : step('erase', BLANK, 0);
    case 'test':
      return marked
        ? step('test: marked', symbol, 0, 1, 'marked')
        : step('test: blank', symbol, 0, 0, 'blank');
    case 'stop':
      return { halt: 'stop', weight: 1, action: 'stop', line };
  }
}

/** A Post program as a table: a state for each instruction, and one for each jump to none. */
export class PostProgram extends TableProgram {
  readonly instructions: PostListing['instructions'];

  constructor({ notation, lines, instructions }: PostListing, { extra, crashes }: PostConventions) {
    const exits: Rule[] = [];
    const stateOf = (target: number, line: number | undefined): number => {
      if (instructions[target - 1]) return target - 1;
      const reason = `goes to instruction ${target}, which does not exist,`;
      exits.push(
        target === 0
          ? { halt: 'stop', weight: 0, action: 'stop', line }
          : { halt: 'crash', weight: 0, action: `no instruction ${target}`, reason, line },
      );
      return instructions.length + exits.length - 1;
    };
    const linked = instructions.map(
      (each) =>
        each && { ...each, targets: each.targets.map((target) => stateOf(target, each.line)) },
    );
    const start = stateOf(1, undefined);
    const emptyRow: Rule = { halt: 'crash', weight: 0, action: 'empty row' };
    const unary: UnaryConvention = { mark: MARK, extra, separator: BLANK };
    super({
      notation,
      lines,
      length: instructions.filter(Boolean).length,
      source: {
        states: linked.length + exits.length,
        start,
        symbols: [MARK],
        rule(state, symbol) {
          const instruction = linked[state];
          return instruction
            ? ruleOf(instruction, symbol, crashes)
            : (exits[state - linked.length] ?? emptyRow);
        },
      },
      convention: {
        blocks: {
          head: 'first',
          output: 'tape',
          numbers: { ...unary, margin: 'none', result: 'block' },
        },
        layOut: (args) => ({ runs: layOutUnary(args, unary) }),
        readValue: (tape) => readUnary(tape, unary),
      },
      describeState(state) {
        const instruction = instructions[state];
        if (!instruction)
          return { label: (exits[state - linked.length] ?? emptyRow).action, halts: true };
        const label = formatInstruction({ ...instruction, targets: [] }, state);
        return { label, line: instruction.line, halts: instruction.operation === 'stop' };
      },
    });
    this.instructions = instructions;
  }
}

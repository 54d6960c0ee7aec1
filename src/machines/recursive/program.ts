import { RESULT, runTerm, stateOf, traceTerm } from '../../engines/recursion/engine';
import { type Term, constantsIn } from '../../engines/recursion/term';
import type { FeatureUse, GraphEdge, Program, ProgramGraph, Reading } from '../../model/program';
import type { Budget, Frame, Input, Outcome, State } from '../../model/run';
import { type Definition, takes } from './scope';

const LOOPS: Partial<Record<Term['kind'], string>> = {
  recursion: 'y + 1',
  minimisation: 'next y',
};

/** The answer, and the definitions that it depends on. */
function neededBy(answer: Definition): Definition[] {
  const needed = new Set([answer]);
  for (const { uses } of needed) for (const used of uses) needed.add(used);
  return [...needed];
}

const argsOf = ({ registers }: State): bigint[] => [...registers.values()] as bigint[];

export class RecursiveProgram implements Program {
  readonly notation = 'recursive functions';
  readonly symbols = [];
  readonly length: number;
  readonly constants: readonly bigint[];
  /** Those of the definitions that the answer depends on. */
  readonly features: readonly FeatureUse[];
  /** The answer, as a tree in which every use of a name is the same object. */
  readonly term: Term;
  private readonly answer: Definition;

  constructor(
    readonly lines: readonly string[],
    /** In file order, so each comes after those that it uses. */
    readonly definitions: readonly Definition[],
  ) {
    this.answer = definitions[definitions.length - 1];
    this.term = this.answer.term;
    this.length = definitions.reduce((sum, { length }) => sum + length, 0);
    this.constants = constantsIn(this.term);
    this.features = neededBy(this.answer).flatMap(({ features }) => features);
  }

  start(input: Input): State {
    if (input.kind !== 'args') throw new Error('A function takes only arguments.');
    return stateOf(input.args as readonly bigint[]);
  }

  /** Being given the wrong number of arguments is the one way to crash. */
  run(start: State, budget: Budget): Outcome {
    const { term, answer } = this;
    const args = argsOf(start);
    if (args.length === term.arity) return runTerm(term, args, budget);
    const called = answer.name === undefined ? 'a function that' : `${answer.name}, which`;
    const reason = `ends with ${called} ${takes(term.arity)} but is given ${args.length},`;
    return { halt: 'crash', steps: 0, accepted: false, state: start, line: answer.line, reason };
  }

  trace(start: State, from: number): Iterable<Frame> {
    const args = argsOf(start);
    if (args.length !== this.term.arity) return [{ step: 0, state: start, line: this.answer.line }];
    const nodes = new Map<number, number>();
    this.definitions.forEach(({ line, lastLine }, id) => {
      for (let each = line; each <= lastLine; each++) nodes.set(each, id);
    });
    return traceTerm(this.term, args, from, (line) => nodes.get(line));
  }

  readValue({ state }: Outcome, as: 'number' | 'word'): Reading {
    const value = state.registers.get(RESULT);
    if (value === undefined) return { problem: 'the function was not applied' };
    return as === 'number' ? { value } : { problem: 'a number, not a word' };
  }

  /** A node for each definition, with an edge to each that it uses, and to itself if it loops. */
  graph(): ProgramGraph {
    const { definitions } = this;
    const ids = new Map(definitions.map((definition, id) => [definition, id]));
    const nodes = definitions.map(({ name = 'answer', term, line }, id) => ({
      id,
      label: `${name}/${term.arity}`,
      line,
    }));
    const edges = definitions.flatMap(({ name, term, line, uses }, from): GraphEdge[] => {
      const loop = term.name === name ? LOOPS[term.kind] : undefined;
      return [
        ...(loop === undefined ? [] : [{ from, to: from, label: loop, line }]),
        ...[...uses].map((used) => ({ from, to: ids.get(used)!, label: '', line })),
      ];
    });
    return { start: definitions.length - 1, nodes, edges, calls: true };
  }
}

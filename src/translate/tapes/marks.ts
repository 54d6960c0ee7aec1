/** A register program on a tape of marks and blanks, as Post and Turing machines share it. */
import type { CounterProgram } from '../../engines/counter/counter-program';
import type { CounterOperation } from '../../engines/counter/listing';
import type { UnaryConvention } from '../../engines/table/unary';
import { BLANK } from '../../model/tape';
import { Code, type Placed, placed } from '../code';
import { arityNeeded } from '../construction';
import { type Basic, drain, rolesOf, simplified } from '../registers/counters';
import { Blocks, type MarkOperation } from './blocks';

export interface MarkConvention extends Pick<UnaryConvention, 'extra' | 'separator'> {
  readonly oneWay: boolean;
}

/** Only this part of the code meets separators. It must take them for blanks, and erase them. */
export const PROLOGUE = 'Make a block for each register.';
const EPILOGUE = 'Erase all but the result.';

/** The program, which now ends with its result in `last`. */
function endingIn(last: string, { instructions, convention }: CounterProgram): Placed<Basic>[] {
  const code = new Code<CounterOperation>();
  code.follow(placed(instructions), (each) => code.add(each));
  code.from = EPILOGUE;
  if (last !== convention.result) {
    drain(code, last);
    drain(code, convention.result, [last]);
  }
  return simplified(code.finish());
}

/**
 * It starts on the first cell of the arguments, and ends on that of the result. The blocks are the
 * work registers and then the arguments. On a one-way tape they run from right to left, so that the
 * first argument stays at the tape's end, where the result must be.
 */
export function onMarks(
  program: CounterProgram,
  arity: number | undefined,
  { extra, separator, oneWay }: MarkConvention,
): Placed<MarkOperation>[] {
  if (arity === undefined && extra === 0) throw arityNeeded('with marks=n, a 0 leaves no trace');
  if (arity === undefined && oneWay) throw arityNeeded('the end of a one-way tape cannot be seen');
  const { convention } = program;
  const result = oneWay && arity! > 0 ? convention.argument(0) : convention.result;
  const basic = endingIn(result, program);
  const { inputs, locals, width } = rolesOf(basic, { ...convention, result }, arity);
  const argumentBlocks = arity ?? Math.max(1, width);
  const blocks = locals.length + argumentBlocks;
  const places = new Map(locals.toReversed().map((register, block) => [register, block]));
  for (const [register, index] of inputs)
    places.set(register, oneWay ? blocks - 1 - index : locals.length + index);

  const code = new Blocks(oneWay ? 'right' : 'left');
  code.from = PROLOGUE;
  if (oneWay) code.enterFromWall(argumentBlocks);
  else code.enter();
  if (arity === undefined) code.fit(argumentBlocks);
  else if (extra === 0) code.addMarks(arity);
  else if (separator !== BLANK && !oneWay) code.visit(arity);
  locals.forEach(() => code.addBlock());
  code.follow(basic, (each, next) => {
    if (each.op === 'goto') code.add(each);
    else if (each.op === 'inc') code.inc(places.get(each.register)!, next);
    else code.dec(places.get(each.register)!, each.target, next);
  });
  code.from = EPILOGUE;
  if (oneWay) code.leaveAtWall(blocks, extra);
  else code.leaveOnly(places.get(result)!, blocks, extra);
  return code.finish();
}

/** For each index, the first instruction from there on that is no `goto`, or a `goto` of a cycle. */
export function landings(instructions: readonly MarkOperation[]): (index: number) => number {
  const known = new Map<number, number>();
  return (index) => {
    const passed = new Set<number>();
    let at = index;
    for (let each; (each = instructions[at])?.op === 'goto'; at = each.target) {
      if (known.has(at) || passed.has(at)) break;
      passed.add(at);
    }
    const landing = known.get(at) ?? at;
    for (const each of passed) known.set(each, landing);
    return landing;
  };
}

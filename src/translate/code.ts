/** Instruction lists that are written with labels and read with indices. */
import type { From, Line } from './construction';
import { checkLength } from './limits';

/** A `target` is an index into the list, whose length is the stop. */
export type Placed<O> = O & { readonly from: From };

export function placed<O extends { readonly line: number }>(list: readonly O[]): Placed<O>[] {
  return list.map((each) => ({ ...each, from: each.line }));
}

const targetOf = (operation: object): number | undefined =>
  'target' in operation ? (operation.target as number) : undefined;

/** Until `finish`, a `target` is a label: an index of the list that is followed, or a fresh one. */
export class Code<O extends object> {
  /** What the instructions that are added now come from. */
  from: From = '';
  private readonly instructions: Placed<O>[] = [];
  private readonly places = new Map<number, number>();
  private lastLabel = 0;

  label(): number {
    return --this.lastLabel;
  }

  /** Puts a label, or a fresh one, on the next instruction. */
  place(label = this.label()): number {
    this.places.set(label, this.instructions.length);
    return label;
  }

  add(...operations: O[]): void {
    for (const operation of operations) this.instructions.push({ ...operation, from: this.from });
    checkLength(this.instructions.length);
  }

  /** Writes a piece for each instruction of another list. `next` is the label after the piece. */
  follow<S extends { readonly from: From }>(
    source: readonly S[],
    write: (instruction: S, next: number) => void,
  ): void {
    source.forEach((instruction, index) => {
      this.from = instruction.from;
      this.place(index);
      write(instruction, index + 1);
    });
    this.place(source.length);
  }

  finish(): Placed<O>[] {
    return this.instructions.map((each) => {
      const label = targetOf(each);
      return label === undefined ? each : { ...each, target: this.places.get(label)! };
    });
  }
}

/** The lines of S and Post-Turing: `[L1]` stands where a jump leads, and `E` is the stop. */
export function labelledLines<O extends object>(
  instructions: readonly Placed<O>[],
  format: (instruction: O, label: string) => string,
): Line[] {
  const targets = new Set(instructions.map(targetOf));
  const labels = new Map<number | undefined, string>();
  for (const index of instructions.keys())
    if (targets.has(index)) labels.set(index, `L${labels.size + 1}`);
  const width = labels.size === 0 ? 0 : `[L${labels.size}] `.length;
  return instructions.map((each, index) => {
    const label = labels.has(index) ? `[${labels.get(index)}]` : '';
    const text = format(each, labels.get(targetOf(each)) ?? 'E');
    return { text: label.padEnd(width) + text, from: each.from };
  });
}

/** Joins neighbouring pieces that come from one place into lines of about this many characters. */
export function joinedLines(pieces: Iterable<Line>, width = 72): Line[] {
  const lines: Line[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last?.from === piece.from && last.text.length + piece.text.length <= width)
      lines[lines.length - 1] = { ...last, text: last.text + piece.text };
    else checkLength(lines.push(piece));
  }
  return lines.map(({ text, from }) => ({ text: text.trim(), from }));
}

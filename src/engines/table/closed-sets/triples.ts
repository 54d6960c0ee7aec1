// Under Jest every look-up of a global is slow.
const imul = Math.imul;
const List = Array;

const FREE = -1;

function hash(a: number, b: number, c: number): number {
  const mixed = imul(a, 0x9e3779b1) + imul(b, 0x85ebca77) + imul(c, 0xc2b2ae3d);
  return mixed ^ (mixed >>> 15);
}

/** Numbers triples of integers 0, 1, 2... in the order in which they are first seen. */
export class Triples {
  readonly first: number[] = [];
  readonly second: number[] = [];
  readonly third: number[] = [];
  /** Open addressing, at most half full. A plain array is far cheaper to make than a typed one. */
  private slots = new List<number>(64).fill(FREE);

  get size(): number {
    return this.first.length;
  }

  id(a: number, b: number, c: number): number {
    const { first, second, third, slots } = this;
    const mask = slots.length - 1;
    let slot = hash(a, b, c) & mask;
    for (let id = slots[slot]; id !== FREE; id = slots[(slot = (slot + 1) & mask)]) {
      if (first[id] === a && second[id] === b && third[id] === c) return id;
    }
    const id = first.length;
    slots[slot] = id;
    first.push(a);
    second.push(b);
    third.push(c);
    if (2 * id > mask) this.grow();
    return id;
  }

  private grow(): void {
    const { first, second, third } = this;
    const slots = new List<number>(this.slots.length * 4).fill(FREE);
    const mask = slots.length - 1;
    for (let id = 0; id < first.length; id++) {
      let slot = hash(first[id], second[id], third[id]) & mask;
      while (slots[slot] !== FREE) slot = (slot + 1) & mask;
      slots[slot] = id;
    }
    this.slots = slots;
  }
}

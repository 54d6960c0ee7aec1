/** A seeded stream of numbers (SplitMix32). It uses only exact arithmetic, so it is the same everywhere. */
export class Random {
  private state = 0x811c9dc5;

  constructor(seed: string) {
    for (let i = 0; i < seed.length; i++) {
      this.state = Math.imul(this.state ^ seed.charCodeAt(i), 0x01000193);
    }
  }

  /** From 0 to `max`, inclusive. */
  upTo(max: number): number {
    const fraction =
      max < 2 ** 24
        ? this.next() / 2 ** 32
        : (this.next() * 2 ** 21 + (this.next() >>> 11)) / 2 ** 53;
    return Math.floor(fraction * (max + 1));
  }

  /** From 0 to `max`, with every order of magnitude about as likely as any other. */
  magnitude(max: number): number {
    const bound = Math.ceil(max / 2 ** this.upTo(max.toString(2).length - 1));
    return bound - this.upTo(Math.ceil(bound / 2));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.upTo(items.length - 1)];
  }

  oneIn(count: number): boolean {
    return this.upTo(count - 1) === 0;
  }

  private next(): number {
    let mixed = (this.state = (this.state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  }
}

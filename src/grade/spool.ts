import { appendFileSync, closeSync, openSync, readSync } from 'node:fs';

/** Where a piece lies in a spool. */
export interface Stored {
  readonly offset: number;
  readonly length: number;
}

/** A scratch file that holds programs and results, so that memory does not grow with them. */
export class Spool {
  private readonly descriptor: number;
  private size = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'ax+');
  }

  add(bytes: Uint8Array): Stored {
    appendFileSync(this.descriptor, bytes);
    this.size += bytes.length;
    return { offset: this.size - bytes.length, length: bytes.length };
  }

  read({ offset, length }: Stored): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.descriptor, bytes, 0, length, offset) !== length)
      throw new Error('The scratch file was cut short.');
    return bytes;
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

import { randomUUID } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MEGABYTE } from './limits';

/** Keeps output until it is known to be whole: in memory at first, then in a file that has no name. */
export class Spool {
  private readonly held: Buffer[] = [];
  private heldBytes = 0;
  private overflow: number | undefined;

  constructor(private readonly mostHeld = 16 * MEGABYTE) {}

  /** The chunk is copied. */
  append(chunk: Buffer): void {
    if (this.heldBytes < this.mostHeld) {
      this.held.push(Buffer.from(chunk));
      this.heldBytes += chunk.length;
      return;
    }
    if (this.overflow === undefined) {
      const file = path.join(tmpdir(), `impuls-${randomUUID()}`);
      this.overflow = openSync(file, 'wx+', 0o600);
      unlinkSync(file);
    }
    appendFileSync(this.overflow, chunk);
  }

  /** Once. */
  *read(): Generator<Buffer> {
    yield* this.held;
    if (this.overflow === undefined) return;
    try {
      for (let position = 0; ;) {
        const chunk = Buffer.allocUnsafe(MEGABYTE / 4);
        const length = readSync(this.overflow, chunk, { position });
        if (length === 0) return;
        position += length;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(this.overflow);
    }
  }
}

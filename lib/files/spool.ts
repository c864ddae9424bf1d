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

  constructor(private readonly mostHeld = 4 * MEGABYTE) {}

  /** The chunk may be kept, so it must not be written to again. */
  append(chunk: Uint8Array): void {
    if (this.heldBytes < this.mostHeld) {
      this.held.push(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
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

  /** Once. Each chunk may overwrite the last, as fresh memory costs more than reading does. */
  *read(): Generator<Buffer> {
    yield* this.held;
    if (this.overflow === undefined) return;
    try {
      const chunk = Buffer.allocUnsafe(MEGABYTE / 4);
      for (let position = 0; ;) {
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

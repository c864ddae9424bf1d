import { hash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { MEGABYTE } from '@/lib/files/limits';
import { startsWith } from '@/lib/files/open-bytes';
import { isBinary } from '@/lib/files/open-grids';

const PROBE_BYTES = 4096;
const LINE_FEED = 10;

/** An open file as far as it reached when it was looked at; the switch may be adding to it. */
export class LogFile {
  constructor(
    private readonly handle: FileHandle,
    readonly size: number,
  ) {}

  private async read(start: number, end: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.handle.read(Buffer.alloc(end - start), 0, end - start, start);
    return buffer.subarray(0, bytesRead);
  }

  /** Of the first `length` bytes, by both their ends. */
  async fingerprint(length: number): Promise<string> {
    const head = await this.read(0, Math.min(length, PROBE_BYTES));
    return hash('sha256', Buffer.concat([head, await this.read(Math.max(0, length - PROBE_BYTES), length)]));
  }

  /** Where its last whole line ends; null for what cannot be cut at a line feed, such as an archive or UTF-16. */
  async endOfLines(): Promise<number | null> {
    const head = await this.read(0, Math.min(this.size, PROBE_BYTES));
    if (isBinary(head) || ['1f8b', 'fffe', 'feff'].some((mark) => startsWith(head, mark))) return null;
    if (head.subarray(0, 2).includes(0)) return null;
    const start = Math.max(0, this.size - MEGABYTE);
    const last = (await this.read(start, this.size)).lastIndexOf(LINE_FEED);
    return last < 0 ? null : start + last + 1;
  }

  /** Whether reading can go on from here: only text can, and only after a whole line. */
  async continuesAt(position: number): Promise<boolean> {
    return (await this.read(position - 1, position))[0] === LINE_FEED && (await this.endOfLines()) !== null;
  }

  async *chunks(start: number, end: number): AsyncGenerator<Buffer> {
    for (let at = start; at < end; at += MEGABYTE) yield await this.read(at, Math.min(end, at + MEGABYTE));
  }
}

export function countLines(chunk: Buffer): number {
  let lines = 0;
  for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) lines++;
  return lines;
}
